// An impl whose bound doubles the type at every step.
#![allow(unused)]

trait A {}
impl<T> A for Box<T> where Box<(T, T)>: A {}
fn main() {}
