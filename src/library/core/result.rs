// Success with a value, or failure with an error.

use crate::core::convert::Infallible;
use crate::core::fmt::Debug;
use crate::core::intrinsics;
use crate::core::iter::{FusedIterator, Product, Sum, until_failure};
use crate::core::ops::{ControlFlow, Deref, DerefMut, FromResidual, Try};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[must_use = "this `Result` may be an `Err` variant, which should be handled"]
pub enum Result<T, E> {
    Ok(T),
    Err(E),
}

impl<T, E> Result<T, E> {
    #[must_use]
    pub const fn is_ok(&self) -> bool { matches!(*self, Ok(_)) }
    #[must_use]
    pub const fn is_err(&self) -> bool { matches!(*self, Err(_)) }
    pub fn is_ok_and<F: FnOnce(T) -> bool>(self, f: F) -> bool { match self { Ok(x) => f(x), Err(_) => false } }
    pub fn is_err_and<F: FnOnce(E) -> bool>(self, f: F) -> bool { match self { Ok(_) => false, Err(e) => f(e) } }
    pub fn ok(self) -> Option<T> { match self { Ok(x) => Some(x), Err(_) => None } }
    pub fn err(self) -> Option<E> { match self { Ok(_) => None, Err(e) => Some(e) } }

    pub const fn as_ref(&self) -> Result<&T, &E> { match self { Ok(x) => Ok(x), Err(e) => Err(e) } }
    pub const fn as_mut(&mut self) -> Result<&mut T, &mut E> { match self { Ok(x) => Ok(x), Err(e) => Err(e) } }
    pub fn as_deref(&self) -> Result<&T::Target, &E> where T: Deref { Ok(T::deref(ok!(self))) }
    pub fn as_deref_mut(&mut self) -> Result<&mut T::Target, &mut E> where T: DerefMut { Ok(T::deref_mut(ok!(self))) }

    pub fn map<U, F: FnOnce(T) -> U>(self, op: F) -> Result<U, E> {
        match self { Ok(x) => Ok(op(x)), Err(e) => Err(e) }
    }

    pub fn map_or<U, F: FnOnce(T) -> U>(self, default: U, f: F) -> U { match self { Ok(x) => f(x), Err(_) => default } }

    pub fn map_or_else<U, D: FnOnce(E) -> U, F: FnOnce(T) -> U>(self, default: D, f: F) -> U {
        match self { Ok(x) => f(x), Err(e) => default(e) }
    }

    pub fn map_err<F, O: FnOnce(E) -> F>(self, op: O) -> Result<T, F> {
        match self { Ok(x) => Ok(x), Err(e) => Err(op(e)) }
    }

    pub fn inspect<F: FnOnce(&T)>(self, f: F) -> Self {
        if let Ok(x) = &self { f(x) }
        self
    }

    pub fn inspect_err<F: FnOnce(&E)>(self, f: F) -> Self {
        if let Err(e) = &self { f(e) }
        self
    }

    pub fn iter(&self) -> Iter<'_, T> { Iter { inner: self.as_ref().ok() } }
    pub fn iter_mut(&mut self) -> IterMut<'_, T> { IterMut { inner: self.as_mut().ok() } }

    pub fn expect(self, msg: &str) -> T where E: Debug { match self { Ok(x) => x, Err(e) => unwrap_failed(msg, &e) } }

    pub fn expect_err(self, msg: &str) -> E where T: Debug {
        match self { Ok(x) => unwrap_failed(msg, &x), Err(e) => e }
    }

    pub fn unwrap(self) -> T where E: Debug {
        match self { Ok(x) => x, Err(e) => unwrap_failed("called `Result::unwrap()` on an `Err` value", &e) }
    }

    pub fn unwrap_err(self) -> E where T: Debug {
        match self { Ok(x) => unwrap_failed("called `Result::unwrap_err()` on an `Ok` value", &x), Err(e) => e }
    }

    pub fn unwrap_or(self, default: T) -> T { match self { Ok(x) => x, Err(_) => default } }
    pub fn unwrap_or_else<F: FnOnce(E) -> T>(self, op: F) -> T { match self { Ok(x) => x, Err(e) => op(e) } }
    pub fn unwrap_or_default(self) -> T where T: Default { match self { Ok(x) => x, Err(_) => T::default() } }

    pub unsafe fn unwrap_unchecked(self) -> T {
        match self {
            Ok(x) => x,
            Err(_) => unsafe { intrinsics::undefined_behavior("Result::unwrap_unchecked requires an `Ok` value") },
        }
    }

    pub unsafe fn unwrap_err_unchecked(self) -> E {
        match self {
            Ok(_) => unsafe { intrinsics::undefined_behavior("Result::unwrap_err_unchecked requires an `Err` value") },
            Err(e) => e,
        }
    }

