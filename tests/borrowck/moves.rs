// Uses after a move, each beside a twin that is accepted.
#![allow(unused)]
struct Pair {
    left: Box<i32>,
    right: Box<i32>,
}
struct Loud(Box<i32>);
impl Drop for Loud {
    fn drop(&mut self) {}
}
fn eat<T>(_: T) {}
fn coin() -> bool {
    true
}

fn twice(b: Box<i32>) {
    let c = b;
    println!("{b}");
}
fn refilled(mut b: Box<i32>) {
    eat(b);
    b = Box::new(1);
    eat(b);
}
fn in_branch(b: Box<i32>) {
    if coin() {
        eat(b);
    }
    eat(b);
}
fn in_branch_that_returns(b: Box<i32>) {
    if coin() {
        return eat(b);
    }
    eat(b);
}
fn in_dead_branch(b: Box<i32>) {
    if false {
        eat(b);
    }
    eat(b);
}
fn in_loop(b: Box<i32>) {
    for _ in 0..2 {
        eat(b);
    }
}
fn in_loop_that_breaks(b: Box<i32>) {
    loop {
        eat(b);
        break;
    }
}
fn partial(p: Pair) {
    eat(p.left);
    eat(p);
}
fn partial_other_field(p: Pair) {
    eat(p.left);
    eat(p.right);
}
fn partial_through_box(p: Box<Pair>) {
    eat(p.left);
    eat(&p.right);
    eat(&p);
}
fn out_of_box(b: Box<String>) {
    let s = *b;
    eat(b);
}
fn box_refilled(mut b: Box<String>) {
    let s = *b;
    *b = String::new();
    eat(b);
}
fn write_through_moved_box(mut b: Box<i32>) {
    eat(b);
    *b = 2;
}
fn write_part_of_moved(mut p: Pair) {
    eat(p);
    p.left = Box::new(1);
}
fn write_part_of_moved_box(mut p: Box<Pair>) {
    eat(p);
    p.left = Box::new(1);
}
fn write_part_of_moved_contents(mut p: Box<Pair>) {
    eat(*p);
    p.left = Box::new(1);
}
fn write_part_with_destructor(mut l: Loud) {
    eat(l);
    l.0 = Box::new(1);
}
fn by_pattern(o: Option<Box<i32>>) {
    if let Some(b) = o {}
    eat(o);
}
fn by_ref_pattern(o: Option<Box<i32>>) {
    if let Some(ref b) = o {}
    let _ = o;
    eat(o);
}
fn by_method(o: Option<Box<i32>>) {
    o.unwrap();
    o.unwrap();
}
fn by_for(v: Vec<i32>) {
    for x in v {}
    v.len();
}
fn by_operator(a: String) {
    let b = a + "x";
    eat(a);
}
fn by_closure(b: Box<i32>) {
    let f = move || *b;
    eat(b);
}
fn into_closure(b: Box<i32>) {
    eat(b);
    let f = || *b + 1;
}
fn once_only(b: Box<i32>) {
    let f = || eat(b);
    f();
    f();
}
fn boxed_once(f: Box<dyn FnOnce()>) {
    f();
    f();
}
fn generic<T>(t: T) -> (T, T) {
    (t, t)
}
fn mutable_reference(r: &mut i32) {
    let s = r;
    *r = 1;
}
fn reborrowed(r: &mut i32) {
    let s: &mut i32 = r;
    *r = 1;
}
fn array_elements(a: [Box<i32>; 3]) {
    let [x, ..] = a;
    let [_, rest @ ..] = a;
    let [.., z] = a;
}
fn array_index(a: [Box<i32>; 2]) {
    let [x, _] = a;
    eat(&a[1]);
}
fn update_syntax(p: Pair) {
    let q = Pair { left: Box::new(1), ..p };
    eat(p.left);
    eat(p.right);
}
fn in_guard(b: Box<i32>, n: u8) {
    match n {
        0 if { eat(b); false } => {}
        _ => eat(b),
    }
}
fn matched_after(o: Option<Box<i32>>) {
    eat(o);
    match o {
        Some(_) => {}
        None => {}
    }
}
fn one_error_for_one_move(b: Box<i32>) {
    eat(b);
    println!("{b}");
    println!("{b}");
}
fn bound_twice(o: Option<Box<i32>>) {
    if let whole @ Some(part) = o {}
}

fn never_set() {
    let x: i32;
    eat(x);
}
fn sometimes_set() {
    let x;
    if coin() {
        x = 1;
    }
    println!("{x}");
}
fn always_set() {
    let x;
    if coin() {
        x = 1;
    } else {
        x = 2;
    }
    eat(x);
}
fn set_in_while() {
    let x;
    while coin() {
        x = 1;
        break;
    }
    eat(x);
}
fn set_by_fields() {
    let t: (i32, i32);
    t.0 = 1;
}
fn captured_unset() {
    let x: i32;
    let f = || x + 1;
}
fn added_to_unset() {
    let mut x: i32;
    x += 1;
}
fn through_unset() {
    let r: &mut i32;
    *r = 1;
}
fn main() {}
