// A `Drop` impl covers every instance of its type.
#![allow(unused)]

struct Special<T>(T);
impl Drop for Special<u8> {
    fn drop(&mut self) {}
}

struct Bounded<T>(T);
impl<T: Clone> Drop for Bounded<T> {
    fn drop(&mut self) {}
}

struct Ordered<'a, 'b>(&'a u8, &'b u8);
impl<'a, 'b: 'a> Drop for Ordered<'a, 'b> {
    fn drop(&mut self) {}
}

fn main() {}
