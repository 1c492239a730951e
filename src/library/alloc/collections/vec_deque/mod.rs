// VecDeque: a ring buffer.

use super::TryReserveError;
use super::shared::*;
use crate::alloc::alloc::Global;
use crate::alloc::vec::buffer::{FreeOnDrop, RawBuffer};
use crate::alloc::vec::slot;
use crate::core::cmp::Ordering;
use crate::core::intrinsics::{self, add, copy, read, slice_from_parts, write};
use crate::core::marker::PhantomData;
use crate::core::mem::{self, MaybeUninit};
use crate::core::ops::{Index, IndexMut, Range, RangeBounds};
use crate::core::ptr::NonNull;
use crate::core::slice;

mod iter;

pub use self::iter::{Drain, IntoIter, Iter, IterMut};

pub struct VecDeque<T> {
    head: usize,
    len: usize,
    buf: RawBuffer<Global>,
    owns: PhantomData<T>,
}

unsafe impl<#[may_dangle] T> Drop for VecDeque<T> {
    fn drop(&mut self) {
        let _block = FreeOnDrop(&self.buf, size_of::<T>(), align_of::<T>());
        unsafe { self.drop_range(0..self.len) }
    }
}

struct DropItems<T>(*mut [T]);

impl<T> Drop for DropItems<T> {
    fn drop(&mut self) { unsafe { intrinsics::drop_in_place(self.0) } }
}

impl<T> VecDeque<T> {
    #[must_use]
    pub const fn new() -> Self {
        VecDeque { head: 0, len: 0, buf: RawBuffer::empty(align_of::<T>(), Global), owns: PhantomData }
    }
    #[must_use]
    pub fn with_capacity(capacity: usize) -> Self { VecDeque::from(Vec::<T>::with_capacity(capacity)) }
    pub fn len(&self) -> usize { self.len }
    pub fn is_empty(&self) -> bool { self.len == 0 }
    pub fn capacity(&self) -> usize { if size_of::<T>() == 0 { usize::MAX } else { self.buf.cap.0 } }

    /// Where in the block the element at `index` is.
    fn position(&self, index: usize) -> usize {
        let (position, cap) = (self.head + index, self.buf.cap.0);
        if size_of::<T>() == 0 { 0 } else if position >= cap { position - cap } else { position }
    }
    fn at(&self, index: usize) -> *mut T { unsafe { slot!(self, self.position(index)) } }
    /// The one or two stretches of the block that hold a range of elements.
    fn parts(&self, range: Range<usize>) -> (*mut [T], *mut [T]) {
        let (len, start) = (range.end - range.start, self.position(range.start));
        let first = len.min(self.capacity() - start);
        (slice_from_parts(self.at(range.start), first), slice_from_parts(slot!(self), len - first))
    }
    unsafe fn drop_range(&self, range: Range<usize>) {
        if intrinsics::needs_drop::<T>() {
            let (front, back) = self.parts(range);
            drop((DropItems(front), DropItems(back)));
        }
    }
    /// Moves `count` elements between two places that may overlap.
    unsafe fn shift(&mut self, from: usize, to: usize, count: usize) {
        for step in 0..count {
            let offset = if to < from { step } else { count - 1 - step };
            unsafe { copy(self.at(from + offset), self.at(to + offset), 1) };
        }
    }
    /// Closes a gap of dead elements by moving whichever side is shorter.
    unsafe fn close_gap(&mut self, gap: Range<usize>) {
        let (width, after) = (gap.end - gap.start, self.len - gap.end);
        if after < gap.start {
            unsafe { self.shift(gap.end, gap.start, after) };
        } else {
            unsafe { self.shift(0, width, gap.start) };
            self.head = self.position(width);
        }
        self.len -= width;
    }
    fn step_head_back(&mut self) {
        if size_of::<T>() != 0 {
            self.head = if self.head == 0 { self.buf.cap.0 - 1 } else { self.head - 1 };
        }
    }

