#![allow(warnings)]
use std::cell::Cell;
#[derive(PartialEq)]
struct Id(u8);
fn plain() -> u8 { 1 }
const A: u8 = plain();
const B: bool = Id(1) == Id(2);
static C: Box<u8> = Box::new(1);
const D: Vec<u8> = vec![1];
const E: &Cell<u8> = &Cell::new(1);
const F: &mut u8 = &mut 1;
const fn g<T>(_value: T) {}
const fn h() { for _ in 0..1 {} }
const fn i() -> u8 { (|| 1)() }
const fn fine<T>(value: T, n: u8) -> T {
    let _nothing: Option<Vec<u8>> = None;
    assert!(n > 0, "positive");
    let _later = || plain();
    value
}
fn main() {}
