#![allow(unused)]
const BIG: u8 = 200;
fn a() -> u8 { 255 + 1 }
fn b() -> u8 { let x = BIG; x * 2 }
fn c(n: i32) -> i32 { n / 0 }
fn d(n: u32) -> u32 { n << 32 }
fn e() -> i32 { let list = [1, 2, 3]; let i = 3; list[i] }
fn f() { let mut x = 250u8; x += 3; x += 3; }
fn g() { println!("{}", i32::MAX + 1); }
fn h() -> i8 { let pair = (i8::MIN, 0); -pair.0 }
fn i() -> u32 { let zero = 5 - 5; 1 % zero }
fn borrowed() -> u8 { let x = 255u8; println!("{x}"); x + 1 }
fn branch_not_taken() -> u8 { if BIG < 100 { BIG + 100 } else { 0 } }
fn in_a_loop() { let mut x = 255u8; loop { x += 1; } }
fn main() {}
