// A negative impl reaches every type that holds the one it is for.
#![feature(negative_impls, auto_traits)]
struct S;
impl !Send for S {}
auto trait A {}
impl !A for u8 {}
fn a<T: A>() {}
fn s<T: Send>() {}
fn main() {
    a::<u16>();
    a::<(u16, Option<u8>)>();
    s::<Box<S>>();
}
