// The iterator that owns a Vec's elements.

use super::buffer::{FreeOnDrop, RawBuffer};
use super::{SourceBlock, slot};
use crate::alloc::alloc::{Allocator, Global};
use crate::core::fmt;
use crate::core::intrinsics::{self, add, align_of, read, size_of, slice_from_parts};
use crate::core::iter::FusedIterator;
use crate::core::marker::PhantomData;

pub struct IntoIter<T, A: Allocator = Global> {
    buf: RawBuffer<A>,
    next: usize,
    end: usize,
    owns: PhantomData<T>,
}

impl<T, A: Allocator> IntoIterator for Vec<T, A> {
    type Item = T;
    type IntoIter = IntoIter<T, A>;
    fn into_iter(self) -> IntoIter<T, A> {
        let end = self.len;
        IntoIter { buf: self.into_buffer(), next: 0, end, owns: PhantomData }
    }
}

impl<T, A: Allocator> IntoIter<T, A> {
    fn remaining(&self) -> *mut [T] { unsafe { slice_from_parts(slot!(self, self.next), self.end - self.next) } }
    pub fn as_slice(&self) -> &[T] { unsafe { &*self.remaining() } }
    pub fn as_mut_slice(&mut self) -> &mut [T] { unsafe { &mut *self.remaining() } }
    /// Collecting straight back into a Vec keeps the block, unless most of it would be empty.
    pub(super) fn into_vec(mut self) -> Vec<T, A> where A: Clone {
        let len = self.end - self.next;
        if self.next != 0 && len < self.buf.cap.0 / 2 {
            let mut vec = Vec::new_in(self.buf.alloc.clone());
            unsafe { vec.append_raw(slot!(self, self.next), len) };
            self.next = self.end;
            return vec;
        }
        unsafe { intrinsics::copy(slot!(self, self.next), slot!(self), len) };
        let buf = unsafe { read(&raw const self.buf) };
        intrinsics::forget(self);
        Vec::from_buffer(buf, len)
    }
}

impl<T, A: Allocator> Iterator for IntoIter<T, A> {
    type Item = T;
    fn next(&mut self) -> Option<T> {
        let index = self.next;
        if index == self.end {
            return None;
        }
        self.next = index + 1;
        Some(unsafe { read(slot!(self, index)) })
    }
    fn size_hint(&self) -> (usize, Option<usize>) { (self.end - self.next, Some(self.end - self.next)) }
    fn count(self) -> usize { self.end - self.next }
    fn last(mut self) -> Option<T> { self.next_back() }
    fn source_block(&mut self, release: bool) -> Option<SourceBlock> {
        if !intrinsics::same_type::<A, Global>() {
            return None;
        }
        let (start, capacity) = (self.buf.ptr.pointer, self.buf.cap.0);
        if release {
            let unread = self.remaining();
            self.next = self.end;
            unsafe { intrinsics::drop_in_place(unread) };
            (self.buf.cap.0, self.next, self.end) = (0, 0, 0);
            self.buf.ptr.pointer = intrinsics::without_provenance(align_of::<T>());
        }
        Some(SourceBlock { start, capacity, item_size: size_of::<T>(), align: align_of::<T>() })
    }
}

impl<T, A: Allocator> DoubleEndedIterator for IntoIter<T, A> {
    fn next_back(&mut self) -> Option<T> {
        if self.next == self.end {
            return None;
        }
        self.end -= 1;
        Some(unsafe { read(slot!(self, self.end)) })
    }
}

impl<T, A: Allocator> ExactSizeIterator for IntoIter<T, A> {}
impl<T, A: Allocator> FusedIterator for IntoIter<T, A> {}

unsafe impl<#[may_dangle] T, A: Allocator> Drop for IntoIter<T, A> {
    fn drop(&mut self) {
        let _block = FreeOnDrop(&self.buf, size_of::<T>(), align_of::<T>());
        if intrinsics::needs_drop::<T>() {
            unsafe { intrinsics::drop_in_place(self.remaining()) };
        }
    }
}

impl<T: Clone, A: Allocator + Clone> Clone for IntoIter<T, A> {
    fn clone(&self) -> Self { self.as_slice().to_vec_in(self.buf.alloc.clone()).into_iter() }
}

impl<T, A: Allocator + Default> Default for IntoIter<T, A> {
    fn default() -> Self { Vec::new_in(A::default()).into_iter() }
}

impl<T, A: Allocator> AsRef<[T]> for IntoIter<T, A> {
    fn as_ref(&self) -> &[T] { self.as_slice() }
}

impl<T: fmt::Debug, A: Allocator> fmt::Debug for IntoIter<T, A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("IntoIter").field(&self.as_slice()).finish()
    }
}
