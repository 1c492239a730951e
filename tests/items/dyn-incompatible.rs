// Each reason why a trait has no trait objects.
#![allow(unused)]

trait A {
    fn f(&self) -> Self;
}

trait B {
    fn f<T>(&self, t: T);
}

trait C {
    fn new();
}

trait D: Clone {}
trait E {
    const N: u8;
}

trait F: PartialEq {}
trait G {
    fn f(&self) -> impl Sized;
}

trait H {
    type X<'a>;
}

fn a(_: Box<dyn A>) {}
fn b(_: &dyn B) {}
struct S {
    c: Vec<Box<dyn C>>,
}

fn d() -> Box<dyn D> {
    loop {}
}

impl dyn E {}
fn f(_: &dyn F) {}
fn g(_: &dyn G) {}
fn h(_: &dyn H) {}
type Unchecked = Box<dyn A>;
fn main() {}
