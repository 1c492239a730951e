// Vec and its methods.

use self::buffer::{Capacity, FreeOnDrop, RawBuffer};
use crate::alloc::alloc::{Allocator, Global};
use crate::alloc::collections::TryReserveError;
use crate::core::intrinsics::{
    self, add, align_of, copy, copy_nonoverlapping, read, same_type, size_of, slice_from_parts, write,
};
use crate::core::marker::PhantomData;
use crate::core::mem::MaybeUninit;
use crate::core::ops::RangeBounds;
use crate::core::panicking::require;
use crate::core::ptr::NonNull;
use crate::core::slice;

pub(crate) mod buffer;
mod drain;
mod in_place;
mod into_iter;
mod traits;

pub use self::drain::{Drain, ExtractIf, Splice};
pub(crate) use self::in_place::SourceBlock;
pub use self::into_iter::IntoIter;

pub struct Vec<T, A: Allocator = Global> {
    pub(crate) buf: RawBuffer<A>,
    pub(crate) len: usize,
    owns: PhantomData<T>,
}

/// The address of an element, with no call in between.
macro_rules! slot {
    ($vec:expr) => { $vec.buf.ptr.pointer as *mut T };
    ($vec:expr, $index:expr) => { add($vec.buf.ptr.pointer as *const T, $index) as *mut T };
}
pub(crate) use slot;

unsafe impl<#[may_dangle] T, A: Allocator> Drop for Vec<T, A> {
    fn drop(&mut self) {
        unsafe {
            if intrinsics::needs_drop::<T>() {
                let _block = FreeOnDrop(&self.buf, size_of::<T>(), align_of::<T>());
                intrinsics::drop_in_place(slice_from_parts(slot!(self), self.len));
            } else {
                self.buf.free(size_of::<T>(), align_of::<T>());
            }
        }
    }
}

/// What `vec![elem; n]` calls.
pub fn from_elem<T: Clone>(elem: T, n: usize) -> Vec<T> {
    // Zeros come from the allocator, and units need no writing.
    if intrinsics::is_plain_scalar::<T>() || same_type::<T, f64>() || same_type::<T, f32>() || same_type::<T, ()>() {
        let zeros = 0u128;
        if unsafe { intrinsics::compare_bytes(&raw const elem as _, &raw const zeros as _, size_of::<T>()) } == 0 {
            let buf = RawBuffer::with_capacity(n, size_of::<T>(), align_of::<T>(), true, Global);
            return Vec { buf, len: n, owns: PhantomData };
        }
    }
    let mut vec = Vec::with_capacity(n);
    vec.resize(n, elem);
    vec
}

impl<T> Vec<T> {
    #[must_use]
    pub const fn new() -> Vec<T> { Vec { buf: RawBuffer::empty(align_of::<T>(), Global), len: 0, owns: PhantomData } }
    #[must_use]
    pub fn with_capacity(capacity: usize) -> Vec<T> { Vec::with_capacity_in(capacity, Global) }
    pub unsafe fn from_raw_parts(ptr: *mut T, length: usize, capacity: usize) -> Vec<T> {
        unsafe { Vec::from_raw_parts_in(ptr, length, capacity, Global) }
    }
    #[must_use = "losing the pointer will leak memory"]
    pub fn into_raw_parts(self) -> (*mut T, usize, usize) {
        let parts = (slot!(self), self.len, self.capacity());
        intrinsics::forget(self);
        parts
    }
}

impl<T, A: Allocator> Vec<T, A> {
    #[unstable(feature = "allocator_api")]
    pub const fn new_in(alloc: A) -> Self { Vec::from_buffer(RawBuffer::empty(align_of::<T>(), alloc), 0) }
    #[unstable(feature = "allocator_api")]
    pub fn with_capacity_in(capacity: usize, alloc: A) -> Self {
        let buf = RawBuffer::with_capacity(capacity, size_of::<T>(), align_of::<T>(), false, alloc);
        Vec { buf, len: 0, owns: PhantomData }
    }
    #[unstable(feature = "allocator_api")]
    pub unsafe fn from_raw_parts_in(ptr: *mut T, length: usize, capacity: usize, alloc: A) -> Self {
        require!(length <= capacity, "`Vec::from_raw_parts` needs a length that is at most the capacity");
        let cap = Capacity(if size_of::<T>() == 0 { 0 } else { capacity });
        let buf = RawBuffer { ptr: NonNull { pointer: ptr as *const u8 }, cap, alloc };
        Vec { buf, len: length, owns: PhantomData }
    }
    #[unstable(feature = "allocator_api")]
    pub fn allocator(&self) -> &A { &self.buf.alloc }
    pub(crate) const fn from_buffer(buf: RawBuffer<A>, len: usize) -> Self { Vec { buf, len, owns: PhantomData } }
    /// The caller takes over the elements too.
    pub(crate) fn into_buffer(self) -> RawBuffer<A> {
        let buf = unsafe { read(&raw const self.buf) };
        intrinsics::forget(self);
        buf
    }

