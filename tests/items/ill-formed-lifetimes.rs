// Signatures must meet outlives bounds too.
#![allow(unused)]

struct S<T>(&'static T);
trait A<'a> {
    type X;
}

impl<'a, T> A<'a> for Vec<T> {
    type X = &'a T;
}

impl<'a, 'b> A<'a> for &'b u8 {
    type X = &'a &'b u8;
}

trait B<'a>: 'a {}
struct P<'a, 'b>(Box<dyn B<'a> + 'b>);
trait St: 'static {}
impl<T> St for Vec<T> {}
trait C {
    type X: 'static;
}

impl<'a> C for &'a u8 {
    type X = &'a u8;
}

struct Q<'a, T: Iterator>(&'a T::Item);
trait L {
    type I<'a>;
}

impl<T> L for Vec<T> {
    type I<'a> = &'a T;
}

fn main() {}