    pub fn and<U>(self, res: Result<U, E>) -> Result<U, E> { match self { Ok(_) => res, Err(e) => Err(e) } }
    pub fn or<F>(self, res: Result<T, F>) -> Result<T, F> { match self { Ok(x) => Ok(x), Err(_) => res } }

    pub fn and_then<U, F: FnOnce(T) -> Result<U, E>>(self, op: F) -> Result<U, E> {
        match self { Ok(x) => op(x), Err(e) => Err(e) }
    }

    pub fn or_else<F, O: FnOnce(E) -> Result<T, F>>(self, op: O) -> Result<T, F> {
        match self { Ok(x) => Ok(x), Err(e) => op(e) }
    }
}

fn unwrap_failed(msg: &str, value: &dyn Debug) -> ! { panic!("{msg}: {value:?}") }

impl<T, E> Result<&T, E> {
    pub const fn copied(self) -> Result<T, E> where T: Copy { Ok(*ok!(self)) }
    pub fn cloned(self) -> Result<T, E> where T: Clone { Ok(T::clone(ok!(self))) }
}

impl<T, E> Result<&mut T, E> {
    pub const fn copied(self) -> Result<T, E> where T: Copy { Ok(*ok!(self)) }
    pub fn cloned(self) -> Result<T, E> where T: Clone { Ok(T::clone(ok!(self))) }
}

impl<T, E> Result<Option<T>, E> {
    pub const fn transpose(self) -> Option<Result<T, E>> {
        match self {
            Ok(Some(x)) => Some(Ok(x)),
            Ok(None) => None,
            Err(e) => Some(Err(e)),
        }
    }
}

impl<T, E> Result<Result<T, E>, E> {
    pub const fn flatten(self) -> Result<T, E> { ok!(self) }
}

impl<T, E> Try for Result<T, E> {
    type Output = T;
    type Residual = Result<Infallible, E>;
    fn from_output(output: T) -> Self { Ok(output) }

    fn branch(self) -> ControlFlow<Result<Infallible, E>, T> {
        match self { Ok(x) => ControlFlow::Continue(x), Err(e) => ControlFlow::Break(Err(e)) }
    }
}

impl<T, E, F: From<E>> FromResidual<Result<Infallible, E>> for Result<T, F> {
    fn from_residual(residual: Result<Infallible, E>) -> Self {
        match residual { Err(e) => Err(F::from(e)), Ok(never) => match never {} }
    }
}

impl<A, E, V: FromIterator<A>> FromIterator<Result<A, E>> for Result<V, E> {
    fn from_iter<I: IntoIterator<Item = Result<A, E>>>(iter: I) -> Self {
        until_failure(iter.into_iter(), |values| V::from_iter(values))
    }
}

impl<T: Sum<U>, U, E> Sum<Result<U, E>> for Result<T, E> {
    fn sum<I: Iterator<Item = Result<U, E>>>(iter: I) -> Self { until_failure(iter, |values| T::sum(values)) }
}

impl<T: Product<U>, U, E> Product<Result<U, E>> for Result<T, E> {
    fn product<I: Iterator<Item = Result<U, E>>>(iter: I) -> Self { until_failure(iter, |values| T::product(values)) }
}

impl<T, E> IntoIterator for Result<T, E> {
    type Item = T;
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> IntoIter<T> { IntoIter { inner: self.ok() } }
    fn size_hint_of_type() -> (usize, Option<usize>) { (0, Some(1)) }
}

impl<'a, T, E> IntoIterator for &'a Result<T, E> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Iter<'a, T> { self.iter() }
    fn size_hint_of_type() -> (usize, Option<usize>) { (0, Some(1)) }
}

impl<'a, T, E> IntoIterator for &'a mut Result<T, E> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;
    fn into_iter(self) -> IterMut<'a, T> { self.iter_mut() }
    fn size_hint_of_type() -> (usize, Option<usize>) { (0, Some(1)) }
}

#[derive(Debug)]
pub struct Iter<'a, T: 'a> {
    inner: Option<&'a T>,
}

#[derive(Debug)]
pub struct IterMut<'a, T: 'a> {
    inner: Option<&'a mut T>,
}

#[derive(Debug, Clone)]
pub struct IntoIter<T> {
    inner: Option<T>,
}

impl<T> Clone for Iter<'_, T> {
    fn clone(&self) -> Self { Iter { inner: self.inner } }
}

#[impls_of(Iterator, DoubleEndedIterator, ExactSizeIterator, FusedIterator)]
yields_option! {
    ['a, T] Iter<'a, T> => &'a T, inner;
    ['a, T] IterMut<'a, T> => &'a mut T, inner;
    [T] IntoIter<T> => T, inner;
}
