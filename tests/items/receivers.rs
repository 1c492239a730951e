// What the type of `self` may be.
#![allow(unused)]

struct S;
impl S {
    fn a(self: u8) {}
    fn b(self: Vec<Self>) {}
    fn c(self: *const Self) {}
    fn d(self: std::pin::Pin<Box<Self>>) {}
    fn e(self: &std::rc::Rc<S>) {}
    fn f(self: Option<Box<Self>>) {}
    fn g(self: std::cell::Ref<Self>) {}
}

fn main() {}
