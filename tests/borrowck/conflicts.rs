// Accesses that a live borrow forbids, each beside a twin that is accepted.
#![allow(unused)]
use std::collections::HashMap;
struct Pair {
    left: Vec<i32>,
    right: Vec<i32>,
}
impl Pair {
    fn left(&mut self) -> &mut Vec<i32> {
        &mut self.left
    }
    fn size(&self) -> usize {
        0
    }
    fn grow(&mut self, by: usize) {}
    fn each(&mut self) {
        for x in &self.left {
            self.grow(1);
        }
        for x in &self.left {
            self.right.push(*x);
        }
    }
}
struct Node {
    next: Option<Box<Node>>,
}
union Bits {
    int: u32,
    float: f32,
}
fn touch<T>(_: T) {}

fn two_mutable(mut b: Box<i32>) {
    let r = &mut *b;
    let s = &mut *b;
    touch(r);
}
fn one_after_another(mut b: Box<i32>) {
    let r = &mut *b;
    touch(r);
    let s = &mut *b;
}
fn push_while_reading(mut v: Vec<i32>) {
    let first = &v[0];
    v.push(1);
    println!("{first}");
}
fn read_while_writing(mut x: i32) {
    let r = &mut x;
    println!("{x}");
    let y = x + 1;
    *r = 1;
}
fn move_while_borrowed(b: Box<i32>) {
    let r = &*b;
    drop(b);
    touch(r);
}
fn assign_while_borrowed(mut b: Box<i32>, mut x: i32) {
    let (r, s) = (&*b, &x);
    b = Box::new(2);
    x += 1;
    touch((r, s));
}
fn assign_reference_while_reborrowed<'a>(mut r: &'a mut i32, other: &'a mut i32) {
    let s = &mut *r;
    r = other;
    *r = 1;
    *s = 1;
}
fn fields(p: &mut Box<Pair>) {
    let (l, r) = (&mut p.left, &mut p.right);
    touch((l, r));
    let l = p.left();
    p.right.push(1);
    touch(l);
}
fn elements(a: &mut [i32; 3], v: &mut Vec<i32>) {
    let [x, _, y] = a;
    touch((x, y));
    touch((&mut a[0], &mut a[1]));
    std::mem::swap(&mut v[0], &mut v[1]);
}
fn slice_ends(s: &mut [i32]) {
    if let [first, middle @ .., last] = s {
        touch((first, middle, last));
    }
}
fn two_phase(mut v: Vec<usize>, p: &mut Pair) {
    v.push(v.len());
    p.grow(p.size());
    let n = v.len();
    v[n - 1] = v[0];
    v.push({ v.push(1); 2 });
    Vec::push(&mut v, v.len());
}
fn two_phase_keeps_reading(mut v: Vec<i32>) {
    v.extend(&v);
    v.extend_from_slice(&v[..1]);
    v.retain(|x| *x > v[0]);
}
fn in_loop(mut x: i32) {
    let mut all = vec![];
    loop {
        all.push(&mut x);
    }
}
fn walk(mut link: &mut Option<Box<Node>>) {
    while let Some(node) = link {
        link = &mut node.next;
    }
    *link = None;
}
fn walk_and_stop(mut link: &mut Option<Box<Node>>) {
    while let Some(node) = link {
        if node.next.is_none() {
            break;
        }
        link = &mut node.next;
    }
    *link = None;
}
fn conditional_return(m: &mut HashMap<u8, String>) -> &String {
    if let Some(s) = m.get(&1) {
        return s;
    }
    m.insert(1, String::new());
    &m[&1]
}
fn closures(mut x: i32) {
    let mut f = || x += 1;
    let g = || x + 1;
    f();
    let mut h = || x = 2;
    x = 3;
    h();
}
fn unique_closures(r: &mut i32) {
    let mut f = || *r = 1;
    let mut g = || *r = 2;
    f();
}
fn unique_after_borrow(r: &mut i32) {
    let s = &*r;
    let mut f = || *r = 1;
    touch(s);
}
fn borrow_after_unique(r: &mut i32) {
    let mut f = || *r = 1;
    let s = &*r;
    f();
}
fn closure_takes_borrowed(b: Box<i32>) {
    let r = &b;
    let f = move || b;
    touch(r);
}
fn disjoint_captures(mut p: Pair) {
    let mut f = || p.left.push(1);
    p.right.push(1);
    f();
}
fn boxed_closure_holds_on(mut x: i32) {
    let mut f: Box<dyn FnMut()> = Box::new(|| x += 1);
    f();
    println!("{x}");
}
fn guard(mut o: Option<i32>) {
    match o {
        None => {}
        Some(_) if { o = None; false } => {}
        Some(_) if o.take().is_some() => {}
        Some(_) => {}
    }
}
fn index_changes_base(mut rows: &[&[i32]]) {
    rows[0][{ rows = &[]; 0 }];
}
fn union_fields(mut b: Bits) {
    unsafe {
        let r = &mut b.int;
        let s = &b.float;
        touch(r);
    }
}
fn raw_pointers(p: *mut i32) {
    let (a, b) = unsafe { (&mut *p, &mut *p) };
    touch((a, b));
}
fn variant_while_borrowed(mut o: Option<i32>) {
    let r = &mut o;
    if let None = o {}
    touch(r);
}
fn borrowed_for_good<'a>(v: &'a mut Vec<&'a str>) {
    fn keep<'a>(_: &'a mut Vec<&'a str>) {}
    keep(v);
    keep(v);
}
fn replace_in_match(o: &mut Option<Box<Node>>) {
    if let Some(node) = o {
        *o = node.next.take();
    }
    if let Some(node) = o {
        *o = None;
        touch(node);
    }
}
fn main() {}
