// Associated types in impl headers, fields, aliases and struct patterns.
#![allow(unused)]

trait M {
    type O;
}

impl M for u8 {
    type O = u16;
}

struct S;
trait T<X> {
    fn t() -> u8;
}

impl T<<u8 as M>::O> for S {
    fn t() -> u8 {
        1
    }
}

impl T<u8> for S {
    fn t() -> u8 {
        2
    }
}

trait U {
    fn u() -> u8 {
        3
    }
}

impl U for <u8 as M>::O {}
struct W<X: M>(X::O);
impl<X: M> W<X>
where
    X::O: Default,
{
    fn new() -> Self {
        W(Default::default())
    }
}

impl<X: M> Clone for W<X>
where
    X::O: Clone,
{
    fn clone(&self) -> Self {
        W(self.0.clone())
    }
}

#[derive(Debug, Clone, PartialEq)]
struct D<X: M> {
    o: X::O,
}

type Al<X> = <X as M>::O;
fn al(x: Al<u8>) -> u16 {
    x
}

trait Mk {
    type S;
}

impl Mk for S {
    type S = P;
}

struct P {
    a: u8,
}

fn mk<K: Mk<S = P>>() -> u8 {
    let K::S { a } = K::S { a: 4 };
    a
}

fn main() {
    assert_eq!(<S as T<u16>>::t() + <S as T<u8>>::t() + u16::u(), 6);
    assert_eq!(W::<u8>::new().clone().0, al(0));
    assert_eq!(format!("{:?}", D::<u8> { o: 1 }.clone()), "D { o: 1 }");
    assert_eq!(mk::<S>(), 4);
}
