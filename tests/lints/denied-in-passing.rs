// A panic in an associated constant is denied even if nothing uses the constant.
//@ edition: 2021
#![allow(warnings)]

mod overflow {
    struct S;
    impl S {
        const C: u8 = 255 + 1;
    }
}

fn main() {}
