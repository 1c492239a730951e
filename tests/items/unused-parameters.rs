// Parameters that nothing uses or decides.
#![allow(unused)]

struct A<T>;
struct B<'a>;
enum C<T> {
    X(Box<C<T>>),
}

type D<T> = u8;
struct S;
impl<T> S {}
impl<const N: usize> Default for S {
    fn default() -> S {
        S
    }
}

impl<'a> Iterator for S {
    type Item = &'a u8;
    fn next(&mut self) -> Option<&'a u8> {
        None
    }
}

struct F<const X: f32>;
fn g<T = u8>() {}
struct H {
    a: u8,
    a: u8,
}

fn main() {}
