// `main` takes no arguments.
#![allow(unused)]

fn main(a: u8) {}
