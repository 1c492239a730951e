// Aliases and supertraits may not come back to themselves.
#![allow(unused)]

type A = Box<A>;
trait B: C {}
trait C: B {}
fn main() {}
