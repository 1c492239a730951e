// The iterators that take elements out of a borrowed Vec.

use super::slot;
use crate::alloc::alloc::{Allocator, Global};
use crate::alloc::macros::{exact_and_fused, formats, map_inner, map_inner_back};
use crate::core::fmt::Debug;
use crate::core::intrinsics::{self, add, copy, read, slice_from_parts};
use crate::core::marker::PhantomData;
use crate::core::ops::Range;
use crate::core::ptr::NonNull;

/// A pass that keeps some elements and closes the gaps. Meanwhile the Vec's length covers only those kept.
pub(super) struct Sieve<'a, T, A: Allocator> {
    vec: &'a mut Vec<T, A>,
    pub(super) next: usize,
    pub(super) len: usize,
}

impl<'a, T, A: Allocator> Sieve<'a, T, A> {
    pub(super) fn new(vec: &'a mut Vec<T, A>, start: usize) -> Self {
        let len = vec.len;
        vec.len = start;
        Sieve { vec, next: start, len }
    }
    pub(super) unsafe fn current(&self) -> *mut T { unsafe { slot!(self.vec, self.next) } }
    pub(super) unsafe fn last_kept(&self) -> *mut T { unsafe { slot!(self.vec, self.vec.len - 1) } }
    pub(super) unsafe fn keep(&mut self) {
        if self.next != self.vec.len {
            unsafe { copy(self.current(), slot!(self.vec, self.vec.len), 1) };
        }
        self.vec.len += 1;
        self.next += 1;
    }
    pub(super) unsafe fn take(&mut self) -> *mut T {
        self.next += 1;
        unsafe { slot!(self.vec, self.next - 1) }
    }
}

impl<T, A: Allocator> Drop for Sieve<'_, T, A> {
    fn drop(&mut self) {
        unsafe { copy(self.current(), slot!(self.vec, self.vec.len), self.len - self.next) };
        self.vec.len += self.len - self.next;
    }
}

#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "alloc::vec::extract_if"]
pub struct ExtractIf<'a, T, F, A: Allocator = Global> {
    pub(super) sieve: Sieve<'a, T, A>,
    pub(super) end: usize,
    pub(super) filter: F,
}

impl<T, F: FnMut(&mut T) -> bool, A: Allocator> Iterator for ExtractIf<'_, T, F, A> {
    type Item = T;
    fn next(&mut self) -> Option<T> {
        while self.sieve.next < self.end {
            unsafe {
                if (self.filter)(&mut *self.sieve.current()) {
                    return Some(read(self.sieve.take()));
                }
                self.sieve.keep();
            }
        }
        None
    }
    fn size_hint(&self) -> (usize, Option<usize>) { (0, Some(self.end - self.sieve.next)) }
}

pub struct Drain<'a, T: 'a, A: Allocator + 'a = Global> {
    // A pointer and not `&mut`, so that Drain is covariant in `T`.
    vec: NonNull<Vec<T, A>>,
    next: usize,
    end: usize,
    tail: Range<usize>,
    borrows: PhantomData<&'a T>,
}

unsafe impl<T: Send, A: Allocator + Send> Send for Drain<'_, T, A> {}
unsafe impl<T: Sync, A: Allocator + Sync> Sync for Drain<'_, T, A> {}

impl<'a, T, A: Allocator> Drain<'a, T, A> {
    pub(super) fn new(vec: &'a mut Vec<T, A>, range: Range<usize>) -> Self {
        let tail = range.end..vec.len;
        vec.len = range.start;
        Drain { vec: NonNull::from_mut(vec), next: range.start, end: range.end, tail, borrows: PhantomData }
    }
    fn remaining(&self) -> *mut [T] {
        unsafe { slice_from_parts(slot!(*self.vec.pointer, self.next), self.end - self.next) }
    }
    #[must_use]
    pub fn as_slice(&self) -> &[T] { unsafe { &*self.remaining() } }
}

impl<T, A: Allocator> Iterator for Drain<'_, T, A> {
    type Item = T;
    fn next(&mut self) -> Option<T> {
        if self.next == self.end {
            return None;
        }
        self.next += 1;
        Some(unsafe { read(slot!(*self.vec.pointer, self.next - 1)) })
    }
    fn size_hint(&self) -> (usize, Option<usize>) { (self.end - self.next, Some(self.end - self.next)) }
}

impl<T, A: Allocator> DoubleEndedIterator for Drain<'_, T, A> {
    fn next_back(&mut self) -> Option<T> {
        if self.next == self.end {
            return None;
        }
        self.end -= 1;
        Some(unsafe { read(slot!(*self.vec.pointer, self.end)) })
    }
}

impl<T, A: Allocator> Drop for Drain<'_, T, A> {
    fn drop(&mut self) {
        let remaining = self.remaining();
        let vec = unsafe { self.vec.as_mut() };
        let _moves_the_tail_back = Sieve { vec, next: self.tail.start, len: self.tail.end };
        unsafe { intrinsics::drop_in_place(remaining) };
    }
}

impl<T, A: Allocator> AsRef<[T]> for Drain<'_, T, A> {
    fn as_ref(&self) -> &[T] { self.as_slice() }
}

#[type_path = "alloc::vec::splice"]
pub struct Splice<'a, I: Iterator + 'a, A: Allocator + 'a = Global> {
    pub(super) inner: Drain<'a, I::Item, A>,
    pub(super) replace_with: I,
}

impl<I: Iterator, A: Allocator> Iterator for Splice<'_, I, A> { map_inner!(I::Item, item => item); }
impl<I: Iterator, A: Allocator> DoubleEndedIterator for Splice<'_, I, A> { map_inner_back!(item => item); }

impl<I: Iterator, A: Allocator> Drop for Splice<'_, I, A> {
    fn drop(&mut self) {
        while let Some(_) = self.inner.next() {}
        fill_gap(&mut self.inner, &mut self.replace_with);
    }
}

/// Writes `items` where the drained elements were, and moves the tail on when they need more room.
fn fill_gap<T, A: Allocator>(drain: &mut Drain<'_, T, A>, items: &mut impl Iterator<Item = T>) {
    let vec = unsafe { drain.vec.as_mut() };
    while let Some(item) = items.next() {
        if vec.len == drain.tail.start {
            let (extra, kept, tail) = (items.size_hint().0.saturating_add(1), vec.len, drain.tail.clone());
            vec.reserve((tail.end - kept).saturating_add(extra));
            unsafe { copy(slot!(vec, tail.start), slot!(vec, tail.start + extra), tail.end - tail.start) };
            drain.tail = tail.start + extra..tail.end + extra;
        }
        vec.push(item);
    }
}

#[impls_of(ExactSizeIterator, FusedIterator)]
exact_and_fused! { [T, A: Allocator] Drain<'_, T, A>; [I: Iterator, A: Allocator] Splice<'_, I, A>; }

#[impls_of(Debug)]
formats! { Debug:
    [T: Debug, A: Allocator] Drain<'_, T, A> => |this, f| f.debug_tuple("Drain").field(&this.as_slice()).finish();
    [T: Debug, F, A: Allocator] ExtractIf<'_, T, F, A> => |_, f| f.debug_struct("ExtractIf").finish_non_exhaustive();
}
