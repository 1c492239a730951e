// Where clauses are preferred to impls, unless they mention no parameter.
#![allow(unused)]

trait Tr {
    type O;
    fn get(self) -> Self::O;
}

impl<T> Tr for T {
    type O = T;
    fn get(self) -> T {
        self
    }
}

fn a<T>(t: T) -> T {
    t.get()
}

fn b<T: Tr<O = T>>(t: T) -> T {
    t.get()
}

fn c<T>(a: T, b: T) -> T
where
    T: std::ops::Add<Output = T> + Copy,
    f64: std::ops::Mul<T, Output = T>,
{
    2.0 * (a + b)
}

fn d<T: From<u8> + From<u16>>() -> T {
    T::from(1u16)
}

fn e<T>(x: T) -> u64
where
    u64: From<T>,
{
    u64::from(x) + <u64 as From<u8>>::from(1)
}

fn f() -> u8
where
    u8: Copy,
    String: From<&'static str>,
{
    String::from('a').len() as u8
}

fn main() {
    assert_eq!(a(1) + b(2), 3);
    assert_eq!(c(1.0f64, 2.0), 6.0);
    assert_eq!(d::<u32>(), 1);
    assert_eq!(e(1u8), 2);
}
