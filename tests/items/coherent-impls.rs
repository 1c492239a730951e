// Impls that come close to overlapping or to being orphans, and are neither.
#![allow(unused)]

use std::fmt::*;
struct L;
trait T {}
trait M {}
impl<X: M> T for X {}
impl T for L {}
impl T for Vec<L> {}
trait U {}
impl<X: Copy> U for X {}
impl U for L {}
impl U for Box<L> {}
impl Display for Box<L> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        Ok(())
    }
}

impl From<L> for Vec<u8> {
    fn from(_: L) -> Self {
        vec![]
    }
}

impl<X> From<L> for Option<Vec<X>>
where
    X: Copy,
{
    fn from(_: L) -> Self {
        None
    }
}

impl std::ops::Mul<L> for f64 {
    type Output = L;
    fn mul(self, l: L) -> L {
        l
    }
}

impl<'a> IntoIterator for &'a L {
    type Item = u8;
    type IntoIter = std::ops::Range<u8>;
    fn into_iter(self) -> Self::IntoIter {
        0..1
    }
}

impl IntoIterator for L {
    type Item = u8;
    type IntoIter = std::ops::Range<u8>;
    fn into_iter(self) -> Self::IntoIter {
        0..1
    }
}

trait O {
    fn c(&self) -> Box<dyn O>;
}

impl Clone for Box<dyn O> {
    fn clone(&self) -> Self {
        self.c()
    }
}

impl Debug for dyn O {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        Ok(())
    }
}

impl PartialEq for dyn O + '_ {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl From<L> for Box<dyn std::error::Error> {
    fn from(_: L) -> Self {
        "".into()
    }
}

impl TryFrom<u8> for L {
    type Error = ();
    fn try_from(_: u8) -> std::result::Result<L, ()> {
        Ok(L)
    }
}

impl ToString for L {
    fn to_string(&self) -> String {
        String::new()
    }
}

struct W<X>(X);
impl W<u8> {
    fn a() {}
}

impl W<u16> {
    fn a() {}
}

trait V {}
impl<F: Fn()> V for F {}
impl V for &str {}
impl V for String {}
trait Z {}
impl<X> Z for X {}
impl Z for str {}
impl<X> Z for [X] {}
impl<X> std::borrow::Borrow<[X]> for W<Vec<X>> {
    fn borrow(&self) -> &[X] {
        &self.0
    }
}

impl<X> From<X> for W<X> {
    fn from(x: X) -> Self {
        W(x)
    }
}

impl<X: Into<u8>> FromIterator<X> for L {
    fn from_iter<I>(_: I) -> L
    where
        I: IntoIterator<Item = X>,
    {
        L
    }
}

fn main() {}
