// Constants that rest on one another, through generic impls.
#![allow(unused)]

trait Sz {
    const N: usize = 1;
    const M: usize = Self::N * 2;
}

impl Sz for u8 {}
impl<T: Sz, const K: usize> Sz for [T; K] {
    const N: usize = K * T::N;
}

impl<A: Sz, B: Sz> Sz for (A, B) {
    const N: usize = A::M + B::N;
}

trait Z: Sized {
    const Z: Self;
    const P: (Self, Self) = (Self::Z, Self::Z);
}

impl Z for u8 {
    const Z: u8 = 0;
}

impl<T> Z for Option<T> {
    const Z: Self = None;
}

struct W<T>(T);
impl<T> W<T> {
    const S: usize = size_of::<T>();
}

fn main() {
    assert_eq!(<([u8; 3], u8)>::M, 14);
    assert_eq!(<Option<String>>::P.0, None);
    let z: u8 = Z::Z;
    assert_eq!(z, 0);
    let a = [0u8; W::<u32>::S];
    assert_eq!(a.len(), 4);
}
