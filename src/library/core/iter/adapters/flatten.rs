// Adapters that join a sequence of sequences.

use super::{Fuse, Map, add_hints, hint_of};
use crate::core::fmt::{self, Debug, Formatter};
use crate::core::iter::{FusedIterator, SizeHint};

/// Named as in Rust, whose `Debug` output shows it.
#[derive(Debug, Clone)]
pub(crate) struct FlattenCompat<I, U> {
    iter: Fuse<I>,
    frontiter: Option<U>,
    backiter: Option<U>,
}

impl<I, U> FlattenCompat<I, U> {
    pub(crate) fn new(iter: I) -> Self {
        FlattenCompat { iter: Fuse { iter: Some(iter) }, frontiter: None, backiter: None }
    }
}

impl<I: Iterator<Item = S>, S: IntoIterator<IntoIter = U>, U: Iterator> FlattenCompat<I, U> {
    fn front(&mut self) -> Option<U::Item> {
        loop {
            if let Some(item) = pull!(self.frontiter, next()) { return Some(item) }
            match self.iter.next() {
                Some(sequence) => self.frontiter = Some(sequence.into_iter()),
                None => return pull!(self.backiter, next()),
            }
        }
    }

    fn back(&mut self) -> Option<U::Item> where I: DoubleEndedIterator, U: DoubleEndedIterator {
        loop {
            if let Some(item) = pull!(self.backiter, next_back()) { return Some(item) }
            match self.iter.next_back() {
                Some(sequence) => self.backiter = Some(sequence.into_iter()),
                None => return pull!(self.frontiter, next_back()),
            }
        }
    }

    fn hint(&self) -> SizeHint {
        let (sequences, each) = (self.iter.size_hint(), S::size_hint_of_type());
        let upper = match (sequences.1, each.1) {
            (Some(0), _) => Some(0),
            (Some(count), Some(len)) => count.checked_mul(len),
            _ => None,
        };
        let begun = add_hints(hint_of(&self.frontiter), hint_of(&self.backiter));
        add_hints(begun, (sequences.0.saturating_mul(each.0), upper))
    }
}

#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::iter::adapters::flatten"]
pub struct FlatMap<I, U: IntoIterator, F> {
    pub(crate) inner: FlattenCompat<Map<I, F>, U::IntoIter>,
}

impl<I: Iterator, U: IntoIterator, F: FnMut(I::Item) -> U> Iterator for FlatMap<I, U, F> {
    type Item = U::Item;
    fn next(&mut self) -> Option<U::Item> { self.inner.front() }
    fn size_hint(&self) -> SizeHint { self.inner.hint() }
}

impl<I: DoubleEndedIterator, U: IntoIterator, F: FnMut(I::Item) -> U> DoubleEndedIterator for FlatMap<I, U, F>
where U::IntoIter: DoubleEndedIterator {
    fn next_back(&mut self) -> Option<U::Item> { self.inner.back() }
}

impl<I: Clone, U: Clone + IntoIterator, F: Clone> Clone for FlatMap<I, U, F> where U::IntoIter: Clone {
    fn clone(&self) -> Self { FlatMap { inner: self.inner.clone() } }
}

impl<I: Debug, U: IntoIterator, F> Debug for FlatMap<I, U, F> where U::IntoIter: Debug {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("FlatMap").field("inner", &self.inner).finish()
    }
}

impl<I: FusedIterator, U: IntoIterator, F: FnMut(I::Item) -> U> FusedIterator for FlatMap<I, U, F> {}

type Inner<I> = <<I as Iterator>::Item as IntoIterator>::IntoIter;

#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::iter::adapters::flatten"]
pub struct Flatten<I: Iterator> where I::Item: IntoIterator {
    pub(crate) inner: FlattenCompat<I, Inner<I>>,
}

impl<I: Iterator> Iterator for Flatten<I> where I::Item: IntoIterator {
    type Item = <I::Item as IntoIterator>::Item;
    fn next(&mut self) -> Option<Self::Item> { self.inner.front() }
    fn size_hint(&self) -> SizeHint { self.inner.hint() }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Flatten<I>
where I::Item: IntoIterator, Inner<I>: DoubleEndedIterator {
    fn next_back(&mut self) -> Option<Self::Item> { self.inner.back() }
}

impl<I: Iterator + Clone> Clone for Flatten<I> where I::Item: IntoIterator, Inner<I>: Clone {
    fn clone(&self) -> Self { Flatten { inner: self.inner.clone() } }
}

impl<I: Iterator + Debug> Debug for Flatten<I> where I::Item: IntoIterator, Inner<I>: Debug {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Flatten").field("inner", &self.inner).finish()
    }
}

impl<I: Iterator + Default> Default for Flatten<I> where I::Item: IntoIterator {
    fn default() -> Self { I::default().flatten() }
}

impl<I: FusedIterator> FusedIterator for Flatten<I> where I::Item: IntoIterator {}
