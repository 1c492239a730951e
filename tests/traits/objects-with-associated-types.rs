// A trait object takes its associated types from its supertraits' bounds too.
#![allow(unused)]

trait Base {
    type A;
    fn a(&self) -> Self::A;
}

trait Mid: Base<A = u8> {}
trait Top<T>: Base<A = Vec<T>> {}
trait Same: Base<A = <Self as Same>::B> {
    type B;
}

impl Base for u8 {
    type A = u8;
    fn a(&self) -> u8 {
        *self
    }
}

impl Mid for u8 {}
impl Same for u8 {
    type B = u8;
}

trait Cb: Fn(u8) -> u8 {}
impl<F: Fn(u8) -> u8> Cb for F {}
trait Opt {
    type X
    where
        Self: Sized;
    fn f(&self) -> u8 {
        1
    }
}

impl Opt for u8 {
    type X = ();
}

fn g<T: Base + ?Sized>(t: &T) -> T::A {
    t.a()
}

fn main() {
    let m: &dyn Mid = &3u8;
    assert_eq!(m.a() + g(m), 6);
    let _: Option<&dyn Top<u8>> = None;
    let s: &dyn Same<B = u8> = &2u8;
    assert_eq!(s.a(), 2u8);
    let c: Box<dyn Cb> = Box::new(|x: u8| x + 1);
    assert_eq!(c(1), 2);
    assert_eq!((&1u8 as &dyn Opt).f(), 1);
}
