// Collecting into the block of the Vec that the items came from, as Rust does where they fit.

use super::buffer::{Capacity, RawBuffer};
use crate::alloc::alloc::Global;
use crate::core::intrinsics::{self, add, size_of, slice_from_parts};
use crate::core::ptr::NonNull;

/// What `Iterator::source_block` finds behind a chain of adapters that each yield at most one item for each they take.
pub(crate) struct SourceBlock {
    pub(super) start: *const u8,
    pub(super) capacity: usize,
    pub(super) item_size: usize,
    pub(super) align: usize,
}

/// Drops the items collected so far if the iterator panics. The block is still the source's to free.
struct Written<T>(*mut T, usize);

impl<T> Drop for Written<T> {
    fn drop(&mut self) { unsafe { intrinsics::drop_in_place(slice_from_parts(self.0, self.1)) } }
}

impl SourceBlock {
    pub(super) fn fits(&self, size: usize, align: usize) -> bool {
        self.capacity != 0 && size != 0 && size <= self.item_size && align == self.align
    }

    /// Counts the block in elements of another size, and gives back any bytes left over.
    fn into_buffer(self, size: usize) -> RawBuffer<Global> {
        let bytes = self.capacity * self.item_size;
        let mut buffer = RawBuffer { ptr: NonNull { pointer: self.start }, cap: Capacity(bytes), alloc: Global };
        buffer.shrink(bytes - bytes % size, 1, self.align);
        buffer.cap = Capacity(bytes / size);
        buffer
    }
}

/// Each item is written over bytes that have already been read, since it is no bigger than its source.
pub(super) fn collect_into<T, I: Iterator<Item = T>>(block: SourceBlock, mut iter: I) -> Vec<T> {
    let mut written = Written(block.start as *mut T, 0);
    while let Some(item) = iter.next() {
        unsafe { intrinsics::write(add(written.0, written.1) as *mut T, item) };
        written.1 += 1;
    }
    iter.source_block(true);
    let len = written.1;
    intrinsics::forget(written);
    Vec::from_buffer(block.into_buffer(size_of::<T>()), len)
}
