// Arrays: building them, and the traits that they take from slices.

mod iter;

pub use self::iter::IntoIter;

use crate::core::borrow::{Borrow, BorrowMut};
use crate::core::cmp::Ordering;
use crate::core::convert::Infallible;
use crate::core::fmt::{self, Debug, Formatter};
use crate::core::mem::{MaybeUninit, PartlyWritten};
use crate::core::ops::{Index, IndexMut};
use crate::core::{intrinsics, slice};

pub fn from_fn<T, const N: usize, F: FnMut(usize) -> T>(mut f: F) -> [T; N] {
    let mut array = MaybeUninit::<[T; N]>::uninit();
    let mut written = PartlyWritten { start: &raw mut array as *mut T, len: 0 };
    while written.len < N {
        let value = f(written.len);
        unsafe { written.push(value) }
    }
    intrinsics::forget(written);
    unsafe { array.assume_init() }
}

pub fn repeat<T: Clone, const N: usize>(val: T) -> [T; N] {
    let mut values = crate::core::iter::repeat_n(val, N);
    from_fn(|_| values.next().unwrap())
}

pub const fn from_ref<T>(s: &T) -> &[T; 1] { unsafe { &*(s as *const T as *const [T; 1]) } }
pub const fn from_mut<T>(s: &mut T) -> &mut [T; 1] { unsafe { &mut *(s as *mut T as *mut [T; 1]) } }

impl<T, const N: usize> [T; N] {
    pub const fn as_slice(&self) -> &[T] { self }
    pub const fn as_mut_slice(&mut self) -> &mut [T] { self }
    pub const fn each_ref(&self) -> [&T; N] { unsafe { intrinsics::transmute_unchecked(addresses(self)) } }

    pub const fn each_mut(&mut self) -> [&mut T; N] {
        unsafe { intrinsics::transmute_unchecked(addresses(self as *mut Self)) }
    }

    pub fn map<F: FnMut(T) -> U, U>(self, mut f: F) -> [U; N] {
        let mut elements = IntoIter::new(self);
        from_fn(|_| f(elements.next().unwrap()))
    }
}

const unsafe fn addresses<T, const N: usize>(array: *const [T; N]) -> [*const T; N] {
    let (mut addresses, mut index) = ([array as *const T; N], 0);
    while index < N {
        addresses[index] = unsafe { intrinsics::add(array as *const T, index) };
        index += 1;
    }
    addresses
}

impl<T: Copy, const N: usize> Copy for [T; N] {}

impl<T: Clone, const N: usize> Clone for [T; N] {
    fn clone(&self) -> Self {
        if intrinsics::is_plain_scalar::<T>() {
            unsafe { intrinsics::read(self) }
        } else {
            from_fn(|index| T::clone(&self[index]))
        }
    }

    fn clone_from(&mut self, source: &Self) { self.clone_from_slice(source) }
}

impl<T> Default for [T; 0] {
    fn default() -> Self { [] }
}

macro_rules! defaults {
    ($($len:literal)*) => {$(
        impl<T: Default> Default for [T; $len] {
            fn default() -> Self { from_fn(|_| T::default()) }
        }
    )*};
}

#[impls_of(Default)]
defaults!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32);

impl<T: Debug, const N: usize> Debug for [T; N] {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { <[T] as Debug>::fmt(self, f) }
}

impl<T, I, const N: usize> Index<I> for [T; N] where [T]: Index<I> {
    type Output = <[T] as Index<I>>::Output;
    fn index(&self, index: I) -> &Self::Output { <[T] as Index<I>>::index(self, index) }
}

impl<T, I, const N: usize> IndexMut<I> for [T; N] where [T]: IndexMut<I> {
    fn index_mut(&mut self, index: I) -> &mut Self::Output { <[T] as IndexMut<I>>::index_mut(self, index) }
}

impl<T, const N: usize> AsRef<[T]> for [T; N] {
    fn as_ref(&self) -> &[T] { self }
}

impl<T, const N: usize> AsMut<[T]> for [T; N] {
    fn as_mut(&mut self) -> &mut [T] { self }
}

impl<T, const N: usize> Borrow<[T]> for [T; N] {
    fn borrow(&self) -> &[T] { self }
}

impl<T, const N: usize> BorrowMut<[T]> for [T; N] {
    fn borrow_mut(&mut self) -> &mut [T] { self }
}

macro_rules! equal_as_slices {
    ($($left:ty, $right:ty;)*) => {$(
        impl<T: PartialEq<U>, U, const N: usize> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { <[T] as PartialEq<[U]>>::eq(self, other) }
        }
    )*};
}

#[impls_of(PartialEq)]
equal_as_slices! {
    [T; N], [U; N];
    [T; N], [U];
    [T; N], &[U];
    [T; N], &mut [U];
    [T], [U; N];
    &[T], [U; N];
    &mut [T], [U; N];
}

impl<T: Eq, const N: usize> Eq for [T; N] {}

impl<T: PartialOrd, const N: usize> PartialOrd for [T; N] {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { <[T] as PartialOrd>::partial_cmp(self, other) }
}

impl<T: Ord, const N: usize> Ord for [T; N] {
    fn cmp(&self, other: &Self) -> Ordering { <[T] as Ord>::cmp(self, other) }
}

impl<'a, T, const N: usize> IntoIterator for &'a [T; N] {
    type Item = &'a T;
    type IntoIter = slice::Iter<'a, T>;
    fn into_iter(self) -> slice::Iter<'a, T> { self.iter() }
    fn size_hint_of_type() -> (usize, Option<usize>) { (N, Some(N)) }
}

impl<'a, T, const N: usize> IntoIterator for &'a mut [T; N] {
    type Item = &'a mut T;
    type IntoIter = slice::IterMut<'a, T>;
    fn into_iter(self) -> slice::IterMut<'a, T> { self.iter_mut() }
    fn size_hint_of_type() -> (usize, Option<usize>) { (N, Some(N)) }
}

#[derive(Debug, Clone, Copy)]
pub struct TryFromSliceError(());

impl fmt::Display for TryFromSliceError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.pad("could not convert slice to array") }
}

impl From<Infallible> for TryFromSliceError {
    fn from(never: Infallible) -> Self { match never {} }
}

impl<T: Copy, const N: usize> TryFrom<&[T]> for [T; N] {
    type Error = TryFromSliceError;

    fn try_from(slice: &[T]) -> Result<Self, TryFromSliceError> {
        slice.as_array().copied().ok_or(TryFromSliceError(()))
    }
}

impl<T: Copy, const N: usize> TryFrom<&mut [T]> for [T; N] {
    type Error = TryFromSliceError;
    fn try_from(slice: &mut [T]) -> Result<Self, TryFromSliceError> { Self::try_from(&*slice) }
}

impl<'a, T, const N: usize> TryFrom<&'a [T]> for &'a [T; N] {
    type Error = TryFromSliceError;
    fn try_from(slice: &'a [T]) -> Result<Self, TryFromSliceError> { slice.as_array().ok_or(TryFromSliceError(())) }
}

impl<'a, T, const N: usize> TryFrom<&'a mut [T]> for &'a mut [T; N] {
    type Error = TryFromSliceError;

    fn try_from(slice: &'a mut [T]) -> Result<Self, TryFromSliceError> {
        slice.as_mut_array().ok_or(TryFromSliceError(()))
    }
}
