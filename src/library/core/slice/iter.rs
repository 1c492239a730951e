// Iterating over a slice's elements. A pointer and a count serve zero-sized types too.

use crate::core::fmt::{self, Debug, Formatter};
use crate::core::intrinsics;
use crate::core::iter::{FusedIterator, SizeHint};
use crate::core::marker::PhantomData;
use crate::core::ptr::NonNull;

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<'a, T: 'a> {
    pub(crate) start: NonNull<T>,
    pub(crate) len: usize,
    borrows: PhantomData<&'a T>,
}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct IterMut<'a, T: 'a> {
    start: NonNull<T>,
    len: usize,
    borrows: PhantomData<&'a mut T>,
}

unsafe impl<T: Sync> Sync for Iter<'_, T> {}
unsafe impl<T: Sync> Send for Iter<'_, T> {}
unsafe impl<T: Sync> Sync for IterMut<'_, T> {}
unsafe impl<T: Send> Send for IterMut<'_, T> {}

impl<T> [T] {
    pub fn iter(&self) -> Iter<'_, T> {
        let whole = self as *const [T];
        Iter { start: NonNull { pointer: whole as *const T }, len: intrinsics::slice_len(whole), borrows: PhantomData }
    }

    pub fn iter_mut(&mut self) -> IterMut<'_, T> {
        let whole = self as *mut [T] as *const [T];
        let start = NonNull { pointer: whole as *const T };
        IterMut { start, len: intrinsics::slice_len(whole), borrows: PhantomData }
    }
}

impl<'a, T> IntoIterator for &'a [T] {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Iter<'a, T> { self.iter() }
}

impl<'a, T> IntoIterator for &'a mut [T] {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;
    fn into_iter(self) -> IterMut<'a, T> { self.iter_mut() }
}

impl<'a, T> Iter<'a, T> {
    pub fn as_slice(&self) -> &'a [T] { unsafe { &*intrinsics::slice_from_parts(self.start.pointer, self.len) } }
}

impl<'a, T> IterMut<'a, T> {
    pub fn as_slice(&self) -> &[T] { unsafe { &*intrinsics::slice_from_parts(self.start.pointer, self.len) } }

    pub fn into_slice(self) -> &'a mut [T] {
        unsafe { &mut *intrinsics::slice_from_parts(self.start.pointer, self.len) }
    }
}

impl<T> Clone for Iter<'_, T> {
    fn clone(&self) -> Self { Iter { start: self.start, len: self.len, borrows: PhantomData } }
}

macro_rules! element_iterator {
    ($name:ident $($mutable:ident)?) => {
        impl<'a, T> Iterator for $name<'a, T> {
            type Item = &'a $($mutable)? T;

            fn next(&mut self) -> Option<&'a $($mutable)? T> {
                if self.len == 0 { return None }
                let element = self.start.pointer;
                self.len -= 1;
                unsafe {
                    self.start.pointer = intrinsics::add(element, 1);
                    Some(&$($mutable)? *(element as *mut T))
                }
            }

            fn nth(&mut self, n: usize) -> Option<&'a $($mutable)? T> {
                let skipped = if n < self.len { n } else { self.len };
                self.start.pointer = unsafe { intrinsics::add(self.start.pointer, skipped) };
                self.len -= skipped;
                self.next()
            }

            fn size_hint(&self) -> SizeHint { (self.len, Some(self.len)) }
            fn count(self) -> usize { self.len }
            fn last(mut self) -> Option<&'a $($mutable)? T> { self.next_back() }
        }

        impl<'a, T> DoubleEndedIterator for $name<'a, T> {
            fn next_back(&mut self) -> Option<&'a $($mutable)? T> {
                if self.len == 0 { return None }
                self.len -= 1;
                unsafe { Some(&$($mutable)? *(intrinsics::add(self.start.pointer, self.len) as *mut T)) }
            }

            fn nth_back(&mut self, n: usize) -> Option<&'a $($mutable)? T> {
                self.len = if n < self.len { self.len - n } else { 0 };
                self.next_back()
            }
        }

        impl<T> ExactSizeIterator for $name<'_, T> {
            fn len(&self) -> usize { self.len }
        }

        impl<T> FusedIterator for $name<'_, T> {}

        impl<T> Default for $name<'_, T> {
            fn default() -> Self { $name { start: NonNull::dangling(), len: 0, borrows: PhantomData } }
        }

        impl<T> AsRef<[T]> for $name<'_, T> {
            fn as_ref(&self) -> &[T] { self.as_slice() }
        }

        impl<T: Debug> Debug for $name<'_, T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.as_slice()).finish()
            }
        }
    };
}

#[impls_of(Iterator, DoubleEndedIterator, ExactSizeIterator, FusedIterator, Default, AsRef, Debug)]
element_iterator!(Iter);
#[impls_of(Iterator, DoubleEndedIterator, ExactSizeIterator, FusedIterator, Default, AsRef, Debug)]
element_iterator!(IterMut mut);
