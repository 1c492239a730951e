// Which input a result borrows from when no lifetime is written.
#![allow(unused)]

struct S<'a>(&'a u8);
impl<'a> S<'a> {
    fn a(self: &S<'a>, x: &u8) -> &u8 {
        self.0
    }
    fn b(self: Box<Self>, x: &u8) -> &u8 {
        x
    }
    fn c(self: std::pin::Pin<&Self>, x: &u8) -> &u8 {
        self.0
    }
    fn d(self: &Box<Self>, _: &u8) -> &u8 {
        self.0
    }
}

trait T {
    fn f(self, x: &u8) -> &u8;
}

impl<'a> T for &'a u8 {
    fn f(self, x: &u8) -> &u8 {
        x
    }
}

fn s(x: &'static u8) -> &u8 {
    x
}

fn t<'a>(x: &'a &'a u8) -> &u8 {
    x
}

fn u(f: fn(&u8) -> &u8, x: &u8) -> &u8 {
    f(x)
}

fn v(f: Box<dyn Fn(&u8)>, x: &u8) -> &u8 {
    x
}

fn w(i: impl Fn(&u8), x: &mut u8) -> &u8 {
    x
}

fn y<'a>(i: impl Iterator<Item = &'a u8>, x: &u8) -> &u8 {
    x
}

fn z(x: Box<dyn Send + '_>) -> Box<dyn Send + '_> {
    x
}

fn main() {}
