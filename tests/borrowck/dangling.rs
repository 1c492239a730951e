// Borrows that outlast what they borrow, each beside a twin that is accepted.
#![allow(unused)]
use std::cell::{Cell, RefCell};
use std::fmt::Display;
use std::marker::PhantomData;
use std::mem::ManuallyDrop;
struct Watcher<'a>(&'a i32);
impl Drop for Watcher<'_> {
    fn drop(&mut self) {}
}
struct Holder<'a> {
    data: &'a mut i32,
    own: i32,
}
impl Drop for Holder<'_> {
    fn drop(&mut self) {}
}
struct Raw<T>(*const T, PhantomData<T>);
impl<T> Drop for Raw<T> {
    fn drop(&mut self) {}
}
fn touch<T>(_: T) {}
fn forever<T: 'static>(_: T) {}

fn inner_block() {
    let r;
    {
        let b = Box::new(1);
        r = &*b;
    }
    touch(r);
}
fn stored_from_block() {
    let r = {
        let x = 1;
        &x
    };
}
fn local() -> &'static i32 {
    let x = 1;
    &x
}
fn in_box<'a>() -> &'a i32 {
    let b = Box::new(1);
    &b
}
fn in_box_explicitly<'a>() -> &'a i32 {
    let b = Box::new(1);
    &*b
}
fn parameter<'a>(s: String) -> &'a str {
    s.as_str()
}
fn part<'a>(t: (i32, i32)) -> &'a i32 {
    &t.0
}
fn temporary<'a>() -> &'a String {
    &String::new()
}
fn boxed_reference<'a>() -> Box<&'a i32> {
    let x = 1;
    Box::new(&x)
}
fn iterator() -> impl Iterator<Item = char> {
    let s = String::new();
    s.chars()
}
fn promoted() -> &'static i32 {
    &(1 + 2)
}
fn leaked() -> &'static mut i32 {
    Box::leak(Box::new(1))
}
fn question() -> Result<(), &'static str> {
    let s = String::new();
    Err(s.as_str())?;
    Ok(())
}
fn freed_temporary() {
    let s = String::from("a").as_str();
    touch(s);
}
fn extended_temporary() {
    let s = &String::from("a");
    let t = (&Box::new(1), 2);
    touch((s, t));
}
fn temporary_argument(v: &mut Vec<&String>) {
    v.push(&String::new());
}
fn pushed_local<'a>(v: &mut Vec<&'a i32>) {
    let x = 1;
    v.push(&x);
}
fn pushed_in_loop() {
    let mut v = vec![];
    for i in 0..3 {
        v.push(&i);
    }
}
fn annotated() {
    let x = 1;
    let r: &'static i32 = &x;
}
fn bounded() {
    let x = 1;
    forever(&x);
}
fn closure(x: i32) -> impl Fn() -> i32 {
    || x
}
fn boxed_closure(x: i32) -> Box<dyn Fn() -> i32> {
    Box::new(|| x)
}
fn moved_closure(x: i32) -> Box<dyn Fn() -> i32> {
    Box::new(move || x)
}
fn closure_argument() {
    let x = 1;
    forever(|| x);
}
fn closure_pushed(all: &mut Vec<Box<dyn Fn() -> i32>>) {
    let x = 1;
    all.push(Box::new(|| x));
}
fn closures_in_local_vec() {
    let mut all: Vec<Box<dyn Fn() -> i32>> = vec![];
    let x = 1;
    all.push(Box::new(|| x));
}
fn closures_in_later_vec() {
    let x = 1;
    let mut all: Vec<Box<dyn Fn() -> i32>> = vec![];
    all.push(Box::new(|| x));
}
fn object_argument() {
    fn show(_: Box<dyn Display>) {}
    let x = 1;
    show(Box::new(&x));
}
fn escapes_closure() {
    let mut r = &0;
    let mut f = || {
        let y = 1;
        r = &y;
    };
}
fn returned_from_closure() {
    let f = |s: String| s.as_str();
}
fn in_constant_closure() {
    let _ = (|a: u8| |b: u8| a + b)(1)(2);
}
fn in_unreachable_closure() {
    return;
    let f = |s: String| s.as_str();
}
fn destructor_order() {
    let w;
    let x = 1;
    w = Watcher(&x);
}
fn containers_may_dangle() {
    let (mut v, b, m);
    let x = 1;
    v = vec![&x];
    b = Box::new(&x);
    m = ManuallyDrop::new(Watcher(&x));
}
fn container_of_destructors() {
    let b;
    let x = 1;
    b = Box::new(Watcher(&x));
}
fn own_container() {
    let raw;
    let x = 1;
    raw = Raw(&&x, PhantomData);
}
fn dropped_in_time() {
    let w;
    let x = 1;
    w = Watcher(&x);
    drop(w);
}
fn cycle() {
    struct Link<'a>(Cell<Option<&'a Link<'a>>>);
    let (a, b) = (Link(Cell::new(None)), Link(Cell::new(None)));
    a.0.set(Some(&b));
    b.0.set(Some(&a));
}
fn destructor_needs_it<'a>(h: Holder<'a>) -> &'a mut i32 {
    &mut *h.data
}
fn field_of_destructor(n: &mut i32) {
    let r;
    {
        let h = Holder { data: n, own: 1 };
        r = &h.own;
    }
    touch(r);
}
fn through_guard(c: &RefCell<String>) -> &str {
    &c.borrow()
}
fn tail_temporary() -> usize {
    let c = RefCell::new(String::new());
    c.borrow().len()
}
fn self_referential() -> (Box<i32>, &'static i32) {
    let b = Box::new(1);
    let r = &*b;
    (b, r)
}
fn main() {}