    /// After growth, joins up a ring that wrapped at the old capacity.
    fn rejoin(&mut self, old_cap: usize) {
        if size_of::<T>() == 0 || self.head + self.len <= old_cap {
            return;
        }
        let front = old_cap - self.head;
        let (back, cap) = (self.len - front, self.buf.cap.0);
        if front > back && cap - old_cap >= back {
            unsafe { copy(slot!(self), slot!(self, old_cap), back) };
        } else {
            unsafe { copy(slot!(self, self.head), slot!(self, cap - front), front) };
            self.head = cap - front;
        }
    }
    fn make_room(&mut self, additional: usize, exact: bool) {
        let old_cap = self.capacity();
        if additional > old_cap - self.len {
            self.buf.grow(self.len, additional, size_of::<T>(), align_of::<T>(), exact);
            self.rejoin(old_cap);
        }
    }
    fn try_make_room(&mut self, additional: usize, exact: bool) -> Result<(), TryReserveError> {
        let old_cap = self.capacity();
        if additional > old_cap - self.len {
            self.buf.try_grow(self.len, additional, size_of::<T>(), align_of::<T>(), exact)?;
            self.rejoin(old_cap);
        }
        Ok(())
    }
    pub fn reserve(&mut self, additional: usize) { self.make_room(additional, false) }
    pub fn reserve_exact(&mut self, additional: usize) { self.make_room(additional, true) }
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.try_make_room(additional, false)
    }
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.try_make_room(additional, true)
    }
    fn move_to_start(&mut self) {
        if self.head + self.len <= self.capacity() {
            unsafe { copy(self.at(0), slot!(self), self.len) };
        } else {
            let block = unsafe { &mut *slice_from_parts(slot!(self) as *const MaybeUninit<T>, self.buf.cap.0) };
            block.rotate_left(self.head);
        }
        self.head = 0;
    }
    pub fn shrink_to_fit(&mut self) { self.shrink_to(0) }
    pub fn shrink_to(&mut self, min_capacity: usize) {
        self.move_to_start();
        self.buf.shrink(self.len.max(min_capacity), size_of::<T>(), align_of::<T>());
    }
    pub fn make_contiguous(&mut self) -> &mut [T] {
        if self.head + self.len > self.capacity() {
            self.move_to_start();
        }
        self.as_mut_slices().0
    }
    pub fn as_slices(&self) -> (&[T], &[T]) {
        let (front, back) = self.parts(0..self.len);
        unsafe { (&*front, &*back) }
    }
    pub fn as_mut_slices(&mut self) -> (&mut [T], &mut [T]) {
        let (front, back) = self.parts(0..self.len);
        unsafe { (&mut *front, &mut *back) }
    }

    pub fn get(&self, index: usize) -> Option<&T> {
        if index < self.len { Some(unsafe { &*self.at(index) }) } else { None }
    }
    pub fn get_mut(&mut self, index: usize) -> Option<&mut T> {
        if index < self.len { Some(unsafe { &mut *self.at(index) }) } else { None }
    }
    pub fn front(&self) -> Option<&T> { self.get(0) }
    pub fn front_mut(&mut self) -> Option<&mut T> { self.get_mut(0) }
    pub fn back(&self) -> Option<&T> { self.get(self.len.checked_sub(1)?) }
    pub fn back_mut(&mut self) -> Option<&mut T> { self.get_mut(self.len.checked_sub(1)?) }
    pub fn swap(&mut self, i: usize, j: usize) {
        assert!(i < self.len());
        assert!(j < self.len());
        unsafe { crate::core::ptr::swap(self.at(i), self.at(j)) }
    }
    pub fn contains(&self, x: &T) -> bool where T: PartialEq { self.iter().any(|item| *item == *x) }

    pub fn push_back(&mut self, value: T) {
        self.make_room(1, false);
        unsafe { write(self.at(self.len), value) };
        self.len += 1;
    }
    pub fn push_front(&mut self, value: T) { self.insert(0, value) }
    pub fn push_back_mut(&mut self, value: T) -> &mut T {
        self.push_back(value);
        unsafe { &mut *self.at(self.len - 1) }
    }
    pub fn push_front_mut(&mut self, value: T) -> &mut T { self.insert_mut(0, value) }
    pub fn pop_front(&mut self) -> Option<T> {
        if self.len == 0 {
            return None;
        }
        let value = unsafe { read(slot!(self, self.head)) };
        self.head = self.position(1);
        self.len -= 1;
        Some(value)
    }
    pub fn pop_back(&mut self) -> Option<T> {
        if self.len == 0 {
            return None;
        }
        self.len -= 1;
        Some(unsafe { read(self.at(self.len)) })
    }
    pub fn pop_front_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.front_mut()?) { self.pop_front() } else { None }
    }
    pub fn pop_back_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.back_mut()?) { self.pop_back() } else { None }
    }
    pub fn insert(&mut self, index: usize, value: T) {
        assert!(index <= self.len, "index out of bounds");
        self.make_room(1, false);
        if self.len - index < index {
            unsafe { self.shift(index, index + 1, self.len - index) };
        } else {
            self.step_head_back();
            if index > 0 {
                unsafe { self.shift(1, 0, index) };
            }
        }
        unsafe { write(self.at(index), value) };
        self.len += 1;
    }
    pub fn insert_mut(&mut self, index: usize, value: T) -> &mut T {
        self.insert(index, value);
        unsafe { &mut *self.at(index) }
    }
    pub fn remove(&mut self, index: usize) -> Option<T> {
        let value = unsafe { read(self.get(index)?) };
        unsafe { self.close_gap(index..index + 1) };
        Some(value)
    }
    pub fn swap_remove_front(&mut self, index: usize) -> Option<T> {
        self.get(index)?;
        self.swap(index, 0);
        self.pop_front()
    }
    pub fn swap_remove_back(&mut self, index: usize) -> Option<T> {
        self.get(index)?;
        self.swap(index, self.len - 1);
        self.pop_back()
    }
    pub fn truncate(&mut self, len: usize) {
        if len < self.len {
            let end = mem::replace(&mut self.len, len);
            unsafe { self.drop_range(len..end) };
        }
    }
    pub fn clear(&mut self) {
        self.truncate(0);
        self.head = 0;
    }
    #[must_use = "use `.truncate()` if you don't need the other half"]
    pub fn split_off(&mut self, at: usize) -> Self {
        assert!(at <= self.len, "`at` out of bounds");
        self.drain(at..).collect()
    }
    pub fn append(&mut self, other: &mut Self) { self.extend(other.drain(..)) }
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) { self.retain_mut(|item| f(item)) }
    pub fn retain_mut<F: FnMut(&mut T) -> bool>(&mut self, mut f: F) {
        let mut kept = 0;
        for index in 0..self.len {
            if f(&mut self[index]) {
                self.swap(kept, index);
                kept += 1;
            }
        }
        self.truncate(kept);
    }
    pub fn resize_with(&mut self, new_len: usize, generator: impl FnMut() -> T) {
        self.truncate(new_len);
        self.extend(crate::core::iter::repeat_with(generator).take(new_len - self.len));
    }
    pub fn resize(&mut self, new_len: usize, value: T) where T: Clone {
        self.truncate(new_len);
        self.extend(crate::core::iter::repeat_n(value, new_len - self.len));
    }
    pub fn rotate_left(&mut self, n: usize) {
        assert!(n <= self.len());
        if n > self.len - n {
            return self.rotate_right(self.len - n);
        }
        for _ in 0..n {
            let Some(item) = self.pop_front() else { return };
            self.push_back(item);
        }
    }
    pub fn rotate_right(&mut self, n: usize) {
        assert!(n <= self.len());
        if n > self.len - n {
            return self.rotate_left(self.len - n);
        }
        for _ in 0..n {
            let Some(item) = self.pop_back() else { return };
            self.push_front(item);
        }
    }
    pub fn binary_search(&self, x: &T) -> Result<usize, usize> where T: Ord {
        self.binary_search_by(|item| T::cmp(item, x))
    }
    pub fn binary_search_by<'a, F: FnMut(&'a T) -> Ordering>(&'a self, mut f: F) -> Result<usize, usize> {
        let (front, back) = self.as_slices();
        match back.first().map(&mut f) {
            Some(Ordering::Less | Ordering::Equal) => {
                back.binary_search_by(f).map(|index| index + front.len()).map_err(|index| index + front.len())
            }
            _ => front.binary_search_by(f),
        }
    }
    pub fn binary_search_by_key<'a, B: Ord, F: FnMut(&'a T) -> B>(&'a self, b: &B, mut f: F) -> Result<usize, usize> {
        self.binary_search_by(|item| B::cmp(&f(item), b))
    }
    pub fn partition_point<P: FnMut(&T) -> bool>(&self, mut pred: P) -> usize {
        self.binary_search_by(|item| if pred(item) { Ordering::Less } else { Ordering::Greater }).unwrap_err()
    }

    pub fn iter(&self) -> Iter<'_, T> { self.range(..) }
    pub fn iter_mut(&mut self) -> IterMut<'_, T> { self.range_mut(..) }
    pub fn range<R: RangeBounds<usize>>(&self, range: R) -> Iter<'_, T> {
        let (front, back) = self.parts(slice::range(range, ..self.len));
        unsafe { Iter { front: (*front).iter(), back: (*back).iter() } }
    }
    pub fn range_mut<R: RangeBounds<usize>>(&mut self, range: R) -> IterMut<'_, T> {
        let (front, back) = self.parts(slice::range(range, ..self.len));
        unsafe { IterMut { front: (*front).iter_mut(), back: (*back).iter_mut() } }
    }
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_, T> {
        let gap = slice::range(range, ..self.len);
        let len = mem::replace(&mut self.len, gap.start);
        Drain { len, remaining: gap.clone(), gap, deque: NonNull::from_mut(self), borrows: PhantomData }
    }
}

