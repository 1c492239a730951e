// Signatures and fields must meet the bounds of the types in them.
#![allow(unused)]

use std::collections::HashMap;
struct N<T: Copy>(T);
struct S {
    a: N<String>,
}

fn f<T>(_: N<T>) {}
fn g(_: Vec<str>) {}
fn h(_: &[str]) {}
struct U {
    a: str,
    b: u8,
}

enum E {
    A([u8]),
}

impl<T> N<T> {}
trait T1<T: Copy> {}
fn i<T, U: T1<T>>() {}
impl T1<String> for u8 {}
static C: std::cell::Cell<u8> = std::cell::Cell::new(1);
fn j()
where
    String: Copy,
{
}

struct D<T: Copy = String>(T);
fn k() -> Option<dyn Send> {
    None
}

trait Q {
    fn f(self) -> Option<Self>;
}

struct L<T: ?Sized>(Option<T>);
fn l(x: dyn Send) {}
fn m(x: (str, u8)) {}
fn main() {}
