// An unknown name or a broken impl elsewhere does not hide a borrow error, nor cause one.
//@ edition: 2021
#![allow(warnings)]

mod unknown_name {
    fn a() { nope(); }
    fn f(x: Box<u8>) {
        drop(x);
        drop(x);
    }
}

mod missing_item {
    trait T {
        fn f();
    }
    impl T for u8 {}
    fn f(x: Box<u8>) {
        u8::f();
        drop(x);
        drop(x);
    }
}

mod missing_lifetime {
    struct S<'a>(&u8);
    fn f<'a>(x: &'a u8) -> S<'a> { S(x) }
}

fn main() {}
