// Adapters that pass on some items, chosen by their values.

use crate::core::fmt::Debug;
use crate::core::iter::{FusedIterator, SizeHint};
use crate::core::ops::{ControlFlow, FromResidual, Try};

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::iter::adapters::filter"]
pub struct Filter<I, P> {
    pub(crate) iter: I,
    pub(crate) predicate: P,
}

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for Filter<I, P> {
    type Item = I::Item;
    source_block_of!(iter);

    fn next(&mut self) -> Option<I::Item> {
        loop {
            let item = some!(self.iter.next());
            if (self.predicate)(&item) { return Some(item) }
        }
    }

    fn size_hint(&self) -> SizeHint { (0, self.iter.size_hint().1) }
}

impl<I: DoubleEndedIterator, P: FnMut(&I::Item) -> bool> DoubleEndedIterator for Filter<I, P> {
    fn next_back(&mut self) -> Option<I::Item> { self.iter.rfind(&mut self.predicate) }
}

impl<I: FusedIterator, P: FnMut(&I::Item) -> bool> FusedIterator for Filter<I, P> {}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::iter::adapters::filter_map"]
pub struct FilterMap<I, F> {
    pub(crate) iter: I,
    pub(crate) f: F,
}

impl<B, I: Iterator, F: FnMut(I::Item) -> Option<B>> Iterator for FilterMap<I, F> {
    type Item = B;
    source_block_of!(iter);

    fn next(&mut self) -> Option<B> {
        loop {
            if let Some(item) = (self.f)(some!(self.iter.next())) { return Some(item) }
        }
    }

    fn size_hint(&self) -> SizeHint { (0, self.iter.size_hint().1) }
}

impl<B, I: DoubleEndedIterator, F: FnMut(I::Item) -> Option<B>> DoubleEndedIterator for FilterMap<I, F> {
    fn next_back(&mut self) -> Option<B> {
        loop {
            if let Some(item) = (self.f)(some!(self.iter.next_back())) { return Some(item) }
        }
    }
}

impl<B, I: FusedIterator, F: FnMut(I::Item) -> Option<B>> FusedIterator for FilterMap<I, F> {}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::iter::adapters::skip_while"]
pub struct SkipWhile<I, P> {
    pub(crate) iter: I,
    pub(crate) flag: bool,
    pub(crate) predicate: P,
}

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for SkipWhile<I, P> {
    type Item = I::Item;
    source_block_of!(iter);

    fn next(&mut self) -> Option<I::Item> {
        loop {
            let item = some!(self.iter.next());
            self.flag = self.flag || !(self.predicate)(&item);
            if self.flag { return Some(item) }
        }
    }

    fn size_hint(&self) -> SizeHint { (0, self.iter.size_hint().1) }
}

impl<I: FusedIterator, P: FnMut(&I::Item) -> bool> FusedIterator for SkipWhile<I, P> {}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::iter::adapters::take_while"]
pub struct TakeWhile<I, P> {
    pub(crate) iter: I,
    pub(crate) flag: bool,
    pub(crate) predicate: P,
}

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for TakeWhile<I, P> {
    type Item = I::Item;
    source_block_of!(iter);

    fn next(&mut self) -> Option<I::Item> {
        if self.flag { return None }
        let item = some!(self.iter.next());
        self.flag = !(self.predicate)(&item);
        if self.flag { None } else { Some(item) }
    }

    fn size_hint(&self) -> SizeHint { (0, if self.flag { Some(0) } else { self.iter.size_hint().1 }) }
}

impl<I: FusedIterator, P: FnMut(&I::Item) -> bool> FusedIterator for TakeWhile<I, P> {}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::iter::adapters::map_while"]
pub struct MapWhile<I, P> {
    pub(crate) iter: I,
    pub(crate) predicate: P,
}

impl<B, I: Iterator, P: FnMut(I::Item) -> Option<B>> Iterator for MapWhile<I, P> {
    type Item = B;
    source_block_of!(iter);
    fn next(&mut self) -> Option<B> { (self.predicate)(some!(self.iter.next())) }
    fn size_hint(&self) -> SizeHint { (0, self.iter.size_hint().1) }
}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::iter::adapters::scan"]
pub struct Scan<I, St, F> {
    pub(crate) iter: I,
    pub(crate) f: F,
    pub(crate) state: St,
}

impl<B, I: Iterator, St, F: FnMut(&mut St, I::Item) -> Option<B>> Iterator for Scan<I, St, F> {
    type Item = B;
    source_block_of!(iter);
    fn next(&mut self) -> Option<B> { (self.f)(&mut self.state, some!(self.iter.next())) }
    fn size_hint(&self) -> SizeHint { (0, self.iter.size_hint().1) }
}

#[impls_of(Debug)]
debug_fields! {
    [I: Debug, P] Filter<I, P> { iter }
    [I: Debug, F] FilterMap<I, F> { iter }
    [I: Debug, P] SkipWhile<I, P> { iter, flag }
    [I: Debug, P] TakeWhile<I, P> { iter, flag }
    [I: Debug, P] MapWhile<I, P> { iter }
    [I: Debug, St: Debug, F] Scan<I, St, F> { iter, state }
}

/// The values of an iterator of `Option`s or `Result`s, up to its first failure.
pub(crate) struct Successes<I, R> {
    iter: I,
    failure: Option<R>,
}

impl<I: Iterator<Item = T>, T: Try<Residual = R>, R> Iterator for Successes<I, R> {
    type Item = T::Output;

    fn next(&mut self) -> Option<T::Output> {
        match T::branch(some!(self.iter.next())) {
            ControlFlow::Continue(value) => Some(value),
            ControlFlow::Break(failure) => {
                self.failure = Some(failure);
                None
            }
        }
    }

    fn size_hint(&self) -> SizeHint { (0, if self.failure.is_some() { Some(0) } else { self.iter.size_hint().1 }) }
}

/// Hands the successes to `consume`, and returns its answer unless it met a failure.
pub(crate) fn until_failure<I, R: Try>(
    iter: I,
    consume: impl FnOnce(&mut Successes<I, R::Residual>) -> R::Output,
) -> R {
    let mut successes = Successes { iter, failure: None };
    let output = consume(&mut successes);
    match successes.failure {
        Some(failure) => <R as FromResidual<R::Residual>>::from_residual(failure),
        None => R::from_output(output),
    }
}
