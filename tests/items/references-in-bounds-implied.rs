// The outlives bounds that signatures and fields imply.
#![allow(unused)]

fn a<'a, X>(x: &'a X) -> impl Iterator<Item = &'a X> {
    std::iter::once(x)
}

fn b<'a, X>() -> Box<dyn Fn(&'a X)> {
    loop {}
}

fn c<'a, X>(_: fn(&'a X)) {}
struct P<'a, X>(fn(&'a X));
struct Q<'a, X>(Box<dyn Iterator<Item = &'a X>>);
trait T<'a, X> {
    fn f(x: &'a X);
}

impl<'a, X> T<'a, X> for u8 {
    fn f(x: &'a X) {}
}

struct S<X>(X);
impl<X> S<X> {
    fn it(&self) -> impl Iterator<Item = &X> + '_ {
        std::iter::once(&self.0)
    }
}

fn main() {}
