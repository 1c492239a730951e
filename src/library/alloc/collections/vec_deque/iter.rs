// Iterating over a VecDeque, and building one from an iterator.

use super::VecDeque;
use crate::alloc::collections::shared::*;
use crate::core::intrinsics::read;
use crate::core::marker::PhantomData;
use crate::core::ops::Range;
use crate::core::ptr::NonNull;
use crate::core::slice;

pub struct Iter<'a, T> {
    pub(super) front: slice::Iter<'a, T>,
    pub(super) back: slice::Iter<'a, T>,
}

pub struct IterMut<'a, T> {
    pub(super) front: slice::IterMut<'a, T>,
    pub(super) back: slice::IterMut<'a, T>,
}

macro_rules! front_then_back {
    ($item:ty) => {
        type Item = $item;
        fn next(&mut self) -> Option<$item> { self.front.next().or_else(|| self.back.next()) }
        fn size_hint(&self) -> (usize, Option<usize>) {
            let len = self.front.len() + self.back.len();
            (len, Some(len))
        }
    };
}

impl<'a, T> Iterator for Iter<'a, T> { front_then_back!(&'a T); }
impl<'a, T> Iterator for IterMut<'a, T> { front_then_back!(&'a mut T); }

impl<'a, T> DoubleEndedIterator for Iter<'a, T> {
    fn next_back(&mut self) -> Option<&'a T> { self.back.next_back().or_else(|| self.front.next_back()) }
}

impl<'a, T> DoubleEndedIterator for IterMut<'a, T> {
    fn next_back(&mut self) -> Option<&'a mut T> { self.back.next_back().or_else(|| self.front.next_back()) }
}

impl<T> Clone for Iter<'_, T> {
    fn clone(&self) -> Self { Iter { front: self.front.clone(), back: self.back.clone() } }
}

#[derive(Clone)]
pub struct IntoIter<T>(VecDeque<T>);

impl<T> Iterator for IntoIter<T> {
    type Item = T;
    fn next(&mut self) -> Option<T> { self.0.pop_front() }
    fn size_hint(&self) -> (usize, Option<usize>) { (self.0.len, Some(self.0.len)) }
}

impl<T> DoubleEndedIterator for IntoIter<T> {
    fn next_back(&mut self) -> Option<T> { self.0.pop_back() }
}

pub struct Drain<'a, T> {
    // A pointer and not `&mut`, so that Drain is covariant in `T`.
    pub(super) deque: NonNull<VecDeque<T>>,
    pub(super) borrows: PhantomData<&'a T>,
    pub(super) gap: Range<usize>,
    pub(super) remaining: Range<usize>,
    /// The deque's length before draining.
    pub(super) len: usize,
}

unsafe impl<T: Send> Send for Drain<'_, T> {}
unsafe impl<T: Sync> Sync for Drain<'_, T> {}

impl<T> Iterator for Drain<'_, T> {
    type Item = T;
    fn next(&mut self) -> Option<T> { Some(unsafe { read(self.deque.as_ref().at(self.remaining.next()?)) }) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.remaining.size_hint() }
}

impl<T> DoubleEndedIterator for Drain<'_, T> {
    fn next_back(&mut self) -> Option<T> { Some(unsafe { read(self.deque.as_ref().at(self.remaining.next_back()?)) }) }
}

impl<T> Drop for Drain<'_, T> {
    fn drop(&mut self) {
        let mend = CloseGap(self);
        unsafe { mend.0.deque.as_mut().drop_range(mend.0.remaining.clone()) };
    }
}

/// Mends the deque even if dropping an element panics.
struct CloseGap<'r, 'a, T>(&'r mut Drain<'a, T>);

impl<T> Drop for CloseGap<'_, '_, T> {
    fn drop(&mut self) {
        let deque = unsafe { self.0.deque.as_mut() };
        deque.len = self.0.len;
        unsafe { deque.close_gap(self.0.gap.clone()) };
        if deque.len == 0 {
            deque.head = 0;
        }
    }
}

#[impls_of(ExactSizeIterator, FusedIterator)]
exact_and_fused! { [T] Iter<'_, T>; [T] IterMut<'_, T>; [T] IntoIter<T>; [T] Drain<'_, T>; }

#[impls_of(Debug)]
formats! { Debug:
    [T: Debug] VecDeque<T> => |this, f| f.debug_list().entries(this.iter()).finish();
    [T: Debug] IntoIter<T> => |this, f| f.debug_tuple("IntoIter").field(&this.0).finish();
    [T: Debug] Iter<'_, T> => |this, f| {
        f.debug_tuple("Iter").field(&this.front.as_slice()).field(&this.back.as_slice()).finish()
    };
}

impl<T> IntoIterator for VecDeque<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> IntoIter<T> { IntoIter(self) }
}

impl<'a, T> IntoIterator for &'a VecDeque<T> { iterate_by!(iter -> Iter<'a, T>, &'a T); }
impl<'a, T> IntoIterator for &'a mut VecDeque<T> { iterate_by!(iter_mut -> IterMut<'a, T>, &'a mut T); }

impl<T> FromIterator<T> for VecDeque<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self { VecDeque::from(Vec::from_iter(iter)) }
}

impl<T> Extend<T> for VecDeque<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
        let iter = iter.into_iter();
        self.reserve(iter.size_hint().0);
        for item in iter {
            self.push_back(item);
        }
    }
}

impl<'a, T: Copy + 'a> Extend<&'a T> for VecDeque<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) { self.extend(iter.into_iter().copied()) }
}

#[impls_of(Default)]
empty_by_default! {
    [T] Iter<'_, T> => Self { front: Default::default(), back: Default::default() };
    [T] IterMut<'_, T> => Self { front: Default::default(), back: Default::default() };
}
