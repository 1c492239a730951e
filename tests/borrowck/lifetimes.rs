// What a signature promises about lifetimes, and bodies that keep the promise or break it.
#![allow(unused)]
use std::any::Any;
use std::cell::Cell;
use std::fmt::{Debug, Display};
struct Parser<'a> {
    text: &'a str,
}
fn forever<T: 'static>(_: T) {}

fn either<'a, 'b>(a: &'a str, b: &'b str) -> &'a str {
    if a.is_empty() { b } else { a }
}
fn either_bounded<'a, 'b: 'a>(a: &'a str, b: &'b str) -> &'a str {
    if a.is_empty() { b } else { a }
}
fn implied<'a, 'b>(r: &'a &'b str) -> &'a str {
    *r
}
fn elided<'a>(a: &'a str, b: &str) -> &'a str {
    b
}
fn to_static(a: &str) -> &'static str {
    a
}
fn push(v: &mut Vec<&str>, s: &str) {
    v.push(s);
}
fn push_named<'a>(v: &mut Vec<&'a str>, s: &str) {
    v.push(s);
}
fn swap<'a, 'b>(a: &mut &'a str, b: &mut &'b str) {
    std::mem::swap(a, b);
}
fn through_unique<'a, 'b>(r: &'a mut &'b mut i32) -> &'b mut i32 {
    *r
}
impl<'a> Parser<'a> {
    fn rest(&self) -> &'a str {
        self.text
    }
    fn other(&self, other: &str) -> &str {
        other
    }
    fn set(&mut self, text: &str) {
        self.text = text;
    }
    fn new(text: &str) -> Self {
        Parser { text }
    }
    fn with_self<'b>(text: &'b str) -> Parser<'b> {
        Self { text }
    }
    fn escapes(&self) {
        forever(self.text);
    }
}
struct Windows<'a>(&'a mut [i32]);
impl<'a> Iterator for Windows<'a> {
    type Item = &'a mut i32;
    fn next(&mut self) -> Option<&'a mut i32> {
        self.0.first_mut()
    }
}
fn covariant<'a>(b: Box<&'static str>) -> Box<&'a str> {
    b
}
fn invariant<'a>(c: Cell<&'static str>) -> Cell<&'a str> {
    c
}
fn contravariant<'a>(f: fn(&'a str)) -> fn(&'static str) {
    f
}
fn not_covariant<'a>(f: fn(&'static str)) -> fn(&'a str) {
    f
}
fn object(s: &str) -> Box<dyn Display> {
    Box::new(s)
}
fn object_with_lifetime(s: &str) -> Box<dyn Display + '_> {
    Box::new(s)
}
fn object_pushed(all: &mut Vec<Box<dyn Display>>, s: &str) {
    all.push(Box::new(s));
}
fn object_of_parameter<T: Display>(t: T) -> Box<dyn Display> {
    Box::new(t)
}
fn object_of_impl(t: impl Display) -> Box<dyn Display> {
    Box::new(t)
}
fn object_of_named<'a, T: Display>(t: T) -> Box<dyn Display + 'a> {
    Box::new(t)
}
fn object_of_bounded<'a, T: Display + 'a>(t: T) -> Box<dyn Display + 'a> {
    Box::new(t)
}
fn object_of_elided<T: Display>(t: T, _: &u8) -> Box<dyn Display + '_> {
    Box::new(t)
}
fn object_of_item<I: Iterator<Item: Debug>>(mut i: I) -> Box<dyn Debug> {
    Box::new(i.next())
}
fn object_of_any<T: Any>(t: T) -> Box<dyn Any> {
    Box::new(t)
}
fn any_of_reference(s: &str) {
    let b: Box<dyn Any> = Box::new(s);
}
fn object_shortened<'a>(b: &'a mut Box<dyn Display>) -> &'a mut dyn Display {
    &mut **b
}
fn object_in_option<'a>(b: &'a mut Option<Box<dyn Display>>) -> Option<&'a mut dyn Display> {
    b.as_deref_mut()
}
fn boxed_iterator(v: &Vec<i32>) -> Box<dyn Iterator<Item = i32>> {
    Box::new(v.iter().copied())
}
fn escapes(s: &str) {
    forever(s);
}
fn parameter_escapes<T>(t: T) {
    forever(t);
}
fn in_closure<T>(t: T) {
    let f = move || forever(t);
}
fn annotation<'a, 'b>(s: &'a str) {
    let t: &'b str = s;
}
fn turbofish<'a>(s: &'a str) {
    drop::<&'static str>(s);
}
fn closure_identity() {
    let f = |s: &str| -> &str { s };
    let g = |s: &str| s;
}
fn closure_from_bound() {
    fn call(f: impl Fn(&str) -> &str) {}
    call(|s| s);
    call(|s| "a");
}
fn closure_stores_argument() {
    let mut kept = None;
    let mut f = |s: &str| kept = Some(s);
}
fn closure_pushes_argument() {
    fn each(f: impl FnMut(&str)) {}
    let mut all = vec![];
    each(|s| all.push(s));
}
fn closure_lends_capture() {
    let mut x = 0;
    let mut f = || &mut x;
}
fn closure_lends_own(x: String) {
    let f = move || &x;
}
fn closure_lends_shared(x: String) {
    let f = || &x;
    f().len();
}
fn nested_closure(mut x: i32) {
    let f = || || x += 1;
}
fn key_borrows(v: &mut Vec<(String, u8)>) {
    v.sort_by_key(|p| &p.0);
}
fn closure_needs_more<'a, 'b>(a: &mut &'a str, b: &'b str) {
    let mut f = || *a = b;
}
fn opaque_static(s: &str) -> impl Display + 'static {
    s
}
fn opaque_uncaptured(s: &str) -> impl Display + use<> {
    s
}
fn opaque_of_two<'a, 'b>(a: &'a str, b: &'b str) -> impl Debug {
    (a, b)
}
fn opaque_parameter<'a, T: Debug>(t: T) -> impl Debug + 'a {
    t
}
fn opaque_holds_on(mut v: Vec<i32>) {
    fn count(v: &Vec<i32>) -> impl Display {
        v.len()
    }
    let n = count(&v);
    v.push(1);
    println!("{n}");
}
fn not_general() {
    fn call(f: impl Fn(&str)) {}
    let f = |s| {};
    call(f);
}
fn pointer_not_general(f: fn(&'static str)) {
    let g: fn(&str) = f;
}
fn impl_not_general() {
    trait Named {}
    impl Named for &'static u8 {}
    fn need<T>() where for<'a> &'a T: Named {}
    need::<u8>();
}
fn main() {}
