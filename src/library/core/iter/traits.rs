// The traits around `Iterator`: converting to it, collecting from it, and its refinements.

use super::SizeHint;
use crate::core::ops::Try;

#[type_path = "core::iter::traits::collect"]
#[skip_during_method_dispatch(array, boxed_slice)]
#[on_unimplemented(message = "`{Self}` is not an iterator", label = "`{Self}` is not an iterator")]
pub trait IntoIterator {
    type Item;
    type IntoIter: Iterator<Item = Self::Item>;
    fn into_iter(self) -> Self::IntoIter;

    /// How many items any value of this type yields, which sharpens the size hint of `flatten`.
    #[unstable(feature = "iterator_internals")]
    fn size_hint_of_type() -> SizeHint where Self: Sized { (0, None) }
}

impl<I: Iterator> IntoIterator for I {
    type Item = I::Item;
    type IntoIter = I;
    fn into_iter(self) -> I { self }
}

#[on_unimplemented(
    message = "a value of type `{Self}` cannot be built from an iterator over elements of type `{A}`",
    label = "value of type `{Self}` cannot be built from `std::iter::Iterator<Item={A}>`"
)]
pub trait FromIterator<A>: Sized {
    fn from_iter<T: IntoIterator<Item = A>>(iter: T) -> Self;
}

pub trait Extend<A> {
    fn extend<T: IntoIterator<Item = A>>(&mut self, iter: T);
    #[unstable(feature = "extend_one")]
    fn extend_one(&mut self, item: A) { self.extend(Some(item)) }
    #[unstable(feature = "extend_one")]
    fn extend_reserve(&mut self, _additional: usize) {}
}

impl FromIterator<()> for () {
    fn from_iter<T: IntoIterator<Item = ()>>(iter: T) { for () in iter {} }
}

impl Extend<()> for () {
    fn extend<T: IntoIterator<Item = ()>>(&mut self, iter: T) { for () in iter {} }
}

#[type_path = "core::iter::traits::double_ended"]
pub trait DoubleEndedIterator: Iterator {
    fn next_back(&mut self) -> Option<Self::Item>;

    fn nth_back(&mut self, mut n: usize) -> Option<Self::Item> {
        while n > 0 {
            some!(self.next_back());
            n -= 1;
        }
        self.next_back()
    }

    fn try_rfold<B, F, R>(&mut self, init: B, mut f: F) -> R
    where Self: Sized, F: FnMut(B, Self::Item) -> R, R: Try<Output = B> {
        let mut total = init;
        while let Some(item) = self.next_back() { total = f(total, item)? }
        R::from_output(total)
    }

    fn rfold<B, F>(mut self, init: B, mut f: F) -> B where Self: Sized, F: FnMut(B, Self::Item) -> B {
        let mut total = init;
        while let Some(item) = self.next_back() { total = f(total, item) }
        total
    }

    fn rfind<P>(&mut self, mut predicate: P) -> Option<Self::Item> where Self: Sized, P: FnMut(&Self::Item) -> bool {
        loop {
            let item = some!(self.next_back());
            if predicate(&item) { return Some(item) }
        }
    }
}

#[type_path = "core::iter::traits::exact_size"]
pub trait ExactSizeIterator: Iterator {
    fn len(&self) -> usize {
        let (lower, upper) = self.size_hint();
        match upper {
            Some(upper) if upper == lower => lower,
            _ => inexact(lower, upper),
        }
    }

    #[unstable(feature = "exact_size_is_empty")]
    fn is_empty(&self) -> bool { self.len() == 0 }
}

fn inexact(lower: usize, upper: Option<usize>) -> ! {
    panic!("assertion `left == right` failed\n  left: {upper:?}\n right: Some({lower})")
}

#[type_path = "core::iter::traits::marker"]
pub trait FusedIterator: Iterator {}

impl<I: Iterator + ?Sized> Iterator for &mut I {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> { I::next(&mut **self) }
    fn size_hint(&self) -> SizeHint { I::size_hint(&**self) }
    fn nth(&mut self, n: usize) -> Option<I::Item> { I::nth(&mut **self, n) }
}

impl<I: DoubleEndedIterator + ?Sized> DoubleEndedIterator for &mut I {
    fn next_back(&mut self) -> Option<I::Item> { I::next_back(&mut **self) }
    fn nth_back(&mut self, n: usize) -> Option<I::Item> { I::nth_back(&mut **self, n) }
}

impl<I: ExactSizeIterator + ?Sized> ExactSizeIterator for &mut I {
    fn len(&self) -> usize { I::len(&**self) }
}

impl<I: FusedIterator + ?Sized> FusedIterator for &mut I {}
