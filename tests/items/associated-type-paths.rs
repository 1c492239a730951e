// Associated types that cannot be found, or not told apart.
#![allow(unused)]

trait A {
    type X;
}

trait B {
    type X;
}

trait C: A + B {}
fn a<T>(_: T::Item) {}
fn b<T: C>(_: T::X) {}
fn c(_: Vec<u8>::Item) {}
fn d<T: Iterator<Iten = u8>>() {}
fn e(_: A::X) {}
fn f(_: Box<dyn Iterator>) {}
fn g(_: Box<dyn std::ops::Add<Output = u8>>) {}
fn h(_: Box<dyn std::fmt::Debug + std::fmt::Display>) {}
fn i(_: Box<A>) {}
fn j<T: A>(_: T::X::Y) {}
fn k<T>(_: <T as Iterator>::Item) {}
struct S;
impl S {
    fn f() -> Self::Item {}
}

fn main() {}
