// Each place where a lifetime may not be left out.
#![allow(unused)]

struct S {
    r: &str,
}

struct R<'a>(&'a u8);
struct T {
    r: R,
}

fn f(a: &u8, b: &u8) -> &u8 {
    a
}

fn g() -> &u8 {
    &1
}

fn h(a: R, b: R) -> R {
    a
}

type X = &u8;
impl R {}
fn k<T: Into<&u8>>() {}
fn l<T>()
where
    &T: Copy,
{
}

impl Iterator for T {
    type Item = &u8;
    fn next(&mut self) -> Option<Self::Item> {
        None
    }
}

fn m(x: impl Iterator<Item = &u8>) {}
fn n(f: fn(&u8, &u8) -> &u8) {}
fn o(f: &dyn Fn() -> &u8) {}
struct U<'a>(&'_ u8, &'a u8);
trait V: AsRef<&u8> {}
fn p(x: &u8, y: &u8) -> impl Sized + '_ {}
fn main() {}
