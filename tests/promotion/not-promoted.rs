#![allow(warnings)]
use std::cell::Cell;
struct Dropper;
impl Drop for Dropper { fn drop(&mut self) {} }
const fn one() -> u8 { 1 }
const CELL: Cell<u8> = Cell::new(1);
fn a() { let _x: &'static u8 = &one(); }
fn b() { let _x: &'static Dropper = &Dropper; }
fn c() { let _x: &'static Cell<u8> = &CELL; }
fn d() { let _x: &'static mut u8 = &mut 1; }
fn e(n: u8) { let _x: &'static u8 = &(n + 1); }
fn f() { let _x: &'static u8 = &(1 / (1 + 1)); }
fn g() { let _x: &'static u8 = &(Dropper, 1).1; }
fn main() {}
