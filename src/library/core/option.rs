// A value that may be absent.

use crate::core::convert::Infallible;
use crate::core::iter::{FusedIterator, Product, Sum, until_failure};
use crate::core::ops::{ControlFlow, Deref, DerefMut, FromResidual, Try};
use crate::core::pin::Pin;
use crate::core::{intrinsics, mem, panicking, slice};

#[derive(Debug, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Option<T> {
    None,
    Some(T),
}

impl<T> Option<T> {
    #[must_use]
    pub const fn is_some(&self) -> bool { matches!(*self, Some(_)) }
    #[must_use]
    pub const fn is_none(&self) -> bool { matches!(*self, None) }
    pub fn is_some_and(self, f: impl FnOnce(T) -> bool) -> bool { match self { Some(x) => f(x), None => false } }
    pub fn is_none_or(self, f: impl FnOnce(T) -> bool) -> bool { match self { Some(x) => f(x), None => true } }

    pub const fn as_ref(&self) -> Option<&T> { match self { Some(x) => Some(x), None => None } }
    pub const fn as_mut(&mut self) -> Option<&mut T> { match self { Some(x) => Some(x), None => None } }
    pub const fn as_slice(&self) -> &[T] { match self { Some(x) => slice::from_ref(x), None => &[] } }
    pub const fn as_mut_slice(&mut self) -> &mut [T] { match self { Some(x) => slice::from_mut(x), None => &mut [] } }

    pub const fn as_pin_ref(self: Pin<&Self>) -> Option<Pin<&T>> {
        unsafe { Some(Pin::new_unchecked(some!(Pin::get_ref(self)))) }
    }

    pub const fn as_pin_mut(self: Pin<&mut Self>) -> Option<Pin<&mut T>> {
        unsafe { Some(Pin::new_unchecked(some!(Pin::get_unchecked_mut(self)))) }
    }

    pub fn as_deref(&self) -> Option<&T::Target> where T: Deref {
        match self { Some(x) => Some(T::deref(x)), None => None }
    }

    pub fn as_deref_mut(&mut self) -> Option<&mut T::Target> where T: DerefMut {
        match self { Some(x) => Some(T::deref_mut(x)), None => None }
    }

    pub const fn expect(self, msg: &str) -> T { match self { Some(x) => x, None => expect_failed(msg) } }

    pub const fn unwrap(self) -> T {
        match self { Some(x) => x, None => panicking::panic("called `Option::unwrap()` on a `None` value") }
    }

    pub const unsafe fn unwrap_unchecked(self) -> T {
        match self {
            Some(x) => x,
            None => unsafe { intrinsics::undefined_behavior("Option::unwrap_unchecked requires a `Some` value") },
        }
    }

    pub fn unwrap_or(self, default: T) -> T { match self { Some(x) => x, None => default } }
    pub fn unwrap_or_else<F: FnOnce() -> T>(self, f: F) -> T { match self { Some(x) => x, None => f() } }
    pub fn unwrap_or_default(self) -> T where T: Default { match self { Some(x) => x, None => T::default() } }

    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> Option<U> { match self { Some(x) => Some(f(x)), None => None } }
    pub fn map_or<U, F: FnOnce(T) -> U>(self, default: U, f: F) -> U { match self { Some(x) => f(x), None => default } }

    pub fn map_or_else<U, D: FnOnce() -> U, F: FnOnce(T) -> U>(self, default: D, f: F) -> U {
        match self { Some(x) => f(x), None => default() }
    }

    pub fn inspect<F: FnOnce(&T)>(self, f: F) -> Self {
        if let Some(x) = &self { f(x) }
        self
    }

    pub fn ok_or<E>(self, err: E) -> Result<T, E> { match self { Some(x) => Ok(x), None => Err(err) } }

    pub fn ok_or_else<E, F: FnOnce() -> E>(self, err: F) -> Result<T, E> {
        match self { Some(x) => Ok(x), None => Err(err()) }
    }

    pub fn iter(&self) -> Iter<'_, T> { Iter { inner: Item { opt: self.as_ref() } } }
    pub fn iter_mut(&mut self) -> IterMut<'_, T> { IterMut { inner: Item { opt: self.as_mut() } } }

    pub fn and<U>(self, optb: Option<U>) -> Option<U> { match self { Some(_) => optb, None => None } }

    pub fn and_then<U, F: FnOnce(T) -> Option<U>>(self, f: F) -> Option<U> {
        match self { Some(x) => f(x), None => None }
    }

    pub fn or(self, optb: Option<T>) -> Option<T> { match self { Some(x) => Some(x), None => optb } }
    pub fn or_else<F: FnOnce() -> Option<T>>(self, f: F) -> Option<T> { match self { Some(x) => Some(x), None => f() } }

    pub fn filter<P: FnOnce(&T) -> bool>(self, predicate: P) -> Self {
        let x = some!(self);
        if predicate(&x) { Some(x) } else { None }
    }

    pub fn xor(self, optb: Option<T>) -> Option<T> {
        match (self, optb) {
            (Some(x), None) => Some(x),
            (None, Some(x)) => Some(x),
            _ => None,
        }
    }

    pub fn zip<U>(self, other: Option<U>) -> Option<(T, U)> {
        match (self, other) { (Some(a), Some(b)) => Some((a, b)), _ => None }
    }

    pub fn insert(&mut self, value: T) -> &mut T {
        *self = Some(value);
        self.as_mut().unwrap()
    }

    pub fn get_or_insert(&mut self, value: T) -> &mut T { self.get_or_insert_with(|| value) }
    pub fn get_or_insert_default(&mut self) -> &mut T where T: Default { self.get_or_insert_with(T::default) }

