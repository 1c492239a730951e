// A trait object is called through exactly one pointer.
#![allow(unused)]

trait T {
    fn a(self: Box<Self>);
    fn b(self: std::rc::Rc<Self>);
    fn c(self: std::pin::Pin<&mut Self>);
}

fn f(_: &dyn T) {}
trait U {
    fn a(self: &std::rc::Rc<Self>);
}

fn g(_: &dyn U) {}
trait V {
    fn a(self: &Box<Self>);
}

fn h(_: &dyn V) {}
fn main() {}
