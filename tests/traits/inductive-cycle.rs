// Two blanket impls that need each other prove nothing.
#![allow(unused)]

trait A {}
trait B {}
impl<T: B> A for T {}
impl<T: A> B for T {}
fn f<T: A>() {}
fn main() {
    f::<u8>()
}
