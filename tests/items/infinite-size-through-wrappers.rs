// Cells, locks and empty arrays are no indirection.
#![allow(unused)]

struct A<T>(Option<Box<A<T>>>, std::marker::PhantomData<T>);
struct B(std::cell::RefCell<B>);
struct C(std::sync::Mutex<Option<C>>);
struct D([D; 0]);

fn main() {}
