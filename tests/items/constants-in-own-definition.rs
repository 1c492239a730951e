// A type's lengths and discriminants may use its own constants and earlier variants.
#![allow(unused)]

#[repr(u8)]
#[derive(Clone, Copy)]
enum E {
    A = 1,
    B = Self::A as u8 + 1,
    C = E::K,
}

impl E {
    const K: u8 = 9;
    const ALL: [Self; Self::N] = [Self::A, Self::B];
    const N: usize = 2;
}

struct S {
    a: [u8; S::N],
    b: [u8; Self::N],
}

impl S {
    const N: usize = 3;
}

struct L<'a>(&'a u8);
impl<'a> L<'a> {
    fn f() -> [u8; size_of::<&'static u8>()] {
        [0; size_of::<&u8>()]
    }
}

fn g<T>() -> usize {
    let a = [0u8; size_of::<u16>()];
    let b = [const { None::<T> }; 2];
    a.len() + b.len()
}

fn main() {
    assert_eq!(E::ALL[1] as u8 + E::C as u8, 11);
    assert_eq!(size_of::<S>() + L::f().len() + g::<String>(), 18);
}
