// Functions and closures that do not fit an `Fn` bound.
#![allow(unused)]

fn a(_: u8) {}
unsafe fn u() {}
fn f(_: impl Fn(&u8)) {}
fn g(_: impl Fn()) {}
fn main() {
    f(a);
    g(a);
    g(u);
    let _ = [(1, 2)].into_iter().map(|a, b| a);
    let _: Box<dyn Fn(u8) -> u8> = Box::new(|| 1);
    let _: Box<dyn Fn(u8) -> u8> = Box::new(a);
    let _ = ["a"].iter().map(str::len);
}
