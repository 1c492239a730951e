// An unknown type that the reader wrote is reported before the bound that a macro asks of it.
//@ edition: 2021
#![allow(warnings)]

mod printed {
    fn f() {
        println!("{:?}", None);
    }
}

fn main() {}
