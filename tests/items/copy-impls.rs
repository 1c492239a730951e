// Neither a type that owns a Box nor one with a destructor can be `Copy`.
#![allow(unused)]

#[derive(Clone, Copy)]
struct Owner(Box<u8>);

#[derive(Clone, Copy)]
struct Guard;
impl Drop for Guard {
    fn drop(&mut self) {}
}

fn main() {}
