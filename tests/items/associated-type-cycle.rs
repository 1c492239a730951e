// An associated type that is itself has no value.
#![allow(unused)]

trait T {
    type A;
}

impl T for u8 {
    type A = <u8 as T>::A;
}

fn main() {}
