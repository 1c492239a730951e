// Unsized tails, impls and associated types, and the pointers that coerce to them.
#![allow(unused)]

use std::fmt::Debug;
use std::rc::Rc;
#[derive(Debug)]
struct N<T: ?Sized> {
    a: u8,
    t: T,
}

struct O<T: ?Sized>(u16, N<T>);
#[repr(transparent)]
struct MyStr(str);
trait Len {
    fn l(&self) -> usize;
}

impl<T> Len for [T] {
    fn l(&self) -> usize {
        self.len()
    }
}

impl Len for str {
    fn l(&self) -> usize {
        0
    }
}

trait P {
    type T: ?Sized;
    fn p(&self) -> &Self::T;
}

impl P for String {
    type T = str;
    fn p(&self) -> &str {
        self
    }
}

struct H<X: P>(u8, X::T);
trait Sk {
    fn by(self)
    where
        Self: Sized;
    fn r(&self) {}
}

impl Sk for str {}
fn sz<T: ?Sized>(t: &T) -> usize {
    size_of_val(t)
}

fn main() {
    let o: Box<O<dyn Debug>> = Box::new(O(1, N { a: 1, t: 2u64 }));
    assert_eq!(format!("{:?}", &o.1), "N { a: 1, t: 2 }");
    assert_eq!(sz(&*o), 24);
    assert_eq!([1, 2].l(), 2);
    assert_eq!(size_of::<&H<String>>(), 16);
    let w: std::rc::Weak<dyn Debug> = Rc::downgrade(&Rc::new(1)) as _;
    let p: std::pin::Pin<Box<[u8]>> = Box::pin([1]);
    let c: &std::cell::Cell<[u8]> = &std::cell::Cell::new([1]);
    let q: *const dyn Debug = &1;
    let r: std::cell::Ref<dyn Debug>;
    let z = std::cell::RefCell::new(1);
    r = z.borrow();
    "".r();
}
