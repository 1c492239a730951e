// An impl's method may not ask for longer lifetimes, nor give shorter ones.
#![allow(unused)]

trait T {
    fn a(x: &u8);
    fn b<'a>(&self, x: &'a u8) -> &'a u8;
    fn c(&self, x: &u8) -> &u8;
    fn d(&self) -> &'static u8;
}

struct S<'s>(&'s u8);
impl<'s> T for S<'s> {
    fn a(x: &'static u8) {}
    fn b<'a>(&'a self, x: &'a u8) -> &'a u8 {
        x
    }
    fn c<'a>(&self, x: &'a u8) -> &'a u8 {
        x
    }
    fn d(&self) -> &'s u8 {
        self.0
    }
}

impl<'s> Iterator for S<'s> {
    type Item = &'s u8;
    fn next(&'s mut self) -> Option<&'s u8> {
        None
    }
}

struct V<'s>(&'s u8);
impl<'s> Iterator for V<'s> {
    type Item = &'s u8;
    fn next(&mut self) -> Option<&u8> {
        None
    }
}

impl<'a> std::str::FromStr for V<'a> {
    type Err = ();
    fn from_str(s: &'a str) -> Result<Self, ()> {
        Err(())
    }
}

fn main() {}