    pub fn get_or_insert_with<F: FnOnce() -> T>(&mut self, f: F) -> &mut T {
        if let None = self { *self = Some(f()) }
        self.as_mut().unwrap()
    }

    pub const fn take(&mut self) -> Option<T> {
        unsafe {
            let old = intrinsics::read(&raw const *self);
            intrinsics::write(&raw mut *self, None);
            old
        }
    }

    pub fn take_if<P: FnOnce(&mut T) -> bool>(&mut self, predicate: P) -> Option<T> {
        if predicate(some!(self.as_mut())) { self.take() } else { None }
    }

    pub const fn replace(&mut self, value: T) -> Option<T> { mem::replace(self, Some(value)) }
}

const fn expect_failed(msg: &str) -> ! { panic!("{}", msg) }

impl<T, U> Option<(T, U)> {
    pub fn unzip(self) -> (Option<T>, Option<U>) {
        match self { Some((a, b)) => (Some(a), Some(b)), None => (None, None) }
    }
}

impl<T> Option<&T> {
    pub const fn copied(self) -> Option<T> where T: Copy { match self { Some(x) => Some(*x), None => None } }
    pub fn cloned(self) -> Option<T> where T: Clone { match self { Some(x) => Some(T::clone(x)), None => None } }
}

impl<T> Option<&mut T> {
    pub const fn copied(self) -> Option<T> where T: Copy { match self { Some(x) => Some(*x), None => None } }
    pub fn cloned(self) -> Option<T> where T: Clone { match self { Some(x) => Some(T::clone(x)), None => None } }
}

impl<T, E> Option<Result<T, E>> {
    pub const fn transpose(self) -> Result<Option<T>, E> {
        match self {
            Some(Ok(x)) => Ok(Some(x)),
            Some(Err(error)) => Err(error),
            None => Ok(None),
        }
    }
}

impl<T> Option<Option<T>> {
    pub const fn flatten(self) -> Option<T> { some!(self) }
}

impl<T: Clone> Clone for Option<T> {
    fn clone(&self) -> Self { match self { Some(x) => Some(T::clone(x)), None => None } }

    fn clone_from(&mut self, source: &Self) {
        match (self, source) {
            (Some(to), Some(from)) => T::clone_from(to, from),
            (to, from) => *to = from.clone(),
        }
    }
}

impl<T> Default for Option<T> {
    fn default() -> Self { None }
}

impl<T> From<T> for Option<T> {
    fn from(value: T) -> Self { Some(value) }
}

impl<'a, T> From<&'a Option<T>> for Option<&'a T> {
    fn from(option: &'a Option<T>) -> Self { option.as_ref() }
}

impl<'a, T> From<&'a mut Option<T>> for Option<&'a mut T> {
    fn from(option: &'a mut Option<T>) -> Self { option.as_mut() }
}

impl<T> Try for Option<T> {
    type Output = T;
    type Residual = Option<Infallible>;
    fn from_output(output: T) -> Self { Some(output) }

    fn branch(self) -> ControlFlow<Option<Infallible>, T> {
        match self { Some(x) => ControlFlow::Continue(x), None => ControlFlow::Break(None) }
    }
}

impl<T> FromResidual<Option<Infallible>> for Option<T> {
    fn from_residual(_: Option<Infallible>) -> Self { None }
}

impl<A, V: FromIterator<A>> FromIterator<Option<A>> for Option<V> {
    fn from_iter<I: IntoIterator<Item = Option<A>>>(iter: I) -> Self {
        until_failure(iter.into_iter(), |values| V::from_iter(values))
    }
}

impl<T: Sum<U>, U> Sum<Option<U>> for Option<T> {
    fn sum<I: Iterator<Item = Option<U>>>(iter: I) -> Self { until_failure(iter, |values| T::sum(values)) }
}

impl<T: Product<U>, U> Product<Option<U>> for Option<T> {
    fn product<I: Iterator<Item = Option<U>>>(iter: I) -> Self { until_failure(iter, |values| T::product(values)) }
}

impl<T> IntoIterator for Option<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> IntoIter<T> { IntoIter { inner: Item { opt: self } } }
    fn size_hint_of_type() -> (usize, Option<usize>) { (0, Some(1)) }
}

impl<'a, T> IntoIterator for &'a Option<T> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Iter<'a, T> { self.iter() }
    fn size_hint_of_type() -> (usize, Option<usize>) { (0, Some(1)) }
}

impl<'a, T> IntoIterator for &'a mut Option<T> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;
    fn into_iter(self) -> IterMut<'a, T> { self.iter_mut() }
    fn size_hint_of_type() -> (usize, Option<usize>) { (0, Some(1)) }
}

#[derive(Debug, Clone)]
pub(crate) struct Item<A> {
    pub(crate) opt: Option<A>,
}

#[derive(Debug)]
pub struct Iter<'a, A: 'a> {
    inner: Item<&'a A>,
}

#[derive(Debug)]
pub struct IterMut<'a, A: 'a> {
    inner: Item<&'a mut A>,
}

#[derive(Debug, Clone)]
pub struct IntoIter<A> {
    pub(crate) inner: Item<A>,
}

impl<A> Clone for Iter<'_, A> {
    fn clone(&self) -> Self { Iter { inner: Item { opt: self.inner.opt } } }
}

#[impls_of(Iterator, DoubleEndedIterator, ExactSizeIterator, FusedIterator)]
yields_option! {
    ['a, A] Iter<'a, A> => &'a A, inner.opt;
    ['a, A] IterMut<'a, A> => &'a mut A, inner.opt;
    [A] IntoIter<A> => A, inner.opt;
}
