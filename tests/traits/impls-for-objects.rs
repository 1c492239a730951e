// Blanket and inherent impls that apply to trait objects.
#![allow(unused)]

use std::fmt::Debug;
trait A {
    fn n(&self) -> u8;
}

trait Ext {
    fn m(&self) -> u8;
}

impl<T: A + ?Sized> Ext for T {
    fn m(&self) -> u8 {
        self.n() + 1
    }
}

impl A for u8 {
    fn n(&self) -> u8 {
        *self
    }
}

impl<T: A + ?Sized> A for Box<T> {
    fn n(&self) -> u8 {
        (**self).n() * 2
    }
}

impl<'a> dyn A + 'a {
    fn own(&self) -> u8 {
        9
    }
}

impl dyn A + Send {
    fn snd(&self) -> u8 {
        7
    }
}

trait AsD {
    fn d(&self) -> &dyn Debug;
}

impl<T: Debug> AsD for T {
    fn d(&self) -> &dyn Debug {
        self
    }
}

trait B: AsD {}
impl B for u8 {}
fn main() {
    let b: Box<dyn A> = Box::new(1u8);
    assert_eq!(b.m(), 3);
    assert_eq!((*b).m(), 2);
    let bb: Box<dyn A> = Box::new(b);
    assert_eq!(bb.n(), 4);
    assert_eq!(bb.own(), 9);
    let s: &(dyn Send + A) = &1u8;
    assert_eq!(s.snd(), 7);
    assert_eq!(format!("{:?}", (&1u8 as &dyn B).d()), "1");
}
