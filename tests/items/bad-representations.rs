// Conflicting `repr` hints, and discriminants that clash or overflow.
#![allow(unused)]

enum A {
    X = 1,
    Y = 1,
}

#[repr(u8)]
enum B {
    X = 255,
    Y,
}

enum C {
    X(u8) = 1,
    Y,
}

#[repr(u8)]
enum D {}
#[repr(transparent)]
struct E(u8, u8);
#[repr(packed, align(8))]
struct F(u8);
#[repr(align(8))]
struct G(u8);
#[repr(packed)]
struct H(G);
union I {
    a: Box<u8>,
}

#[repr(transparent)]
enum J {
    A(u8),
    B,
}

#[repr(transparent)]
struct M<T>(T, (), std::marker::PhantomData<T>);
fn main() {}
