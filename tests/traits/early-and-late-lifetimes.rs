// Only early-bound lifetimes may be given explicitly.
#![allow(unused)]

fn a<'a>() -> &'a u8 {
    &1
}

fn b<'a: 'a>(x: &'a u8) -> &'a u8 {
    x
}

fn c<'a, T: 'a>(x: &'a T) -> &'a T {
    x
}

struct S<'a>(&'a u8);
impl<'a> S<'a> {
    fn m<'b>(&'b self) -> &'a u8
    where
        'a: 'b,
    {
        self.0
    }
}

trait Tr<'a> {
    type O;
}

impl<'a> Tr<'a> for () {
    type O = &'a u8;
}

fn d<'a>(x: <() as Tr<'a>>::O) -> &'a u8 {
    x
}

fn e(x: <() as Tr<'_>>::O) -> u8 {
    *x
}

fn main() {
    a::<'static>();
    b::<'static>(&1);
    c::<'static, u8>(&1);
    c::<u8>(&1);
    S::<'static>::m(&S(&1));
    d(&1);
    let f: for<'a> fn(<() as Tr<'a>>::O) -> u8 = e;
    assert_eq!(f(&2), 2);
    let g: fn(&u8) -> u8 = f;
    g(&1);
}
