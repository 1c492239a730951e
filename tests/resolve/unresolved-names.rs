// Names that mean nothing, or the wrong kind of thing.
#![allow(unused)]
mod shapes {
    fn hidden() {}
    pub struct Sealed(u8);
    pub struct Point {
        pub x: u8,
    }
    pub trait Area {
        fn area(&self) {}
    }
}
mod a {
    pub fn twin() {}
}
mod b {
    pub fn twin() {}
}
use {a::*, b::*, shapes::Sealed};
struct Twice;
struct Twice;
enum List {
    Cons(i32, Box<List>),
    Nil,
}
impl shapes::Area for List {
    fn volume(&self) {}
}
fn missing() {
    let _: Strin = String::new();
    let _ = HashMap::new();
    let _ = Cons(1, Box::new(List::Nil));
    let _ = Nowhere { x: 1 };
    let _: &dyn Nothing;
    let _ = shapes::square();
    let _ = self.x;
    let _: Self;
    let _: &'a u8;
}
fn wrong_kind() {
    let _ = shapes::Point(1);
    let _ = Vec.new();
    let _ = println;
    let _: Some;
    let _: &dyn Option;
    let _ = <List as shapes::Area>::perimeter;
}
fn private(b: Box<u8>) {
    shapes::hidden();
    let _ = shapes::Sealed(1);
    let _ = Sealed(1);
    let _ = Box(1);
    let Box(inner) = b;
    twin();
}
fn patterns(same: u8, same: u8) {
    let (x, x) = (1, 2);
    let ((y, 1) | (1, _) | _) = (1, 2);
    let Some = 1;
}
fn nested<T>(n: usize) {
    fn captures() -> usize {
        n
    }
    fn inherits(_: T) {}
    let _ = [0; n];
}
fn generics<T, T>() {}
fn in_type<const N: usize>(_: [u8; N + 1]) {}
struct Defaults<A = B, B = u8>(A, B);
fn main() {}
