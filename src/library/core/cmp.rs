// Equality and ordering, with their impls for scalars and references.

use self::Ordering::{Equal, Greater, Less};
use crate::core::fmt::Debug;

#[on_unimplemented(message = "can't compare `{Self}` with `{Rhs}`", label = "no implementation for `{Self} == {Rhs}`")]
pub trait PartialEq<Rhs: ?Sized = Self> {
    #[must_use]
    fn eq(&self, other: &Rhs) -> bool;
    #[must_use]
    fn ne(&self, other: &Rhs) -> bool { !self.eq(other) }
}

pub trait Eq: PartialEq<Self> {
    /// Where a derive states its bounds on the fields.
    fn assert_fields_are_eq(&self) {}
}

#[on_unimplemented(
    message = "can't compare `{Self}` with `{Rhs}`",
    label = "no implementation for `{Self} < {Rhs}` and `{Self} > {Rhs}`"
)]
pub trait PartialOrd<Rhs: ?Sized = Self>: PartialEq<Rhs> {
    #[must_use]
    fn partial_cmp(&self, other: &Rhs) -> Option<Ordering>;
    fn lt(&self, other: &Rhs) -> bool { matches!(self.partial_cmp(other), Some(Less)) }
    fn le(&self, other: &Rhs) -> bool { matches!(self.partial_cmp(other), Some(Less | Equal)) }
    fn gt(&self, other: &Rhs) -> bool { matches!(self.partial_cmp(other), Some(Greater)) }
    fn ge(&self, other: &Rhs) -> bool { matches!(self.partial_cmp(other), Some(Greater | Equal)) }
}

pub trait Ord: Eq + PartialOrd<Self> {
    #[must_use]
    fn cmp(&self, other: &Self) -> Ordering;
    #[must_use]
    fn max(self, other: Self) -> Self where Self: Sized { if other < self { self } else { other } }
    #[must_use]
    fn min(self, other: Self) -> Self where Self: Sized { if other < self { other } else { self } }

    #[must_use]
    fn clamp(self, min: Self, max: Self) -> Self where Self: Sized {
        assert!(min <= max);
        if self < min { min } else if self > max { max } else { self }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(i8)]
pub enum Ordering {
    Less = -1,
    Equal = 0,
    Greater = 1,
}

impl Ordering {
    pub const fn is_eq(self) -> bool { self as i8 == 0 }
    pub const fn is_ne(self) -> bool { self as i8 != 0 }
    pub const fn is_lt(self) -> bool { (self as i8) < 0 }
    pub const fn is_gt(self) -> bool { self as i8 > 0 }
    pub const fn is_le(self) -> bool { self as i8 <= 0 }
    pub const fn is_ge(self) -> bool { self as i8 >= 0 }
    pub const fn then(self, other: Ordering) -> Ordering { if let Equal = self { other } else { self } }
    pub fn then_with<F: FnOnce() -> Ordering>(self, f: F) -> Ordering { if let Equal = self { f() } else { self } }

