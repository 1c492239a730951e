// Trait objects become their supertraits', and structs lose their tails' sizes.
#![allow(unused)]

use std::{any::Any, fmt::Debug, rc::Rc};
trait A: Debug + Any {
    fn a(&self) -> u8 {
        1
    }
}

trait B<T>: A {
    fn b(&self) -> T;
}

trait C: B<u8> + B<u16> + Send {}
#[derive(Debug)]
struct S;
impl A for S {}
impl B<u8> for S {
    fn b(&self) -> u8 {
        8
    }
}

impl B<u16> for S {
    fn b(&self) -> u16 {
        16
    }
}

impl C for S {}
trait It: Iterator<Item = u8> {}
impl<T: Iterator<Item = u8>> It for T {}
struct Tail<T: ?Sized> {
    n: u8,
    t: T,
}

fn main() {
    let c: Box<dyn C> = Box::new(S);
    let x: u16 = c.b();
    assert_eq!(x, 16);
    let b: &dyn B<u16> = &*c;
    assert_eq!(b.b(), 16);
    let _: &(dyn A + Send) = &*c;
    let _: &dyn Send = &*c;
    let a: Box<dyn Any> = c;
    assert!(a.is::<S>());
    let mut i: Box<dyn It> = Box::new(1..3);
    assert_eq!(i.next(), Some(1));
    let j: Box<dyn Iterator<Item = u8>> = i;
    assert_eq!(j.count(), 1);
    let t: Rc<Tail<[u8]>> = Rc::new(Tail { n: 1, t: [1, 2] });
    assert_eq!(t.t.len(), 2);
    let r: Rc<std::cell::RefCell<dyn Debug>> = Rc::new(std::cell::RefCell::new(1));
    assert_eq!(format!("{:?}", r.borrow()), "1");
}
