// A body may not name or make an object of such a trait either.
#![allow(unused)]

trait A {
    fn f(&self) -> Self;
}

impl A for u8 {
    fn f(&self) -> u8 {
        1
    }
}

fn main() {
    let a: Box<dyn A> = Box::new(1u8);
    let v: Vec<Box<dyn Clone>> = Vec::new();
    let c = &1u8 as &dyn A;
}
