// `impl Trait` cannot start a path.
#![allow(unused)]

fn a(_: <impl Iterator>::Item) {}
fn main() {}
