// Orphan, overlapping and misplaced impls.
#![allow(unused)]

use std::fmt::*;
struct S;
trait T {}
impl Display for Vec<S> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        Ok(())
    }
}

impl<X> Default for Box<X> {
    fn default() -> Self {
        loop {}
    }
}

impl<X: Copy> T for X {}
impl T for Vec<u8> {}
impl T for S {}
#[derive(Clone)]
struct C;
impl Clone for C {
    fn clone(&self) -> C {
        C
    }
}

impl<X> From<X> for S {
    fn from(_: X) -> S {
        S
    }
}

impl Vec<u8> {}
impl u8 {}
impl<X> X {}
impl Box<S> {}
impl<X> Into<S> for X {
    fn into(self) -> S {
        S
    }
}

impl S {
    fn a() {}
}

impl S {
    fn a() {}
}

impl C {
    fn b() {}
    fn b() {}
}

unsafe impl Default for S {
    fn default() -> S {
        S
    }
}

impl Send for S {}
fn main() {}
