// Arithmetic and list search, done by the trait solver.
#![allow(unused)]

use std::marker::PhantomData as P;
struct Z;
struct S<N>(P<N>);
trait Nat {
    const N: usize;
}

impl Nat for Z {
    const N: usize = 0;
}

impl<N: Nat> Nat for S<N> {
    const N: usize = N::N + 1;
}

trait Add<B> {
    type O: Nat;
}

impl<B: Nat> Add<B> for Z {
    type O = B;
}

impl<A: Add<B>, B> Add<B> for S<A> {
    type O = S<A::O>;
}

trait Mul<B> {
    type O: Nat;
}

impl<B> Mul<B> for Z {
    type O = Z;
}

impl<A: Mul<B>, B: Add<<A as Mul<B>>::O>> Mul<B> for S<A> {
    type O = <B as Add<A::O>>::O;
}

type Three = S<S<S<Z>>>;
type Nine = <Three as Mul<Three>>::O;
struct Nil;
struct Cons<H, T>(H, T);
struct Here;
struct There<I>(P<I>);
trait Get<T, I> {
    fn get(&self) -> &T;
}

impl<T, R> Get<T, Here> for Cons<T, R> {
    fn get(&self) -> &T {
        &self.0
    }
}

impl<T, H, R: Get<T, I>, I> Get<T, There<I>> for Cons<H, R> {
    fn get(&self) -> &T {
        self.1.get()
    }
}

fn main() {
    assert_eq!(<<Nine as Mul<Three>>::O as Nat>::N, 27);
    let l = Cons(1u8, Cons("a", Cons(2.0f32, Nil)));
    let s: &&str = l.get();
    let f: &f32 = l.get();
    assert_eq!((*s, *f), ("a", 2.0));
}