    pub const fn reverse(self) -> Ordering {
        match self {
            Less => Greater,
            Equal => Equal,
            Greater => Less,
        }
    }
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Reverse<T>(pub T);

impl<T: PartialOrd> PartialOrd for Reverse<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { PartialOrd::partial_cmp(&other.0, &self.0) }
    fn lt(&self, other: &Self) -> bool { other.0 < self.0 }
    fn le(&self, other: &Self) -> bool { other.0 <= self.0 }
    fn gt(&self, other: &Self) -> bool { other.0 > self.0 }
    fn ge(&self, other: &Self) -> bool { other.0 >= self.0 }
}

impl<T: Ord> Ord for Reverse<T> {
    fn cmp(&self, other: &Self) -> Ordering { Ord::cmp(&other.0, &self.0) }
}

#[must_use]
pub fn min<T: Ord>(v1: T, v2: T) -> T { Ord::min(v1, v2) }
#[must_use]
pub fn max<T: Ord>(v1: T, v2: T) -> T { Ord::max(v1, v2) }

pub fn min_by<T, F: FnOnce(&T, &T) -> Ordering>(v1: T, v2: T, compare: F) -> T {
    if compare(&v1, &v2).is_le() { v1 } else { v2 }
}

pub fn max_by<T, F: FnOnce(&T, &T) -> Ordering>(v1: T, v2: T, compare: F) -> T {
    if compare(&v1, &v2).is_gt() { v1 } else { v2 }
}

pub fn min_by_key<T, F: FnMut(&T) -> K, K: Ord>(v1: T, v2: T, mut f: F) -> T { if f(&v2) < f(&v1) { v2 } else { v1 } }
pub fn max_by_key<T, F: FnMut(&T) -> K, K: Ord>(v1: T, v2: T, mut f: F) -> T { if f(&v2) < f(&v1) { v1 } else { v2 } }

fn inverted_bounds<T: Debug>(min: T, max: T) -> ! { panic!("min > max. min = {min:?}, max = {max:?}") }

macro_rules! scalar_partial_eq {
    ($($t:ident)*) => {$(
        impl PartialEq for $t {
            fn eq(&self, other: &$t) -> bool { *self == *other }
            fn ne(&self, other: &$t) -> bool { *self != *other }
        }
    )*};
}

macro_rules! scalar_partial_ord {
    ($($t:ident)*) => {$(
        impl PartialOrd for $t {
            fn partial_cmp(&self, other: &$t) -> Option<Ordering> {
                let (a, b) = (*self, *other);
                if a < b { Some(Less) } else if a > b { Some(Greater) } else if a == b { Some(Equal) } else { None }
            }
            fn lt(&self, other: &$t) -> bool { *self < *other }
            fn le(&self, other: &$t) -> bool { *self <= *other }
            fn gt(&self, other: &$t) -> bool { *self > *other }
            fn ge(&self, other: &$t) -> bool { *self >= *other }
        }
    )*};
}

macro_rules! scalar_ord {
    ($($t:ident)*) => {$(
        impl Eq for $t {}
        impl Ord for $t {
            fn cmp(&self, other: &$t) -> Ordering {
                let (a, b) = (*self, *other);
                if a < b { Less } else if a > b { Greater } else { Equal }
            }
            fn max(self, other: $t) -> $t { if other < self { self } else { other } }
            fn min(self, other: $t) -> $t { if other < self { other } else { self } }
            fn clamp(self, min: $t, max: $t) -> $t {
                if min > max { inverted_bounds(min, max) }
                if self < min { min } else if self > max { max } else { self }
            }
        }
    )*};
}

/// For types with at most one value.
macro_rules! always_equal {
    ($($t:ty),*) => {$(
        impl Eq for $t {}
        impl PartialEq for $t {
            fn eq(&self, _: &$t) -> bool { true }
        }
        impl PartialOrd for $t {
            fn partial_cmp(&self, _: &$t) -> Option<Ordering> { Some(Equal) }
        }
        impl Ord for $t {
            fn cmp(&self, _: &$t) -> Ordering { Equal }
        }
    )*};
}

macro_rules! references_equal {
    ($($left:ty, $right:ty;)*) => {$(
        impl<'a, 'b, A: ?Sized + PartialEq<B>, B: ?Sized> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { <A as PartialEq<B>>::eq(&**self, &**other) }
            fn ne(&self, other: &$right) -> bool { <A as PartialEq<B>>::ne(&**self, &**other) }
        }
    )*};
}

macro_rules! references_ordered {
    ($($left:ty, $right:ty;)*) => {$(
        impl<'a, 'b, A: ?Sized + PartialOrd<B>, B: ?Sized> PartialOrd<$right> for $left {
            fn partial_cmp(&self, other: &$right) -> Option<Ordering> { A::partial_cmp(&**self, &**other) }
            fn lt(&self, other: &$right) -> bool { A::lt(&**self, &**other) }
            fn le(&self, other: &$right) -> bool { A::le(&**self, &**other) }
            fn gt(&self, other: &$right) -> bool { A::gt(&**self, &**other) }
            fn ge(&self, other: &$right) -> bool { A::ge(&**self, &**other) }
        }
        impl<'a, A: ?Sized + Eq> Eq for $left {}
        impl<'a, A: ?Sized + Ord> Ord for $left {
            fn cmp(&self, other: &Self) -> Ordering { A::cmp(&**self, &**other) }
        }
    )*};
}

#[impls_of(PartialEq)]
scalar_partial_eq!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64 bool char);
#[impls_of(PartialOrd)]
scalar_partial_ord!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64 bool char);
#[impls_of(Eq, Ord)]
scalar_ord!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize bool char);
#[impls_of(PartialEq, Eq, PartialOrd, Ord)]
always_equal!((), !);
#[impls_of(PartialEq)]
references_equal!(&'a A, &'b B; &'a mut A, &'b mut B; &'a A, &'b mut B; &'a mut A, &'b B;);
#[impls_of(Eq, PartialOrd, Ord)]
references_ordered!(&'a A, &'b B; &'a mut A, &'b mut B;);
