// Adapters that go by an item's position: skipping, stopping, looking ahead and starting again.

use super::{add_hints, hint_of};
use crate::core::fmt::{self, Debug, Formatter};
use crate::core::intrinsics;
use crate::core::iter::{FusedIterator, Repeat, RepeatWith, SizeHint};

#[derive(Debug, Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::iter::adapters::skip"]
pub struct Skip<I> {
    pub(crate) iter: I,
    pub(crate) n: usize,
}

impl<I: Iterator> Iterator for Skip<I> {
    type Item = I::Item;
    source_block_of!(iter);

    fn next(&mut self) -> Option<I::Item> {
        let skipped = self.n;
        if skipped == 0 { return self.iter.next() }
        self.n = 0;
        self.iter.nth(skipped)
    }

    fn nth(&mut self, n: usize) -> Option<I::Item> {
        let skipped = self.n;
        self.n = 0;
        if let Some(total) = skipped.checked_add(n) { return self.iter.nth(total) }
        some!(self.iter.nth(skipped - 1));
        self.iter.nth(n)
    }

    fn size_hint(&self) -> SizeHint {
        let (lower, upper) = self.iter.size_hint();
        (lower.saturating_sub(self.n), match upper { Some(upper) => Some(upper.saturating_sub(self.n)), None => None })
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Skip<I> {
    fn next_back(&mut self) -> Option<I::Item> { if self.iter.len() > self.n { self.iter.next_back() } else { None } }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Skip<I> {}
impl<I: FusedIterator> FusedIterator for Skip<I> {}

#[derive(Debug, Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::iter::adapters::take"]
pub struct Take<I> {
    pub(crate) iter: I,
    pub(crate) n: usize,
}

impl<I: Iterator> Iterator for Take<I> {
    type Item = I::Item;
    source_block_of!(iter);

    fn next(&mut self) -> Option<I::Item> {
        if self.n == 0 { return None }
        self.n -= 1;
        self.iter.next()
    }

    fn nth(&mut self, n: usize) -> Option<I::Item> {
        if n < self.n {
            self.n -= n + 1;
            return self.iter.nth(n);
        }
        if self.n > 0 { self.iter.nth(self.n - 1); }
        self.n = 0;
        None
    }

    fn size_hint(&self) -> SizeHint {
        if self.n == 0 { return (0, Some(0)) }
        let (lower, upper) = self.iter.size_hint();
        (Ord::min(lower, self.n), Some(if let Some(upper) = upper { Ord::min(upper, self.n) } else { self.n }))
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Take<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        if self.n == 0 { return None }
        let surplus = self.iter.len().saturating_sub(self.n);
        self.n -= 1;
        self.iter.nth_back(surplus)
    }
}

impl<T: Clone> DoubleEndedIterator for Take<Repeat<T>> {
    fn next_back(&mut self) -> Option<T> { self.next() }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Take<I> {}
impl<T: Clone> ExactSizeIterator for Take<Repeat<T>> {}
impl<A, F: FnMut() -> A> ExactSizeIterator for Take<RepeatWith<F>> {}
impl<I: FusedIterator> FusedIterator for Take<I> {}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::iter::adapters::step_by"]
pub struct StepBy<I> {
    pub(crate) iter: I,
    pub(crate) step_minus_one: usize,
    pub(crate) first_take: bool,
}

impl<I> StepBy<I> {
    /// How many of `len` items are yielded.
    fn yielded(&self, len: usize) -> usize {
        let step = self.step_minus_one + 1;
        if !self.first_take { len / step } else if len == 0 { 0 } else { 1 + (len - 1) / step }
    }
}

impl<I: Iterator> Iterator for StepBy<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        let skipped = if self.first_take { 0 } else { self.step_minus_one };
        self.first_take = false;
        self.iter.nth(skipped)
    }

    fn size_hint(&self) -> SizeHint {
        let (lower, upper) = self.iter.size_hint();
        (self.yielded(lower), match upper { Some(upper) => Some(self.yielded(upper)), None => None })
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for StepBy<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        let rest = self.iter.len() % (self.step_minus_one + 1);
        self.iter.nth_back(if !self.first_take { rest } else if rest == 0 { self.step_minus_one } else { rest - 1 })
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for StepBy<I> {}

impl<I: Debug> Debug for StepBy<I> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        // Rust rewrites a range of unsigned integers when it steps over one, and prints what that leaves.
        if intrinsics::type_name::<I>().starts_with("core::ops::range::Range<u") {
            intrinsics::unsupported("printing a `StepBy` iterator with `{:?}`");
        }
        f.debug_struct("StepBy")
            .field("iter", &self.iter)
            .field("step_minus_one", &self.step_minus_one)
            .field("first_take", &self.first_take)
            .finish()
    }
}

#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::iter::adapters::peekable"]
pub struct Peekable<I: Iterator> {
    pub(crate) iter: I,
    pub(crate) peeked: Option<Option<I::Item>>,
}

impl<I: Iterator> Peekable<I> {
    pub fn peek(&mut self) -> Option<&I::Item> { Some(some!(self.peek_mut())) }

    pub fn peek_mut(&mut self) -> Option<&mut I::Item> {
        if let None = self.peeked { self.peeked = Some(self.iter.next()) }
        if let Some(Some(item)) = &mut self.peeked { Some(item) } else { None }
    }

    pub fn next_if(&mut self, func: impl FnOnce(&I::Item) -> bool) -> Option<I::Item> {
        if func(some!(self.peek())) { self.next() } else { None }
    }

    pub fn next_if_eq<T: ?Sized>(&mut self, expected: &T) -> Option<I::Item> where I::Item: PartialEq<T> {
        self.next_if(|item| *item == *expected)
    }

    pub fn next_if_map<R>(&mut self, f: impl FnOnce(I::Item) -> Result<R, I::Item>) -> Option<R> {
        some!(self.peek());
        match f(some!(self.next())) {
            Ok(mapped) => return Some(mapped),
            Err(item) => self.peeked = Some(Some(item)),
        }
        None
    }

    pub fn next_if_map_mut<R>(&mut self, f: impl FnOnce(&mut I::Item) -> Option<R>) -> Option<R> {
        self.next_if_map(|mut item| f(&mut item).ok_or(item))
    }
}

impl<I: Iterator> Iterator for Peekable<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> { if let Some(item) = self.peeked.take() { item } else { self.iter.next() } }

    fn size_hint(&self) -> SizeHint {
        match self.peeked {
            None => self.iter.size_hint(),
            Some(None) => (0, Some(0)),
            Some(Some(_)) => add_hints(self.iter.size_hint(), (1, Some(1))),
        }
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Peekable<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        match &mut self.peeked {
            None => self.iter.next_back(),
            Some(None) => None,
            Some(peeked) => self.iter.next_back().or_else(|| peeked.take()),
        }
    }
}

impl<I: Iterator + Clone> Clone for Peekable<I> where I::Item: Clone {
    fn clone(&self) -> Self { Peekable { iter: self.iter.clone(), peeked: self.peeked.clone() } }
}

impl<I: Iterator + Debug> Debug for Peekable<I> where I::Item: Debug {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Peekable").field("iter", &self.iter).field("peeked", &self.peeked).finish()
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Peekable<I> {}
impl<I: FusedIterator> FusedIterator for Peekable<I> {}

#[derive(Debug, Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::iter::adapters::fuse"]
pub struct Fuse<I> {
    pub(crate) iter: Option<I>,
}

impl<I: Iterator> Iterator for Fuse<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> { pull!(self.iter, next()) }
    fn nth(&mut self, n: usize) -> Option<I::Item> { pull!(self.iter, nth(n)) }
    fn size_hint(&self) -> SizeHint { hint_of(&self.iter) }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Fuse<I> {
    fn next_back(&mut self) -> Option<I::Item> { pull!(self.iter, next_back()) }
}

impl<I: Default> Default for Fuse<I> {
    fn default() -> Self { Fuse { iter: Some(I::default()) } }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Fuse<I> {}
impl<I: Iterator> FusedIterator for Fuse<I> {}

#[derive(Debug, Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::iter::adapters::cycle"]
pub struct Cycle<I> {
    pub(crate) orig: I,
    pub(crate) iter: I,
}

impl<I: Clone + Iterator> Iterator for Cycle<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        if let Some(item) = self.iter.next() { return Some(item) }
        self.iter = self.orig.clone();
        self.iter.next()
    }

    fn size_hint(&self) -> SizeHint {
        match self.orig.size_hint() {
            (0, Some(0)) => (0, Some(0)),
            (0, _) => (0, None),
            _ => (usize::MAX, None),
        }
    }
}

impl<I: Clone + Iterator> FusedIterator for Cycle<I> {}
