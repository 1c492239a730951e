// Iterating over an array by value.

use crate::core::fmt::{self, Debug, Formatter};
use crate::core::iter::{FusedIterator, SizeHint};
use crate::core::mem::MaybeUninit;
use crate::core::{intrinsics, slice};

/// Owns the elements at `start..end`.
pub struct IntoIter<T, const N: usize> {
    start: usize,
    end: usize,
    data: MaybeUninit<[T; N]>,
}

impl<T, const N: usize> IntoIterator for [T; N] {
    type Item = T;
    type IntoIter = IntoIter<T, N>;
    fn into_iter(self) -> IntoIter<T, N> { IntoIter { start: 0, end: N, data: MaybeUninit::new(self) } }
    fn size_hint_of_type() -> (usize, Option<usize>) { (N, Some(N)) }
}

impl<T, const N: usize> IntoIter<T, N> {
    pub fn new(array: [T; N]) -> Self { IntoIterator::into_iter(array) }
    pub fn as_slice(&self) -> &[T] { unsafe { &*slice::part(self.data.as_ptr() as *const [T], self.start, self.end) } }

    pub fn as_mut_slice(&mut self) -> &mut [T] {
        unsafe { &mut *slice::part(self.data.as_mut_ptr() as *const [T], self.start, self.end) }
    }
}

impl<T, const N: usize> Iterator for IntoIter<T, N> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        let index = self.start;
        if index == self.end { return None }
        self.start = index + 1;
        Some(unsafe { intrinsics::read(intrinsics::add(&raw const self.data as *const T, index)) })
    }

    fn size_hint(&self) -> SizeHint { (self.end - self.start, Some(self.end - self.start)) }
    fn count(self) -> usize { self.end - self.start }
    fn last(mut self) -> Option<T> { self.next_back() }
}

impl<T, const N: usize> DoubleEndedIterator for IntoIter<T, N> {
    fn next_back(&mut self) -> Option<T> {
        if self.start == self.end { return None }
        self.end -= 1;
        Some(unsafe { intrinsics::read(intrinsics::add(&raw const self.data as *const T, self.end)) })
    }

    fn nth_back(&mut self, n: usize) -> Option<T> {
        let end = self.end;
        self.end -= Ord::min(n, end - self.start);
        unsafe { intrinsics::drop_in_place(slice::part(self.data.as_mut_ptr() as *const [T], self.end, end)) };
        self.next_back()
    }
}

impl<T, const N: usize> ExactSizeIterator for IntoIter<T, N> {}
impl<T, const N: usize> FusedIterator for IntoIter<T, N> {}

impl<T, const N: usize> Drop for IntoIter<T, N> {
    fn drop(&mut self) {
        if intrinsics::needs_drop::<T>() { unsafe { intrinsics::drop_in_place(self.as_mut_slice() as *mut [T]) } }
    }
}

impl<T, const N: usize> Default for IntoIter<T, N> {
    fn default() -> Self { IntoIter { start: 0, end: 0, data: MaybeUninit::uninit() } }
}

impl<T: Clone, const N: usize> Clone for IntoIter<T, N> {
    fn clone(&self) -> Self {
        let mut copy = Self::default();
        for element in self.as_slice() {
            unsafe { (copy.data.as_mut_ptr() as *mut T).add(copy.end).write(T::clone(element)) };
            copy.end += 1;
        }
        copy
    }
}

impl<T: Debug, const N: usize> Debug for IntoIter<T, N> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_tuple("IntoIter").field(&self.as_slice()).finish() }
}
