// A lone impl or where clause tells inference what a type is.
#![allow(unused)]

trait One<T> {
    fn o(&self) -> T;
}

impl One<u16> for u8 {
    fn o(&self) -> u16 {
        1
    }
}

fn w<T: Into<u64>>(t: T) -> u64 {
    t.into().pow(2)
}

trait Sm {}
impl Sm for u8 {}
fn sz<T: Sm>(_: T) -> usize {
    size_of::<T>()
}

trait K<T> {
    fn k(self) -> T;
}

impl<T: Copy> K<Vec<T>> for (T, u8) {
    fn k(self) -> Vec<T> {
        vec![self.0]
    }
}

trait Pick<X> {
    fn pick(&self) -> X;
}

trait Yes {}
trait No {}
impl Yes for char {}
impl<T: Yes> Pick<u8> for Option<T> {
    fn pick(&self) -> u8 {
        1
    }
}

impl<T: No> Pick<u16> for Option<T> {
    fn pick(&self) -> u16 {
        2
    }
}

struct Node {
    next: Option<Box<Node>>,
    kids: Vec<(Node, Other)>,
}

struct Other(Box<Node>);
fn ss<T: Send + Sync + Unpin>() {}
fn main() {
    assert_eq!(1u8.o().count_ones(), 1);
    assert_eq!(w(3u8), 9);
    assert_eq!(sz(1), 1);
    assert_eq!(('a', 1).k().len(), 1);
    assert_eq!(Some('a').pick().leading_zeros(), 7);
    ss::<Node>();
    assert_eq!(
        std::any::type_name::<Box<dyn Fn(&u8) -> Vec<Node> + Send>>(),
        "alloc::boxed::Box<dyn core::ops::function::Fn(&'_ u8) -> alloc::vec::Vec<main::Node> + core::marker::Send>"
    );
}
