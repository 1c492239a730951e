// A higher-ranked supertrait needs an impl for every lifetime.
#![allow(unused)]

trait A<'a> {
    fn a(&self, x: &'a u8) -> &'a u8 {
        x
    }
}

trait B: for<'a> A<'a> {}
impl<'a> A<'a> for u8 {}
impl B for u8 {}
impl A<'static> for u16 {}
impl B for u16 {}
fn f(b: &dyn B) -> u8 {
    let x = 1;
    *b.a(&x)
}

fn main() {}
