// BinaryHeap: a max-heap in a Vec. Its order of storage is visible through `Debug` and `iter`, and is Rust's.

use super::TryReserveError;
use super::shared::*;
use crate::alloc::vec;
use crate::core::ops::{Deref, DerefMut};
use crate::core::{intrinsics, mem, slice};

#[derive(Clone)]
pub struct BinaryHeap<T> {
    data: Vec<T>,
}

impl<T> BinaryHeap<T> {
    #[must_use]
    pub const fn new() -> Self { BinaryHeap { data: Vec::new() } }
    #[must_use]
    pub fn with_capacity(capacity: usize) -> Self { BinaryHeap { data: Vec::with_capacity(capacity) } }
    #[must_use]
    pub fn peek(&self) -> Option<&T> { self.data.first() }
    pub fn iter(&self) -> Iter<'_, T> { Iter { inner: self.data.iter() } }
    pub fn drain(&mut self) -> Drain<'_, T> { Drain { inner: self.data.drain(..) } }
    #[must_use]
    pub fn len(&self) -> usize { self.data.len }
    #[must_use]
    pub fn is_empty(&self) -> bool { self.data.len == 0 }
    #[must_use]
    pub fn capacity(&self) -> usize { self.data.capacity() }
    pub fn reserve(&mut self, additional: usize) { self.data.reserve(additional) }
    pub fn reserve_exact(&mut self, additional: usize) { self.data.reserve_exact(additional) }
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.data.try_reserve(additional)
    }
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.data.try_reserve_exact(additional)
    }
    pub fn shrink_to_fit(&mut self) { self.data.shrink_to_fit() }
    pub fn shrink_to(&mut self, min_capacity: usize) { self.data.shrink_to(min_capacity) }
    #[must_use]
    pub fn as_slice(&self) -> &[T] { &self.data }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_vec(self) -> Vec<T> { self.data }
    pub fn clear(&mut self) { self.data.clear() }
}

impl<T: Ord> BinaryHeap<T> {
    fn at(&self, index: usize) -> *mut T { unsafe { intrinsics::add(self.data.as_ptr(), index) as *mut T } }
    fn at_most(&self, a: usize, b: usize) -> bool { unsafe { T::le(&*self.at(a), &*self.at(b)) } }
    fn swap(&mut self, a: usize, b: usize) { unsafe { intrinsics::swap_nonoverlapping(self.at(a), self.at(b), 1) } }
    /// The greater child, the right one if they are equal. The caller knows that there is a left one.
    fn greater_child(&self, parent: usize, end: usize) -> usize {
        let left = parent * 2 + 1;
        if left + 1 < end && self.at_most(left, left + 1) { left + 1 } else { left }
    }
    fn rise(&mut self, mut index: usize) {
        while index > 0 && !self.at_most(index, (index - 1) / 2) {
            self.swap(index, (index - 1) / 2);
            index = (index - 1) / 2;
        }
    }
    fn sink(&mut self, mut index: usize, end: usize) {
        while index * 2 + 1 < end {
            let child = self.greater_child(index, end);
            if self.at_most(child, index) {
                return;
            }
            self.swap(index, child);
            index = child;
        }
    }
    /// Restores the order when only the elements before `start` are known to be in it, by the cheaper of two ways.
    fn restore_from(&mut self, start: usize) {
        let (len, added) = (self.len(), self.len() - start);
        if added == 0 {
        } else if start < added || 2 * len < added * if len <= 2048 { start.ilog2() as usize } else { 11 } {
            (0..len / 2).rev().for_each(|index| self.sink(index, len));
        } else {
            (start..len).for_each(|index| self.rise(index));
        }
    }
    pub fn push(&mut self, item: T) {
        self.data.push(item);
        self.rise(self.data.len - 1);
    }
    /// The element that takes the top's place belongs low down, so it goes to the bottom and rises from there.
    pub fn pop(&mut self) -> Option<T> {
        if self.data.len == 0 {
            return None;
        }
        let (top, mut index) = (self.data.swap_remove(0), 0);
        while index * 2 + 1 < self.data.len {
            let child = self.greater_child(index, self.data.len);
            self.swap(index, child);
            index = child;
        }
        self.rise(index);
        Some(top)
    }
    pub fn peek_mut(&mut self) -> Option<PeekMut<'_, T>> {
        if self.is_empty() { None } else { Some(PeekMut { heap: self, changed: false }) }
    }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_sorted_vec(mut self) -> Vec<T> {
        for end in (1..self.len()).rev() {
            self.swap(0, end);
            self.sink(0, end);
        }
        self.data
    }
    pub fn append(&mut self, other: &mut Self) {
        if self.len() < other.len() {
            mem::swap(self, other);
        }
        let start = self.len();
        self.data.append(&mut other.data);
        self.restore_from(start);
    }
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) {
        let (mut untouched, mut removed_any) = (0, false);
        self.data.retain(|item| {
            let keep = f(item);
            removed_any |= !keep;
            untouched += !removed_any as usize;
            keep
        });
        self.restore_from(untouched);
    }
}

