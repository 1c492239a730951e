// A derive needs the trait of every field.
#![allow(unused)]

struct P;
#[derive(Debug, Clone, PartialEq, Default, Hash)]
struct Q {
    p: P,
    f: Box<dyn Fn()>,
}

fn main() {}
