// An empty field that is aligned still counts.
#![allow(unused)]

#[repr(transparent)]
struct L(u8, [u32; 0]);
fn main() {}
