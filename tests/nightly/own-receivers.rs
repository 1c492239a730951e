#![feature(arbitrary_self_types, arbitrary_self_types_pointers, coerce_unsized, dispatch_from_dyn, unsize)]
use std::marker::Unsize;
use std::ops::{CoerceUnsized, DispatchFromDyn, Receiver};

struct Handle<T: ?Sized>(Box<T>);

impl<T: ?Sized> Receiver for Handle<T> {
    type Target = T;
}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<Handle<U>> for Handle<T> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> DispatchFromDyn<Handle<U>> for Handle<T> {}

trait Shape {
    fn corners(self: Handle<Self>) -> u8;
    fn name(self: *const Self) -> &'static str;
}

struct Polygon(u8);

impl Polygon {
    fn doubled(self: &Handle<Self>) -> u8 {
        self.0.0 * 2
    }
}

impl Shape for Polygon {
    fn corners(self: Handle<Self>) -> u8 {
        self.0.0
    }
    fn name(self: *const Self) -> &'static str {
        "polygon"
    }
}

fn main() {
    let square = Handle(Box::new(Polygon(4)));
    println!("{}", square.doubled());
    let shape: Handle<dyn Shape> = square;
    println!("{}", (&raw const *shape.0).name());
    println!("{}", shape.corners());
}
