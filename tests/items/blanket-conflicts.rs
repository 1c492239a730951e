// Impls that overlap with a blanket impl, now or once std grows.
#![allow(unused)]

trait T {}
impl<X: std::fmt::Display> T for X {}
impl<X: std::fmt::Debug> T for Box<X> {}
struct S;
impl std::fmt::Display for S {
    fn fmt(&self, _: &mut std::fmt::Formatter) -> std::fmt::Result {
        Ok(())
    }
}

impl ToString for S {
    fn to_string(&self) -> String {
        loop {}
    }
}

impl From<S> for S {
    fn from(s: S) -> S {
        s
    }
}

impl From<u8> for S {
    fn from(s: u8) -> S {
        S
    }
}

impl TryFrom<u8> for S {
    type Error = ();
    fn try_from(s: u8) -> Result<S, ()> {
        Ok(S)
    }
}

impl AsRef<S> for Box<S> {
    fn as_ref(&self) -> &S {
        self
    }
}

trait U {}
impl<X: Iterator> U for X {}
impl U for u8 {}
trait V {}
impl<'a> V for &'a u8 {}
impl V for &'static u8 {}
trait W {}
impl<X> W for [X; 1] {}
impl<const N: usize> W for [u8; N] {}
trait Y {}
impl<I: Iterator<Item = u8>> Y for I {}
impl<I: Iterator<Item = u16>> Y for I {}
impl std::ops::Deref for Box<S> {
    type Target = u8;
    fn deref(&self) -> &u8 {
        &1
    }
}

fn main() {}