    pub const fn len(&self) -> usize { self.len }
    pub const fn is_empty(&self) -> bool { self.len == 0 }
    pub const fn capacity(&self) -> usize { if size_of::<T>() == 0 { usize::MAX } else { self.buf.cap.0 } }
    pub const fn as_ptr(&self) -> *const T { self.buf.ptr.pointer as *const T }
    pub const fn as_mut_ptr(&mut self) -> *mut T { slot!(self) }
    pub const fn as_slice(&self) -> &[T] { unsafe { &*slice_from_parts(slot!(self), self.len) } }
    pub const fn as_mut_slice(&mut self) -> &mut [T] { unsafe { &mut *slice_from_parts(slot!(self), self.len) } }
    pub unsafe fn set_len(&mut self, new_len: usize) {
        require!(new_len <= self.capacity(), "`Vec::set_len` needs a length that is at most the capacity");
        self.len = new_len;
    }
    pub fn spare_capacity_mut(&mut self) -> &mut [MaybeUninit<T>] {
        unsafe { &mut *slice_from_parts(slot!(self, self.len) as *const MaybeUninit<T>, self.capacity() - self.len) }
    }

    pub fn reserve(&mut self, additional: usize) {
        if additional > self.capacity() - self.len {
            self.buf.grow(self.len, additional, size_of::<T>(), align_of::<T>(), false);
        }
    }
    pub fn reserve_exact(&mut self, additional: usize) {
        if additional > self.capacity() - self.len {
            self.buf.grow(self.len, additional, size_of::<T>(), align_of::<T>(), true);
        }
    }
    fn try_make_room(&mut self, additional: usize, exact: bool) -> Result<(), TryReserveError> {
        if additional <= self.capacity() - self.len {
            return Ok(());
        }
        self.buf.try_grow(self.len, additional, size_of::<T>(), align_of::<T>(), exact)
    }
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.try_make_room(additional, false)
    }
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.try_make_room(additional, true)
    }
    pub fn shrink_to_fit(&mut self) { self.buf.shrink(self.len, size_of::<T>(), align_of::<T>()) }
    pub fn shrink_to(&mut self, min_capacity: usize) {
        self.buf.shrink(self.len.max(min_capacity), size_of::<T>(), align_of::<T>())
    }
    pub fn into_boxed_slice(mut self) -> Box<[T], A> {
        self.shrink_to_fit();
        let items = slice_from_parts(slot!(self), self.len);
        unsafe { intrinsics::box_from_raw(items, self.into_buffer().alloc) }
    }
    pub fn leak<'a>(self) -> &'a mut [T] where A: 'a {
        let items = slice_from_parts(slot!(self), self.len);
        intrinsics::forget(self);
        unsafe { &mut *items }
    }

    pub fn push(&mut self, value: T) {
        let len = self.len;
        if size_of::<T>() != 0 && len == self.buf.cap.0 {
            self.buf.grow(len, 1, size_of::<T>(), align_of::<T>(), false);
        }
        unsafe { write(slot!(self, len), value) };
        self.len = len + 1;
    }
    #[must_use = "if you don't need a reference to the value, use `Vec::push` instead"]
    pub fn push_mut(&mut self, value: T) -> &mut T {
        self.push(value);
        unsafe { &mut *(slot!(self, self.len - 1)) }
    }
    pub fn pop(&mut self) -> Option<T> {
        if self.len == 0 {
            return None;
        }
        self.len -= 1;
        Some(unsafe { read(slot!(self, self.len)) })
    }
    pub fn pop_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.last_mut()?) { self.pop() } else { None }
    }
    pub fn insert(&mut self, index: usize, element: T) {
        let len = self.len;
        if index > len {
            bad_index("insertion", index, "<=", len);
        }
        self.reserve(1);
        unsafe {
            copy(slot!(self, index), slot!(self, index + 1), len - index);
            write(slot!(self, index), element);
        }
        self.len = len + 1;
    }
    #[must_use = "if you don't need a reference to the value, use `Vec::insert` instead"]
    pub fn insert_mut(&mut self, index: usize, element: T) -> &mut T {
        self.insert(index, element);
        unsafe { &mut *(slot!(self, index)) }
    }
    pub fn remove(&mut self, index: usize) -> T {
        if index >= self.len {
            bad_index("removal", index, "<", self.len);
        }
        self.len -= 1;
        unsafe {
            let value = read(slot!(self, index));
            copy(slot!(self, index + 1), slot!(self, index), self.len - index);
            value
        }
    }
    pub fn swap_remove(&mut self, index: usize) -> T {
        if index >= self.len {
            bad_index("swap_remove", index, "<", self.len);
        }
        self.len -= 1;
        unsafe {
            let value = read(slot!(self, index));
            copy(slot!(self, self.len), slot!(self, index), 1);
            value
        }
    }
    pub fn truncate(&mut self, len: usize) {
        if len < self.len {
            let removed = self.len - len;
            self.len = len;
            unsafe { intrinsics::drop_in_place(slice_from_parts(slot!(self, len), removed)) };
        }
    }
    pub fn clear(&mut self) { self.truncate(0) }

    /// Appends a bitwise copy of `count` elements from another allocation.
    pub(crate) unsafe fn append_raw(&mut self, source: *const T, count: usize) {
        self.reserve(count);
        unsafe { copy_nonoverlapping(source, slot!(self, self.len), count) };
        self.len += count;
    }
    pub fn append(&mut self, other: &mut Self) {
        unsafe { self.append_raw(slot!(other), other.len) };
        other.len = 0;
    }
    #[must_use = "use `.truncate()` if you don't need the other half"]
    pub fn split_off(&mut self, at: usize) -> Self where A: Clone {
        if at > self.len {
            bad_index("`at` split", at, "<=", self.len);
        }
        let mut tail = Vec::with_capacity_in(self.len - at, self.buf.alloc.clone());
        unsafe { tail.append_raw(slot!(self, at), self.len - at) };
        self.len = at;
        tail
    }
    pub fn resize_with<F: FnMut() -> T>(&mut self, new_len: usize, mut f: F) {
        self.truncate(new_len);
        self.reserve(new_len - self.len);
        while self.len < new_len {
            self.push(f());
        }
    }

    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) { self.retain_mut(|item| f(item)) }
    pub fn retain_mut<F: FnMut(&mut T) -> bool>(&mut self, mut f: F) {
        let mut sieve = drain::Sieve::new(self, 0);
        while sieve.next < sieve.len {
            unsafe { if f(&mut *sieve.current()) { sieve.keep() } else { intrinsics::drop_in_place(sieve.take()) } }
        }
    }
    pub fn dedup_by_key<F: FnMut(&mut T) -> K, K: PartialEq>(&mut self, mut key: F) {
        self.dedup_by(|a, b| key(a) == key(b))
    }
    pub fn dedup_by<F: FnMut(&mut T, &mut T) -> bool>(&mut self, mut same_bucket: F) {
        if self.len < 2 {
            return;
        }
        let mut sieve = drain::Sieve::new(self, 1);
        while sieve.next < sieve.len {
            unsafe {
                let repeated = same_bucket(&mut *sieve.current(), &mut *sieve.last_kept());
                if repeated { intrinsics::drop_in_place(sieve.take()) } else { sieve.keep() }
            }
        }
    }
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_, T, A> {
        let range = slice::range(range, ..self.len);
        Drain::new(self, range)
    }
    pub fn splice<R: RangeBounds<usize>, I: IntoIterator<Item = T>>(
        &mut self, range: R, replace_with: I,
    ) -> Splice<'_, I::IntoIter, A> {
        Splice { inner: self.drain(range), replace_with: replace_with.into_iter() }
    }
    pub fn extract_if<F: FnMut(&mut T) -> bool, R: RangeBounds<usize>>(
        &mut self, range: R, filter: F,
    ) -> ExtractIf<'_, T, F, A> {
        let range = slice::range(range, ..self.len);
        ExtractIf { sieve: drain::Sieve::new(self, range.start), end: range.end, filter }
    }
}

