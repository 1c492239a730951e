// A generic associated type that borrows from `self` must say so.
#![allow(unused)]

trait L {
    type I<'a>;
    fn next<'a>(&'a mut self) -> Self::I<'a>;
}

fn main() {}