pub struct PeekMut<'a, T: Ord> {
    heap: &'a mut BinaryHeap<T>,
    changed: bool,
}

impl<'a, T: Ord> PeekMut<'a, T> {
    pub fn pop(mut this: PeekMut<'a, T>) -> T {
        this.changed = false;
        this.heap.pop().unwrap()
    }
}

impl<T: Ord> Deref for PeekMut<'_, T> {
    type Target = T;
    fn deref(&self) -> &T { &self.heap.data[0] }
}

impl<T: Ord> DerefMut for PeekMut<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        self.changed = true;
        &mut self.heap.data[0]
    }
}

impl<T: Ord> Drop for PeekMut<'_, T> {
    fn drop(&mut self) {
        if self.changed {
            self.heap.sink(0, self.heap.len());
        }
    }
}

pub struct Iter<'a, T> { inner: slice::Iter<'a, T> }
pub struct Drain<'a, T> { inner: vec::Drain<'a, T> }
#[derive(Clone)]
pub struct IntoIter<T> { inner: vec::IntoIter<T> }

impl<'a, T> Iterator for Iter<'a, T> { map_inner!(&'a T, item => item); }
impl<T> Iterator for Drain<'_, T> { map_inner!(T, item => item); }
impl<T> Iterator for IntoIter<T> { map_inner!(T, item => item); }
impl<T> DoubleEndedIterator for Iter<'_, T> { map_inner_back!(item => item); }
impl<T> DoubleEndedIterator for Drain<'_, T> { map_inner_back!(item => item); }
impl<T> DoubleEndedIterator for IntoIter<T> { map_inner_back!(item => item); }
impl<T> Clone for Iter<'_, T> { clone_inner!(); }
impl<'a, T> IntoIterator for &'a BinaryHeap<T> { iterate_by!(iter -> Iter<'a, T>, &'a T); }

#[impls_of(ExactSizeIterator, FusedIterator)]
exact_and_fused! { [T] Iter<'_, T>; [T] Drain<'_, T>; [T] IntoIter<T>; }

impl<T> IntoIterator for BinaryHeap<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> IntoIter<T> { IntoIter { inner: self.data.into_iter() } }
}

impl<T> Default for BinaryHeap<T> {
    fn default() -> Self { BinaryHeap::new() }
}

impl<T: Ord> FromIterator<T> for BinaryHeap<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self { BinaryHeap::from(Vec::from_iter(iter)) }
}

impl<T: Ord> Extend<T> for BinaryHeap<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
        let start = self.len();
        self.data.extend(iter);
        self.restore_from(start);
    }
}

impl<'a, T: Ord + Copy + 'a> Extend<&'a T> for BinaryHeap<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) { self.extend(iter.into_iter().copied()) }
}

#[impls_of(From)]
conversions! {
    [T: Ord] |data: Vec<T>| -> BinaryHeap<T> {
        let mut heap = BinaryHeap { data };
        heap.restore_from(0);
        heap
    }
    [T: Ord, const N: usize] |items: [T; N]| -> BinaryHeap<T> { BinaryHeap::from(Vec::from(items)) }
    [T] |heap: BinaryHeap<T>| -> Vec<T> { heap.data }
}

#[impls_of(Debug)]
formats! { Debug:
    [T: Debug] BinaryHeap<T> => |this, f| Debug::fmt(&this.data, f);
    [T: Debug] Iter<'_, T> => |this, f| Debug::fmt(&this.inner, f);
    [T: Debug] IntoIter<T> => |this, f| Debug::fmt(&this.inner, f);
    [T: Debug + Ord] PeekMut<'_, T> => |this, f| f.debug_tuple("PeekMut").field(&**this).finish();
}

#[impls_of(Default)]
empty_by_default! {
    [T] Iter<'_, T> => Self { inner: Default::default() };
    [T] IntoIter<T> => Self { inner: Default::default() };
}
