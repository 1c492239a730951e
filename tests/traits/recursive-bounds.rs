// Bounds that mention the trait being defined.
#![allow(unused)]

use std::fmt::Debug;
use std::ops::*;
trait Num:
    Sized
    + Copy
    + Add<Output = Self>
    + Mul<Self, Output = Self>
    + for<'a> AddAssign<&'a Self>
    + From<u8>
    + std::iter::Sum
{
}

impl Num for u32 {}
trait RefNum<B>: Add<B, Output = B> + Sized {}
impl<T, B> RefNum<B> for T where T: Add<B, Output = B> {}
fn dot<N: Num>(a: &[N]) -> N {
    let mut s: N = a.iter().map(|x| *x * *x).sum();
    s += &N::from(1);
    s
}

fn r<N: Copy>(a: N) -> N
where
    for<'a> &'a N: RefNum<N>,
{
    &a + a
}

trait Tree: Sized {
    type Kid: Tree<Kid = Self::Kid>;
    fn kid(&self) -> Option<&Self::Kid>;
    fn depth(&self) -> u8 {
        1 + self.kid().map_or(0, |k| k.depth())
    }
}

struct L(Option<Box<L>>);
impl Tree for L {
    type Kid = L;
    fn kid(&self) -> Option<&L> {
        self.0.as_deref()
    }
}

trait Dual {
    type D: Dual<D = Self>;
}

struct A;
struct B;
impl Dual for A {
    type D = B;
}

impl Dual for B {
    type D = A;
}

fn dd<T: Dual>(t: <T::D as Dual>::D) -> T {
    t
}

#[derive(Debug, Clone, PartialEq)]
enum E<T> {
    L(T),
    N(Box<E<T>>, Vec<E<T>>),
}

fn main() {
    assert_eq!(dot(&[1u32, 2]), 6);
    assert_eq!(r::<u8>(2), 4);
    assert_eq!(L(Some(Box::new(L(None)))).depth(), 2);
    dd::<A>(A);
    let e = E::N(Box::new(E::L(1)), vec![]);
    assert_eq!(e.clone(), e);
}
