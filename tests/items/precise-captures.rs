// Faults in a `use<…>` list.
#![allow(unused)]

fn a<'a, T>(x: &'a u8, t: T) -> impl Sized + use<'a> {}
fn c(x: impl Sized + use<>) {}
fn d<T>() -> impl Sized + use<T, T> {}
fn e() -> impl Sized + use<'static> {}
fn f<'a, T>() -> impl Sized + use<T, 'a> {}
fn main() {}