fn bad_index(kind: &str, index: usize, relation: &str, len: usize) -> ! {
    panic!("{kind} index (is {index}) should be {relation} len (is {len})")
}

impl<T: Clone, A: Allocator> Vec<T, A> {
    pub fn resize(&mut self, new_len: usize, value: T) {
        if new_len <= self.len {
            return self.truncate(new_len);
        }
        self.reserve(new_len - self.len);
        while self.len + 1 < new_len {
            unsafe { write(slot!(self, self.len), value.clone()) };
            self.len += 1;
        }
        self.push(value);
    }
    pub fn extend_from_slice(&mut self, other: &[T]) {
        if intrinsics::is_copy::<T>() {
            return unsafe { self.append_raw(other as *const [T] as *const T, intrinsics::slice_len(other)) };
        }
        self.reserve(other.len());
        let mut index = 0;
        while index < other.len() {
            self.push(other[index].clone());
            index += 1;
        }
    }
    pub fn extend_from_within<R: RangeBounds<usize>>(&mut self, src: R) {
        let range = slice::range(src, ..self.len);
        self.reserve(range.end - range.start);
        for index in range {
            let item = self[index].clone();
            self.push(item);
        }
    }
}

impl<T: PartialEq, A: Allocator> Vec<T, A> {
    pub fn dedup(&mut self) { self.dedup_by(|a, b| *a == *b) }
}

impl<T, A: Allocator, const N: usize> Vec<[T; N], A> {
    pub fn into_flattened(self) -> Vec<T, A> {
        let len = self.len.checked_mul(N).expect("vec len overflow");
        let mut buf = self.into_buffer();
        buf.cap = Capacity(buf.cap.0 * N);
        Vec::from_buffer(buf, len)
    }
}
