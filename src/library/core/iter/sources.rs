// Iterators made from a value or a closure.

use super::{FusedIterator, SizeHint};
use crate::core::fmt::{self, Debug, Formatter};
use crate::core::marker::PhantomData;
use crate::core::option;

#[type_path = "core::iter::sources::empty"]
pub struct Empty<T>(PhantomData<fn() -> T>);

pub const fn empty<T>() -> Empty<T> { Empty(PhantomData) }

impl<T> Iterator for Empty<T> {
    type Item = T;
    fn next(&mut self) -> Option<T> { None }
    fn size_hint(&self) -> SizeHint { (0, Some(0)) }
}

impl<T> DoubleEndedIterator for Empty<T> {
    fn next_back(&mut self) -> Option<T> { None }
}

impl<T> Clone for Empty<T> {
    fn clone(&self) -> Self { empty() }
}

impl<T> Default for Empty<T> {
    fn default() -> Self { empty() }
}

impl<T> Debug for Empty<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.write_str("Empty") }
}

impl<T> ExactSizeIterator for Empty<T> {}
impl<T> FusedIterator for Empty<T> {}

#[derive(Debug, Clone)]
#[type_path = "core::iter::sources::once"]
pub struct Once<T> {
    inner: option::IntoIter<T>,
}

pub fn once<T>(value: T) -> Once<T> { Once { inner: Some(value).into_iter() } }

#[impls_of(Iterator, DoubleEndedIterator, ExactSizeIterator, FusedIterator)]
yields_option!([T] Once<T> => T, inner.inner.opt;);

#[derive(Clone)]
#[type_path = "core::iter::sources::once_with"]
pub struct OnceWith<F>(Option<F>);

pub fn once_with<A, F: FnOnce() -> A>(make: F) -> OnceWith<F> { OnceWith(Some(make)) }

impl<A, F: FnOnce() -> A> Iterator for OnceWith<F> {
    type Item = A;
    fn next(&mut self) -> Option<A> { Some(some!(self.0.take())()) }
    fn size_hint(&self) -> SizeHint { self.0.iter().size_hint() }
}

impl<A, F: FnOnce() -> A> DoubleEndedIterator for OnceWith<F> {
    fn next_back(&mut self) -> Option<A> { self.next() }
}

impl<F> Debug for OnceWith<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(if self.0.is_some() { "OnceWith(Some(_))" } else { "OnceWith(None)" })
    }
}

impl<A, F: FnOnce() -> A> ExactSizeIterator for OnceWith<F> {}
impl<A, F: FnOnce() -> A> FusedIterator for OnceWith<F> {}

#[derive(Debug, Clone)]
#[type_path = "core::iter::sources::repeat"]
pub struct Repeat<A> {
    element: A,
}

pub fn repeat<T: Clone>(element: T) -> Repeat<T> { Repeat { element } }

impl<A: Clone> Iterator for Repeat<A> {
    type Item = A;
    fn next(&mut self) -> Option<A> { Some(A::clone(&self.element)) }
    fn size_hint(&self) -> SizeHint { (usize::MAX, None) }
    fn nth(&mut self, _: usize) -> Option<A> { self.next() }
    fn last(self) -> Option<A> { panic!("iterator is infinite") }
    fn count(self) -> usize { panic!("iterator is infinite") }
}

impl<A: Clone> DoubleEndedIterator for Repeat<A> {
    fn next_back(&mut self) -> Option<A> { self.next() }
    fn nth_back(&mut self, _: usize) -> Option<A> { self.next() }
}

impl<A: Clone> FusedIterator for Repeat<A> {}

#[derive(Debug, Clone)]
#[type_path = "core::iter::sources::repeat_n"]
pub struct RepeatN<A> {
    count: usize,
    element: Option<A>,
}

pub fn repeat_n<T: Clone>(element: T, count: usize) -> RepeatN<T> {
    RepeatN { count, element: if count > 0 { Some(element) } else { None } }
}

impl<A: Clone> Iterator for RepeatN<A> {
    type Item = A;
    fn next(&mut self) -> Option<A> { self.nth(0) }
    fn size_hint(&self) -> SizeHint { (self.count, Some(self.count)) }
    fn last(self) -> Option<A> { self.element }
    fn count(self) -> usize { self.count }

    fn nth(&mut self, n: usize) -> Option<A> {
        if n >= self.count {
            (self.count, self.element) = (0, None);
            return None;
        }
        self.count -= n + 1;
        if self.count == 0 { self.element.take() } else { self.element.clone() }
    }
}

impl<A: Clone> DoubleEndedIterator for RepeatN<A> {
    fn next_back(&mut self) -> Option<A> { self.nth(0) }
    fn nth_back(&mut self, n: usize) -> Option<A> { self.nth(n) }
}

impl<A: Clone> ExactSizeIterator for RepeatN<A> {}
impl<A: Clone> FusedIterator for RepeatN<A> {}

#[derive(Clone, Copy)]
#[type_path = "core::iter::sources::repeat_with"]
pub struct RepeatWith<F>(F);

pub fn repeat_with<A, F: FnMut() -> A>(repeater: F) -> RepeatWith<F> { RepeatWith(repeater) }

impl<A, F: FnMut() -> A> Iterator for RepeatWith<F> {
    type Item = A;
    fn next(&mut self) -> Option<A> { Some((self.0)()) }
    fn size_hint(&self) -> SizeHint { (usize::MAX, None) }
}

impl<F> Debug for RepeatWith<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.write_str("RepeatWith { .. }") }
}

impl<A, F: FnMut() -> A> FusedIterator for RepeatWith<F> {}

#[derive(Clone)]
#[type_path = "core::iter::sources::from_fn"]
pub struct FromFn<F>(F);

pub fn from_fn<T, F: FnMut() -> Option<T>>(f: F) -> FromFn<F> { FromFn(f) }

impl<T, F: FnMut() -> Option<T>> Iterator for FromFn<F> {
    type Item = T;
    fn next(&mut self) -> Option<T> { (self.0)() }
}

impl<F> Debug for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.write_str("FromFn") }
}

#[derive(Clone)]
#[type_path = "core::iter::sources::successors"]
pub struct Successors<T, F> {
    next: Option<T>,
    succ: F,
}

pub fn successors<T, F: FnMut(&T) -> Option<T>>(first: Option<T>, succ: F) -> Successors<T, F> {
    Successors { next: first, succ }
}

impl<T, F: FnMut(&T) -> Option<T>> Iterator for Successors<T, F> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        let item = some!(self.next.take());
        self.next = (self.succ)(&item);
        Some(item)
    }

    fn size_hint(&self) -> SizeHint { if self.next.is_some() { (1, None) } else { (0, Some(0)) } }
}

impl<T, F: FnMut(&T) -> Option<T>> FusedIterator for Successors<T, F> {}

#[impls_of(Debug)]
debug_fields!([T: Debug, F] Successors<T, F> { next });
