// No type is a Box of itself.
//@ edition: 2021
#![allow(warnings)]

mod assigned {
    fn f() {
        let mut x;
        x = Box::new(x);
    }
}

fn main() {}
