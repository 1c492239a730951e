// Too few, too many and the wrong kind of generic arguments.
#![allow(unused)]

struct S<T, const N: usize>(T);
fn a(_: Vec) {}
fn b(_: Box<u8, u8, u8>) {}
fn c(_: S<u8>) {}
fn d(_: S<3, u8>) {}
fn e(_: u8<u8>) {}
fn f(_: Option<'static, u8>) {}
fn g(_: Vec<Item = u8>) {}
fn h(_: Vec(u8)) {}
fn i<T: From>() {}
const K: _ = 1;
fn l<T>(_: T<u8>) {}
fn m(_: Box<u8, std::alloc::System>) {}
fn n(_: S<u8, true>) {}
fn main() {}
