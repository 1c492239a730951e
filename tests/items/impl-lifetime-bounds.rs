// Lifetime parameters and bounds must agree with the trait's.
#![allow(unused)]

trait T {
    fn f<'a, 'b>(a: &'a u8, b: &'b u8);
    fn g<'a>(a: &'a u8)
    where
        'a: 'a;
    fn h<X>(x: X);
}

impl T for u8 {
    fn f<'a>(a: &'a u8, b: &'a u8) {}
    fn g<'a>(a: &'a u8) {}
    fn h<X: 'static>(x: X) {}
}

fn main() {}
