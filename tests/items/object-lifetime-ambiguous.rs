// Two bounds give a trait object no default lifetime.
#![allow(unused)]

trait T {}
struct Two<'a, 'b, X: ?Sized + 'a + 'b>(&'a X, &'b X);
fn f<'a, 'b>(_: Two<'a, 'b, dyn T>) {}
fn main() {}
