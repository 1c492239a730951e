// An impl needs the trait's supertraits.
#![allow(unused)]

trait A {}
trait B: A {}
struct S;
impl B for S {}
impl<T> B for Vec<T> {}
impl Ord for S {
    fn cmp(&self, _: &S) -> std::cmp::Ordering {
        loop {}
    }
}

impl ExactSizeIterator for S {}

trait I: Iterator<Item = u8> {}
impl I for std::ops::Range<u16> {}
fn main() {}
