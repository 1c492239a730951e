// A method whose impl's bounds fail is passed over.
#![allow(unused)]

use std::fmt::*;
struct W<T>(T);
trait D {
    fn s(&self) -> &'static str {
        "display"
    }
}

impl<T: Display> D for &W<T> {}
trait G {
    fn s(&self) -> &'static str {
        "debug"
    }
}

impl<T: Debug> G for W<T> {}
trait No {
    const Y: bool = false;
}

impl<T: ?Sized> No for T {}
struct Is<T: ?Sized>(std::marker::PhantomData<T>);
impl<T: Copy> Is<T> {
    const Y: bool = true;
}

fn main() {
    assert_eq!((&&W(1u8)).s(), "display");
    assert_eq!((&&W(vec![1u8])).s(), "debug");
    assert!(<Is<u8>>::Y && !<Is<String>>::Y);
}
