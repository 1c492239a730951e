// `CoerceUnsized` needs a field that changes.
#![feature(coerce_unsized)]
use std::ops::CoerceUnsized;
struct A<T: ?Sized>(u8, std::marker::PhantomData<T>);
impl<T, U> CoerceUnsized<A<U>> for A<T> {}
fn main() {}
