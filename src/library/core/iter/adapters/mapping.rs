// Adapters that yield one item for each that they are given.

use crate::core::fmt::Debug;
use crate::core::iter::{FusedIterator, SizeHint};

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::iter::adapters::map"]
pub struct Map<I, F> {
    pub(crate) iter: I,
    pub(crate) f: F,
}

impl<B, I: Iterator, F: FnMut(I::Item) -> B> Iterator for Map<I, F> {
    type Item = B;
    source_block_of!(iter);
    fn next(&mut self) -> Option<B> { match self.iter.next() { Some(item) => Some((self.f)(item)), None => None } }
    fn size_hint(&self) -> SizeHint { self.iter.size_hint() }
}

impl<B, I: DoubleEndedIterator, F: FnMut(I::Item) -> B> DoubleEndedIterator for Map<I, F> {
    fn next_back(&mut self) -> Option<B> { Some((self.f)(some!(self.iter.next_back()))) }
}

impl<B, I: ExactSizeIterator, F: FnMut(I::Item) -> B> ExactSizeIterator for Map<I, F> {
    fn len(&self) -> usize { self.iter.len() }
}

impl<B, I: FusedIterator, F: FnMut(I::Item) -> B> FusedIterator for Map<I, F> {}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::iter::adapters::inspect"]
pub struct Inspect<I, F> {
    pub(crate) iter: I,
    pub(crate) f: F,
}

impl<I: Iterator, F: FnMut(&I::Item)> Iterator for Inspect<I, F> {
    type Item = I::Item;
    source_block_of!(iter);
    fn next(&mut self) -> Option<I::Item> { self.iter.next().inspect(&mut self.f) }
    fn size_hint(&self) -> SizeHint { self.iter.size_hint() }
}

impl<I: DoubleEndedIterator, F: FnMut(&I::Item)> DoubleEndedIterator for Inspect<I, F> {
    fn next_back(&mut self) -> Option<I::Item> { self.iter.next_back().inspect(&mut self.f) }
}

impl<I: ExactSizeIterator, F: FnMut(&I::Item)> ExactSizeIterator for Inspect<I, F> {
    fn len(&self) -> usize { self.iter.len() }
}

impl<I: FusedIterator, F: FnMut(&I::Item)> FusedIterator for Inspect<I, F> {}

#[derive(Debug, Clone, Default)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::iter::adapters::copied"]
pub struct Copied<I> {
    pub(crate) it: I,
}

impl<'a, T: Copy + 'a, I: Iterator<Item = &'a T>> Iterator for Copied<I> {
    type Item = T;
    fn next(&mut self) -> Option<T> { Some(*some!(self.it.next())) }
    fn size_hint(&self) -> SizeHint { self.it.size_hint() }
    fn nth(&mut self, n: usize) -> Option<T> { self.it.nth(n).copied() }
    fn last(self) -> Option<T> { self.it.last().copied() }
    fn count(self) -> usize { self.it.count() }
}

impl<'a, T: Copy + 'a, I: DoubleEndedIterator<Item = &'a T>> DoubleEndedIterator for Copied<I> {
    fn next_back(&mut self) -> Option<T> { Some(*some!(self.it.next_back())) }
}

impl<'a, T: Copy + 'a, I: ExactSizeIterator<Item = &'a T>> ExactSizeIterator for Copied<I> {
    fn len(&self) -> usize { self.it.len() }
}

impl<'a, T: Copy + 'a, I: FusedIterator<Item = &'a T>> FusedIterator for Copied<I> {}

#[derive(Debug, Clone, Default)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::iter::adapters::cloned"]
pub struct Cloned<I> {
    pub(crate) it: I,
}

impl<'a, T: Clone + 'a, I: Iterator<Item = &'a T>> Iterator for Cloned<I> {
    type Item = T;
    fn next(&mut self) -> Option<T> { Some(T::clone(some!(self.it.next()))) }
    fn size_hint(&self) -> SizeHint { self.it.size_hint() }
}

impl<'a, T: Clone + 'a, I: DoubleEndedIterator<Item = &'a T>> DoubleEndedIterator for Cloned<I> {
    fn next_back(&mut self) -> Option<T> { Some(T::clone(some!(self.it.next_back()))) }
}

impl<'a, T: Clone + 'a, I: ExactSizeIterator<Item = &'a T>> ExactSizeIterator for Cloned<I> {
    fn len(&self) -> usize { self.it.len() }
}

impl<'a, T: Clone + 'a, I: FusedIterator<Item = &'a T>> FusedIterator for Cloned<I> {}

#[derive(Debug, Clone, Default)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::iter::adapters::enumerate"]
pub struct Enumerate<I> {
    pub(crate) iter: I,
    pub(crate) count: usize,
}

impl<I: Iterator> Iterator for Enumerate<I> {
    type Item = (usize, I::Item);
    source_block_of!(iter);

    fn next(&mut self) -> Option<(usize, I::Item)> {
        let item = some!(self.iter.next());
        let index = self.count;
        self.count = index + 1;
        Some((index, item))
    }

    fn nth(&mut self, n: usize) -> Option<(usize, I::Item)> {
        let item = some!(self.iter.nth(n));
        self.count += n + 1;
        Some((self.count - 1, item))
    }

    fn size_hint(&self) -> SizeHint { self.iter.size_hint() }
    fn count(self) -> usize { self.iter.count() }
}

impl<I: ExactSizeIterator + DoubleEndedIterator> DoubleEndedIterator for Enumerate<I> {
    fn next_back(&mut self) -> Option<(usize, I::Item)> {
        let item = some!(self.iter.next_back());
        Some((self.count + self.iter.len(), item))
    }

    fn nth_back(&mut self, n: usize) -> Option<(usize, I::Item)> {
        let item = some!(self.iter.nth_back(n));
        Some((self.count + self.iter.len(), item))
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Enumerate<I> {
    fn len(&self) -> usize { self.iter.len() }
}

impl<I: FusedIterator> FusedIterator for Enumerate<I> {}

#[derive(Debug, Clone, Default)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::iter::adapters::rev"]
pub struct Rev<T> {
    pub(crate) iter: T,
}

impl<I: DoubleEndedIterator> Iterator for Rev<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> { self.iter.next_back() }
    fn nth(&mut self, n: usize) -> Option<I::Item> { self.iter.nth_back(n) }
    fn size_hint(&self) -> SizeHint { self.iter.size_hint() }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Rev<I> {
    fn next_back(&mut self) -> Option<I::Item> { self.iter.next() }
    fn nth_back(&mut self, n: usize) -> Option<I::Item> { self.iter.nth(n) }
}

impl<I: ExactSizeIterator + DoubleEndedIterator> ExactSizeIterator for Rev<I> {
    fn len(&self) -> usize { self.iter.len() }
}

impl<I: FusedIterator + DoubleEndedIterator> FusedIterator for Rev<I> {}

#[impls_of(Debug)]
debug_fields! {
    [I: Debug, F] Map<I, F> { iter }
    [I: Debug, F] Inspect<I, F> { iter }
}
