// Adapters over two iterators: one after the other, or side by side.

use super::{add_hints, hint_of};
use crate::core::fmt::Debug;
use crate::core::iter::{FusedIterator, SizeHint};

#[derive(Debug, Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::iter::adapters::chain"]
pub struct Chain<A, B> {
    pub(crate) a: Option<A>,
    pub(crate) b: Option<B>,
}

pub fn chain<A: IntoIterator, B: IntoIterator<Item = A::Item>>(a: A, b: B) -> Chain<A::IntoIter, B::IntoIter> {
    a.into_iter().chain(b)
}

impl<A: Iterator, B: Iterator<Item = A::Item>> Iterator for Chain<A, B> {
    type Item = A::Item;

    fn next(&mut self) -> Option<A::Item> {
        if let Some(item) = pull!(self.a, next()) { Some(item) } else { some!(&mut self.b).next() }
    }

    fn size_hint(&self) -> SizeHint { add_hints(hint_of(&self.a), hint_of(&self.b)) }
}

impl<A: DoubleEndedIterator, B: DoubleEndedIterator<Item = A::Item>> DoubleEndedIterator for Chain<A, B> {
    fn next_back(&mut self) -> Option<A::Item> {
        if let Some(item) = pull!(self.b, next_back()) { Some(item) } else { some!(&mut self.a).next_back() }
    }
}

impl<A: Default, B: Default> Default for Chain<A, B> {
    fn default() -> Self { Chain { a: Some(A::default()), b: Some(B::default()) } }
}

impl<A: FusedIterator, B: FusedIterator<Item = A::Item>> FusedIterator for Chain<A, B> {}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::iter::adapters::zip"]
pub struct Zip<A, B> {
    pub(crate) a: A,
    pub(crate) b: B,
}

pub fn zip<A: IntoIterator, B: IntoIterator>(a: A, b: B) -> Zip<A::IntoIter, B::IntoIter> { a.into_iter().zip(b) }

impl<A: Iterator, B: Iterator> Iterator for Zip<A, B> {
    type Item = (A::Item, B::Item);
    source_block_of!(a);
    fn next(&mut self) -> Option<(A::Item, B::Item)> { Some((some!(self.a.next()), some!(self.b.next()))) }

    fn size_hint(&self) -> SizeHint {
        let (a, b) = (self.a.size_hint(), self.b.size_hint());
        let upper = match (a.1, b.1) {
            (Some(a), Some(b)) => Some(Ord::min(a, b)),
            (None, upper) | (upper, None) => upper,
        };
        (Ord::min(a.0, b.0), upper)
    }
}

impl<A, B> DoubleEndedIterator for Zip<A, B>
where A: DoubleEndedIterator + ExactSizeIterator, B: DoubleEndedIterator + ExactSizeIterator {
    fn next_back(&mut self) -> Option<(A::Item, B::Item)> {
        let (a, b) = (self.a.len(), self.b.len());
        if a > b { self.a.nth_back(a - b - 1); }
        if b > a { self.b.nth_back(b - a - 1); }
        self.a.next_back().zip(self.b.next_back())
    }
}

impl<A: ExactSizeIterator, B: ExactSizeIterator> ExactSizeIterator for Zip<A, B> {}
impl<A: FusedIterator, B: FusedIterator> FusedIterator for Zip<A, B> {}

#[impls_of(Debug)]
debug_declined! {
    [A: Debug, B: Debug] Zip<A, B>
}
