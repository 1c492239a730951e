// A reference in a bound implies nothing, unlike one in a signature.
#![allow(unused)]

trait T {}
fn f<'a, X>()
where
    &'a X: T,
{
}

struct S<X>(X);
impl<'a, X> S<X> where &'a X: T {}
fn g<'a, X>(x: &'a X)
where
    &'a X: T,
{
}

struct R<'a, X>(&'a X)
where
    &'a X: T;
trait U<'a, X>
where
    &'a X: T,
{
}

fn h<'a, X, I: Iterator<Item = &'a X>>(i: I) {}
fn i<'a, X>(i: impl Iterator<Item = &'a X>) {}
fn j<'a, X, F: Fn(&'a X)>(f: F) {}
fn k<'a, X, F: Into<&'a X>>(f: F) {}
impl<'a, X> Extend<&'a X> for S<X> {
    fn extend<I: IntoIterator<Item = &'a X>>(&mut self, i: I) {}
}

fn main() {}
