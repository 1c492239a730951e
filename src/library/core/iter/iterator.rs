// `Iterator` itself. Consumers are plain loops over `next`, which keeps call chains shallow.

use super::adapters::*;
use super::{Product, Sum};
use crate::core::cmp::Ordering;
use crate::core::ops::Try;

#[type_path = "core::iter::traits::iterator"]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[on_unimplemented(message = "`{Self}` is not an iterator", label = "`{Self}` is not an iterator")]
pub trait Iterator {
    type Item;

    fn next(&mut self) -> Option<Self::Item>;
    fn size_hint(&self) -> (usize, Option<usize>) { (0, None) }

    /// The block of the Vec that the items come from, for `collect` to reuse. With `release`, the Vec gives it up.
    #[unstable(feature = "inplace_iteration")]
    fn source_block(&mut self, _release: bool) -> Option<crate::alloc::vec::SourceBlock> where Self: Sized { None }

    fn nth(&mut self, mut n: usize) -> Option<Self::Item> {
        while n > 0 {
            some!(self.next());
            n -= 1;
        }
        self.next()
    }

    fn by_ref(&mut self) -> &mut Self where Self: Sized { self }
    fn enumerate(self) -> Enumerate<Self> where Self: Sized { Enumerate { iter: self, count: 0 } }
    fn peekable(self) -> Peekable<Self> where Self: Sized { Peekable { iter: self, peeked: None } }
    fn skip(self, n: usize) -> Skip<Self> where Self: Sized { Skip { iter: self, n } }
    fn take(self, n: usize) -> Take<Self> where Self: Sized { Take { iter: self, n } }
    fn fuse(self) -> Fuse<Self> where Self: Sized { Fuse { iter: Some(self) } }
    fn rev(self) -> Rev<Self> where Self: Sized + DoubleEndedIterator { Rev { iter: self } }
    fn cycle(self) -> Cycle<Self> where Self: Sized + Clone { Cycle { orig: self.clone(), iter: self } }
    fn map<B, F>(self, f: F) -> Map<Self, F> where Self: Sized, F: FnMut(Self::Item) -> B { Map { iter: self, f } }

    fn step_by(self, step: usize) -> StepBy<Self> where Self: Sized {
        assert!(step != 0);
        StepBy { iter: self, step_minus_one: step - 1, first_take: true }
    }

    fn chain<U>(self, other: U) -> Chain<Self, U::IntoIter> where Self: Sized, U: IntoIterator<Item = Self::Item> {
        Chain { a: Some(self), b: Some(other.into_iter()) }
    }

    fn zip<U>(self, other: U) -> Zip<Self, U::IntoIter> where Self: Sized, U: IntoIterator {
        Zip { a: self, b: other.into_iter() }
    }

    fn filter<P>(self, predicate: P) -> Filter<Self, P> where Self: Sized, P: FnMut(&Self::Item) -> bool {
        Filter { iter: self, predicate }
    }

    fn filter_map<B, F>(self, f: F) -> FilterMap<Self, F> where Self: Sized, F: FnMut(Self::Item) -> Option<B> {
        FilterMap { iter: self, f }
    }

    fn skip_while<P>(self, predicate: P) -> SkipWhile<Self, P> where Self: Sized, P: FnMut(&Self::Item) -> bool {
        SkipWhile { iter: self, flag: false, predicate }
    }

    fn take_while<P>(self, predicate: P) -> TakeWhile<Self, P> where Self: Sized, P: FnMut(&Self::Item) -> bool {
        TakeWhile { iter: self, flag: false, predicate }
    }

    fn map_while<B, P>(self, predicate: P) -> MapWhile<Self, P> where Self: Sized, P: FnMut(Self::Item) -> Option<B> {
        MapWhile { iter: self, predicate }
    }

    fn scan<St, B, F>(self, initial_state: St, f: F) -> Scan<Self, St, F>
    where Self: Sized, F: FnMut(&mut St, Self::Item) -> Option<B> {
        Scan { iter: self, state: initial_state, f }
    }

    fn flat_map<U, F>(self, f: F) -> FlatMap<Self, U, F> where Self: Sized, U: IntoIterator, F: FnMut(Self::Item) -> U {
        FlatMap { inner: FlattenCompat::new(Map { iter: self, f }) }
    }

    fn flatten(self) -> Flatten<Self> where Self: Sized, Self::Item: IntoIterator {
        Flatten { inner: FlattenCompat::new(self) }
    }

    fn inspect<F>(self, f: F) -> Inspect<Self, F> where Self: Sized, F: FnMut(&Self::Item) { Inspect { iter: self, f } }

