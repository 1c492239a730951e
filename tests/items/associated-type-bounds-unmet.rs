// An associated type must meet its declared bounds.
#![allow(unused)]

struct S;
impl IntoIterator for S {
    type Item = u8;
    type IntoIter = std::vec::IntoIter<u16>;
    fn into_iter(self) -> Self::IntoIter {
        loop {}
    }
}

struct T;
impl IntoIterator for T {
    type Item = u8;
    type IntoIter = Vec<u8>;
    fn into_iter(self) -> Self::IntoIter {
        loop {}
    }
}

fn main() {}
