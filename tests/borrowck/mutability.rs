// Changes to what is not mutable.
#![allow(unused)]
use std::collections::HashMap;
use std::rc::Rc;
struct Counter {
    count: i32,
    log: Vec<i32>,
}
static LIMIT: i32 = 0;
static RANGE: (i32, i32) = (0, 0);

fn twice() {
    let x = 1;
    x = 2;
}
fn deferred_twice() {
    let x;
    x = 1;
    x = 2;
}
fn deferred_in_loop() {
    let x;
    loop {
        x = 1;
    }
}
fn declared_in_loop() {
    loop {
        let x;
        x = 1;
    }
}
fn argument(x: i32) {
    x += 1;
}
fn boxed_twice() {
    let b = Box::new(1);
    b = Box::new(2);
}
fn loop_variable() {
    for i in 0..3 {
        i = 1;
    }
}
fn through_box(b: Box<i32>) {
    *b = 1;
}
fn through_box_method(b: Box<Vec<i32>>) {
    b.push(1);
}
fn through_boxed_reference(b: Box<&mut i32>) {
    **b = 1;
}
fn field(c: Counter) {
    c.count = 1;
}
fn field_method(c: Counter) {
    c.log.push(1);
}
fn several_borrows() {
    let v = Vec::new();
    v.push(1);
    v.push(2);
}
fn element(v: Vec<i32>, a: [i32; 2]) {
    v[0] = 1;
    a[0] = 1;
}
impl Counter {
    fn bump(&self) {
        self.count += 1;
        self.log.push(1);
    }
}
fn shared(r: &i32, v: &Vec<i32>, p: *const i32, rr: &&mut i32) {
    *r = 1;
    v.push(1);
    unsafe { *p = 1 };
    **rr = 1;
}
fn iterated(v: &mut Vec<i32>) {
    for x in v.iter() {
        *x += 1;
    }
}
fn counted(r: Rc<Counter>, m: &mut HashMap<u8, i32>) {
    r.count = 1;
    r.log.push(1);
    m[&1] = 2;
}
fn returned(v: &mut Vec<Counter>) {
    v.first().unwrap().count = 1;
    v.first().unwrap().log.push(1);
}
fn statics() {
    LIMIT = 1;
    RANGE.0 = 1;
    let r = &mut LIMIT;
}
fn captured() {
    let x = 0;
    let mut f = || x = 1;
    let v = vec![1];
    let mut g = move || v.push(1);
}
fn closure_not_mut() {
    let mut x = 0;
    let f = || x += 1;
    f();
}
fn boxed_closure_not_mut(f: Box<dyn FnMut()>, g: &dyn FnMut(), h: impl FnMut()) {
    f();
    g();
    h();
}
fn in_fn_closure() -> Box<dyn Fn()> {
    let mut x = 0;
    let mut v = vec![1];
    Box::new(move || {
        x += 1;
        v.push(1);
    })
}
fn in_borrowing_fn_closure(call: fn(&dyn Fn()), mut c: Counter) {
    call(&|| c.count = 1);
}
fn captured_reference(r: &mut i32, s: &i32) {
    let mut f = || *r = 1;
    f();
    let mut g = || *s = 1;
}
fn nested_capture() {
    let x = 0;
    let mut outer = || {
        let mut inner = || x = 1;
    };
}
fn in_guard(mut o: Option<i32>) {
    match o {
        Some(mut n) if { n = 1; true } => {}
        _ => {}
    }
}
fn by_pattern(o: Option<i32>) {
    if let Some(ref mut n) = o {}
}
fn reference_itself(r: &mut i32) {
    let rr = &mut r;
}
fn main() {}