    fn copied<'a, T>(self) -> Copied<Self> where T: Copy + 'a, Self: Sized + Iterator<Item = &'a T> {
        Copied { it: self }
    }

    fn cloned<'a, T>(self) -> Cloned<Self> where T: Clone + 'a, Self: Sized + Iterator<Item = &'a T> {
        Cloned { it: self }
    }

    #[must_use = "if you really need to exhaust the iterator, consider `.for_each(drop)` instead"]
    fn collect<B: FromIterator<Self::Item>>(self) -> B where Self: Sized { B::from_iter(self) }
    fn sum<S>(self) -> S where Self: Sized, S: Sum<Self::Item> { S::sum(self) }
    fn product<P>(self) -> P where Self: Sized, P: Product<Self::Item> { P::product(self) }

    fn count(mut self) -> usize where Self: Sized {
        let mut count = 0;
        while let Some(_) = self.next() { count += 1 }
        count
    }

    fn last(mut self) -> Option<Self::Item> where Self: Sized {
        let mut last = None;
        while let Some(item) = self.next() { last = Some(item) }
        last
    }

    fn for_each<F>(mut self, mut f: F) where Self: Sized, F: FnMut(Self::Item) {
        while let Some(item) = self.next() { f(item) }
    }

    fn fold<B, F>(mut self, init: B, mut f: F) -> B where Self: Sized, F: FnMut(B, Self::Item) -> B {
        let mut total = init;
        while let Some(item) = self.next() { total = f(total, item) }
        total
    }

    fn reduce<F>(mut self, f: F) -> Option<Self::Item>
    where Self: Sized, F: FnMut(Self::Item, Self::Item) -> Self::Item {
        let first = some!(self.next());
        Some(self.fold(first, f))
    }

    fn try_fold<B, F, R>(&mut self, init: B, mut f: F) -> R
    where Self: Sized, F: FnMut(B, Self::Item) -> R, R: Try<Output = B> {
        let mut total = init;
        while let Some(item) = Self::next(self) { total = f(total, item)? }
        R::from_output(total)
    }

    fn try_for_each<F, R>(&mut self, mut f: F) -> R where Self: Sized, F: FnMut(Self::Item) -> R, R: Try<Output = ()> {
        while let Some(item) = Self::next(self) { f(item)? }
        R::from_output(())
    }

    fn partition<B, F>(mut self, mut f: F) -> (B, B)
    where Self: Sized, B: Default + Extend<Self::Item>, F: FnMut(&Self::Item) -> bool {
        let (mut accepted, mut rejected) = (B::default(), B::default());
        while let Some(item) = self.next() {
            if f(&item) { accepted.extend_one(item) } else { rejected.extend_one(item) }
        }
        (accepted, rejected)
    }

    fn unzip<A, B, FromA, FromB>(self) -> (FromA, FromB)
    where FromA: Default + Extend<A>, FromB: Default + Extend<B>, Self: Sized + Iterator<Item = (A, B)> {
        <(FromA, FromB) as FromIterator<(A, B)>>::from_iter(self)
    }

    fn all<F>(&mut self, mut f: F) -> bool where Self: Sized, F: FnMut(Self::Item) -> bool {
        while let Some(item) = Self::next(self) {
            if !f(item) { return false }
        }
        true
    }

    fn any<F>(&mut self, mut f: F) -> bool where Self: Sized, F: FnMut(Self::Item) -> bool {
        while let Some(item) = Self::next(self) {
            if f(item) { return true }
        }
        false
    }

    fn find<P>(&mut self, mut predicate: P) -> Option<Self::Item> where Self: Sized, P: FnMut(&Self::Item) -> bool {
        loop {
            let item = some!(Self::next(self));
            if predicate(&item) { return Some(item) }
        }
    }

    fn find_map<B, F>(&mut self, mut f: F) -> Option<B> where Self: Sized, F: FnMut(Self::Item) -> Option<B> {
        loop {
            if let Some(found) = f(some!(Self::next(self))) { return Some(found) }
        }
    }

    fn position<P>(&mut self, mut predicate: P) -> Option<usize> where Self: Sized, P: FnMut(Self::Item) -> bool {
        let mut index = 0;
        while !predicate(some!(Self::next(self))) { index += 1 }
        Some(index)
    }

    fn rposition<P>(&mut self, mut predicate: P) -> Option<usize>
    where P: FnMut(Self::Item) -> bool, Self: Sized + ExactSizeIterator + DoubleEndedIterator {
        let mut end = Self::len(self);
        while !predicate(some!(Self::next_back(self))) { end -= 1 }
        Some(end - 1)
    }

    fn max(self) -> Option<Self::Item> where Self: Sized, Self::Item: Ord { self.max_by(<Self::Item as Ord>::cmp) }
    fn min(self) -> Option<Self::Item> where Self: Sized, Self::Item: Ord { self.min_by(<Self::Item as Ord>::cmp) }

    fn max_by<F>(mut self, mut compare: F) -> Option<Self::Item>
    where Self: Sized, F: FnMut(&Self::Item, &Self::Item) -> Ordering {
        let mut best = some!(self.next());
        while let Some(item) = self.next() {
            if compare(&best, &item) as i8 <= 0 { best = item }
        }
        Some(best)
    }

    fn min_by<F>(mut self, mut compare: F) -> Option<Self::Item>
    where Self: Sized, F: FnMut(&Self::Item, &Self::Item) -> Ordering {
        let mut best = some!(self.next());
        while let Some(item) = self.next() {
            if compare(&best, &item) as i8 > 0 { best = item }
        }
        Some(best)
    }

    fn max_by_key<B: Ord, F>(self, mut f: F) -> Option<Self::Item> where Self: Sized, F: FnMut(&Self::Item) -> B {
        Some(some!(self.map(|item| (f(&item), item)).max_by(|a, b| B::cmp(&a.0, &b.0))).1)
    }

    fn min_by_key<B: Ord, F>(self, mut f: F) -> Option<Self::Item> where Self: Sized, F: FnMut(&Self::Item) -> B {
        Some(some!(self.map(|item| (f(&item), item)).min_by(|a, b| B::cmp(&a.0, &b.0))).1)
    }

    fn cmp<I>(self, other: I) -> Ordering where I: IntoIterator<Item = Self::Item>, Self::Item: Ord, Self: Sized {
        lexicographic(self, other.into_iter(), |a, b| Some(Ord::cmp(&a, &b))).unwrap()
    }

    fn partial_cmp<I>(self, other: I) -> Option<Ordering>
    where I: IntoIterator, Self::Item: PartialOrd<I::Item>, Self: Sized {
        lexicographic(self, other.into_iter(), |a, b| PartialOrd::partial_cmp(&a, &b))
    }

    fn eq<I>(self, other: I) -> bool where I: IntoIterator, Self::Item: PartialEq<I::Item>, Self: Sized {
        let order = lexicographic(self, other.into_iter(), |a, b| if a == b { Some(Ordering::Equal) } else { None });
        matches!(order, Some(Ordering::Equal))
    }

    fn ne<I>(self, other: I) -> bool where I: IntoIterator, Self::Item: PartialEq<I::Item>, Self: Sized {
        !Iterator::eq(self, other)
    }

    fn lt<I>(self, other: I) -> bool where I: IntoIterator, Self::Item: PartialOrd<I::Item>, Self: Sized {
        matches!(Iterator::partial_cmp(self, other), Some(Ordering::Less))
    }

    fn le<I>(self, other: I) -> bool where I: IntoIterator, Self::Item: PartialOrd<I::Item>, Self: Sized {
        matches!(Iterator::partial_cmp(self, other), Some(Ordering::Less | Ordering::Equal))
    }

    fn gt<I>(self, other: I) -> bool where I: IntoIterator, Self::Item: PartialOrd<I::Item>, Self: Sized {
        matches!(Iterator::partial_cmp(self, other), Some(Ordering::Greater))
    }

    fn ge<I>(self, other: I) -> bool where I: IntoIterator, Self::Item: PartialOrd<I::Item>, Self: Sized {
        matches!(Iterator::partial_cmp(self, other), Some(Ordering::Greater | Ordering::Equal))
    }

    fn is_sorted(self) -> bool where Self: Sized, Self::Item: PartialOrd { self.is_sorted_by(|a, b| a <= b) }

    fn is_sorted_by<F>(mut self, mut compare: F) -> bool where Self: Sized, F: FnMut(&Self::Item, &Self::Item) -> bool {
        let Some(mut previous) = self.next() else { return true };
        while let Some(item) = self.next() {
            if !compare(&previous, &item) { return false }
            previous = item;
        }
        true
    }

    fn is_sorted_by_key<F, K>(self, f: F) -> bool where Self: Sized, F: FnMut(Self::Item) -> K, K: PartialOrd {
        self.map(f).is_sorted()
    }
}

fn lexicographic<A: Iterator, B: Iterator>(
    mut left: A,
    mut right: B,
    mut compare: impl FnMut(A::Item, B::Item) -> Option<Ordering>,
) -> Option<Ordering> {
    loop {
        match (left.next(), right.next()) {
            (None, None) => return Some(Ordering::Equal),
            (None, Some(_)) => return Some(Ordering::Less),
            (Some(_), None) => return Some(Ordering::Greater),
            (Some(a), Some(b)) => match compare(a, b) {
                Some(Ordering::Equal) => {}
                order => return order,
            },
        }
    }
}
