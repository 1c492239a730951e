// A range of unsized ends, a qualified struct path, and a trait's method that is not called.
//@ edition: 2021
#![allow(warnings)]

mod unsized_range {
    fn f(v: &[u8]) { *v..*v; }
}

mod qualified_struct {
    struct S {}
    trait T {
        type X;
    }
    impl T for u8 {
        type X = S;
    }
    fn f() { <u8 as T>::X {}; }
}

mod method_as_field {
    struct P {
        x: u8,
    }
    fn f(p: P) {
        p.y;
        p.clone;
        p.into;
    }
}

fn main() {}
