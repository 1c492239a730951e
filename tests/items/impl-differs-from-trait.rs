// Each way in which an impl's item can differ from its declaration.
#![allow(unused)]

trait T {
    fn a(&self);
    fn b();
    fn c(&self, x: u8);
    fn d(&self, x: u8);
    fn e<X>();
    fn f<X>();
    fn g(&self) -> u8;
    const N: u8;
    type Y: Copy;
    fn h(x: impl Copy);
    fn i<'a>(x: &'a u8);
    fn j(&self);
    fn k();
    fn l();
}

struct S;
impl T for S {
    fn a() {}
    fn b(&self) {}
    fn c(&self) {}
    fn d(&self, x: u16) {}
    fn e() {}
    fn f<X: Copy>() {}
    fn g(&self) {}
    const N: u16 = 1;
    type Y = String;
    fn h<X: Copy>(x: X) {}
    fn i<'a: 'a>(x: &'a u8) {}
    fn j(&mut self) {}
    unsafe fn k() {}
}

impl Iterator for S {}
impl std::error::Error for S {}
fn main() {}
