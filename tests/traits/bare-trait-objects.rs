// Up to edition 2018, `dyn` may be left out.
//@ edition: 2018
#![allow(unused)]

trait T {
    fn f(&self) -> u8 {
        1
    }
}

impl T for u8 {}
impl T {
    fn g(&self) {}
}

fn a(x: &T, y: Box<T + Send>, z: &(T + 'static), w: Box<Fn(u8) -> u8>) -> Box<T> {
    y
}

fn main() {
    let x: &T = &1u8;
    T::g(x);
    <T>::g(x);
    assert_eq!(T::f(x), 1);
}
