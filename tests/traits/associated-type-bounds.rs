// Bounds on associated types, declared and assumed.
#![allow(unused)]

use std::fmt::Display;
fn j(i: impl IntoIterator<Item: Display, IntoIter: ExactSizeIterator>) -> String {
    let i = i.into_iter();
    let n = i.len();
    i.map(|x| x.to_string()).collect::<String>() + &n.to_string()
}

trait G {
    type N: Copy + Into<u32>;
    type I: Iterator<Item: Into<Self::N>>;
    fn i(&self) -> Self::I;
}

fn t<X: G>(x: X) -> u32 {
    x.i()
        .map(|v| {
            let n: X::N = v.into();
            n.into()
        })
        .sum()
}

impl G for u8 {
    type N = u16;
    type I = std::ops::Range<u8>;
    fn i(&self) -> Self::I {
        0..*self
    }
}

fn flat<I>(i: I) -> Vec<<I::Item as IntoIterator>::Item>
where
    I: Iterator,
    I::Item: IntoIterator,
{
    i.flatten().collect()
}

trait W where
    Self::X: Default,
{
    type X;
    fn mk() -> Self::X {
        Default::default()
    }
}

fn mk<T: W>() -> T::X {
    T::X::default()
}

fn eq<A, B>(a: A, b: B) -> bool
where
    A: Iterator,
    B: Iterator<Item = A::Item>,
    A::Item: PartialEq,
{
    a.eq(b)
}

fn main() {
    assert_eq!(j([1, 2]), "122");
    assert_eq!(t(4u8), 6);
    assert_eq!(flat([[1], [2]].into_iter()), [1, 2]);
    assert!(eq(0..2, [0, 1].into_iter()));
}
