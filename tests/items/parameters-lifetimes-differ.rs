// A bound between two of a function's own lifetimes is E0623.
//@ edition: 2021
#![allow(warnings)]

mod in_impl {
    trait T {
        fn f<'a: 'a, 'b: 'b>(x: &'a u8, y: &'b u8);
    }
    impl T for u8 {
        fn f<'a: 'b, 'b: 'b>(x: &'a u8, y: &'b u8) {}
    }
}

mod in_parameter {
    trait C<'a, 'b> {}
    impl<'a: 'b, 'b, X> C<'a, 'b> for X {}
    struct S<'a, 'b, X: C<'a, 'b>>(&'a X, &'b X);
    fn f<'a, 'b>(x: S<'a, 'b, u8>, y: &'a u8) {}
}

fn main() {}