impl<T> Index<usize> for VecDeque<T> {
    type Output = T;
    fn index(&self, index: usize) -> &T { self.get(index).expect("Out of bounds access") }
}

impl<T> IndexMut<usize> for VecDeque<T> {
    fn index_mut(&mut self, index: usize) -> &mut T { self.get_mut(index).expect("Out of bounds access") }
}

impl<T: Clone> Clone for VecDeque<T> {
    fn clone(&self) -> Self { self.iter().cloned().collect() }
}

impl<T> Default for VecDeque<T> {
    fn default() -> Self { VecDeque::new() }
}

#[impls_of(PartialEq, Eq, PartialOrd, Ord, Hash)]
ordered_traits!(VecDeque<T>);

macro_rules! equal_to_slices {
    ($([$($generics:tt)*] $other:ty;)*) => {$(
        impl<T: PartialEq<U>, U, $($generics)*> PartialEq<$other> for VecDeque<T> {
            fn eq(&self, other: &$other) -> bool { self.iter().eq(other.iter()) }
        }
    )*};
}

#[impls_of(PartialEq)]
equal_to_slices! {
    [] Vec<U>; [] &[U]; [] &mut [U]; [const N: usize] [U; N]; [const N: usize] &[U; N]; [const N: usize] &mut [U; N];
}

#[impls_of(From)]
conversions! {
    [T] |items: Vec<T>| -> VecDeque<T> {
        VecDeque { head: 0, len: items.len, buf: items.into_buffer(), owns: PhantomData }
    }
    [T, const N: usize] |items: [T; N]| -> VecDeque<T> { VecDeque::from(Vec::from(items)) }
    [T] |deque: VecDeque<T>| -> Vec<T> {
        let mut deque = mem::ManuallyDrop::new(deque);
        deque.move_to_start();
        Vec::from_buffer(unsafe { read(&deque.buf) }, deque.len)
    }
}
