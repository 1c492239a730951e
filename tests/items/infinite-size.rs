// A type may contain itself only behind a pointer.
#![allow(unused)]

enum List {
    Cons(i32, List),
    Nil,
}

struct A {
    b: Option<B>,
}

struct B {
    a: (u8, [A; 1]),
}

struct W<T>(T);
struct C(W<W<C>>);
struct Fine(Option<Box<Fine>>, Vec<Fine>);
struct G<T>(Option<G<Box<T>>>, T);
fn main() {}
