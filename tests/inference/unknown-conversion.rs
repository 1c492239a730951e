// A conversion to an unknown type is blamed on its trait, not on its error type.
//@ edition: 2021
#![allow(warnings)]

mod try_into {
    fn f(x: u16) { let y = x.try_into().unwrap(); }
}

fn main() {}
