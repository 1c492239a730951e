// `T: 'static` is never inferred.
#![allow(unused)]

fn main() {}
