// The block behind a Vec or a VecDeque, with Rust's growth policy. It knows its elements only by size and alignment,
// so that one compiled copy serves every element type.

use crate::alloc::alloc::{self, Allocator, Layout, allocation_failed, capacity_overflow};
use crate::alloc::collections::{TryReserveError, TryReserveErrorKind};
use crate::core::intrinsics;
use crate::core::ptr::NonNull;

#[valid_range(start = 0, end = 9223372036854775807)]
pub(crate) struct Capacity(pub(crate) usize);

/// Zero-sized elements need no block, and leave `cap` at 0. The owner frees the block.
pub(crate) struct RawBuffer<A> {
    pub(crate) ptr: NonNull<u8>,
    pub(crate) cap: Capacity,
    pub(crate) alloc: A,
}

unsafe impl<A: Send> Send for RawBuffer<A> {}
unsafe impl<A: Sync> Sync for RawBuffer<A> {}

/// Whether `count` elements pass `isize::MAX` bytes. The first test spares everyday sizes any 64-bit arithmetic.
fn is_too_large(count: usize, size: usize) -> bool {
    (count > 0xff_ffff || size > 0xff_ffff) && count > crate::core::alloc::MAX_BYTES / size
}

/// Doubles, but starts at 8 bytes or 4 small elements.
fn amortized(cap: usize, needed: usize, size: usize) -> usize {
    let least = if size == 1 { 8 } else if size <= 1024 { 4 } else { 1 };
    let wanted = if needed > cap * 2 { needed } else { cap * 2 };
    if wanted > least { wanted } else { least }
}

impl<A: Allocator> RawBuffer<A> {
    pub(crate) const fn empty(align: usize, alloc: A) -> RawBuffer<A> {
        RawBuffer { ptr: NonNull { pointer: intrinsics::without_provenance::<u8>(align) }, cap: Capacity(0), alloc }
    }

    pub(crate) fn with_capacity(count: usize, size: usize, align: usize, zeroed: bool, alloc: A) -> RawBuffer<A> {
        if size != 0 && is_too_large(count, size) {
            capacity_overflow();
        }
        let pointer = alloc::allocate_in(&alloc, count * size, align, zeroed);
        RawBuffer { ptr: NonNull { pointer }, cap: Capacity(if size == 0 { 0 } else { count }), alloc }
    }

    /// Moves to a block of `count` elements, and returns whether the allocator gave one.
    fn try_resize(&mut self, count: usize, size: usize, align: usize) -> bool {
        let pointer = if self.cap.0 == 0 {
            alloc::try_allocate_in(&self.alloc, count * size, align, false)
        } else {
            let start = self.ptr.pointer as *mut u8;
            unsafe { alloc::try_resize_in(&self.alloc, start, self.cap.0 * size, align, count * size) }
        };
        if intrinsics::address(pointer) == 0 {
            return false;
        }
        self.ptr = NonNull { pointer };
        self.cap = Capacity(count);
        true
    }

    /// The capacity to grow to, or 0 if it would overflow.
    fn next_capacity(&self, len: usize, additional: usize, size: usize, exact: bool) -> usize {
        if size == 0 || intrinsics::add_overflows(len, additional) {
            return 0;
        }
        let count = if exact { len + additional } else { amortized(self.cap.0, len + additional, size) };
        if is_too_large(count, size) { 0 } else { count }
    }

    /// Call this only when `additional` more elements do not fit.
    pub(crate) fn grow(&mut self, len: usize, additional: usize, size: usize, align: usize, exact: bool) {
        let count = self.next_capacity(len, additional, size, exact);
        if count == 0 {
            capacity_overflow();
        }
        if !self.try_resize(count, size, align) {
            allocation_failed(count * size, align);
        }
    }

    pub(crate) fn try_grow(
        &mut self, len: usize, additional: usize, size: usize, align: usize, exact: bool,
    ) -> Result<(), TryReserveError> {
        let kind = match self.next_capacity(len, additional, size, exact) {
            0 => TryReserveErrorKind::CapacityOverflow,
            count if self.try_resize(count, size, align) => return Ok(()),
            count => TryReserveErrorKind::AllocError { layout: Layout::of(count * size, align), non_exhaustive: () },
        };
        Err(TryReserveError { kind })
    }

    pub(crate) fn shrink(&mut self, count: usize, size: usize, align: usize) {
        if count >= self.cap.0 {
        } else if count == 0 {
            unsafe { self.free(size, align) };
            self.ptr = NonNull { pointer: intrinsics::without_provenance::<u8>(align) };
            self.cap = Capacity(0);
        } else if !self.try_resize(count, size, align) {
            allocation_failed(count * size, align);
        }
    }

    pub(crate) unsafe fn free(&self, size: usize, align: usize) {
        unsafe { alloc::free_in(&self.alloc, self.ptr.pointer as *mut u8, self.cap.0 * size, align) }
    }
}

/// Frees a buffer when its owner's destructor ends, even by a panic in an element's.
pub(crate) struct FreeOnDrop<'a, A: Allocator>(pub(crate) &'a RawBuffer<A>, pub(crate) usize, pub(crate) usize);

impl<A: Allocator> Drop for FreeOnDrop<'_, A> {
    fn drop(&mut self) { unsafe { self.0.free(self.1, self.2) } }
}
