// Slices: making them, and reading, splitting and rearranging them in place.

mod ascii;
mod chunks;
mod cmp;
mod index;
mod iter;
mod rearrange;
mod sort;
mod split;
mod view;

pub use self::ascii::EscapeAscii;
pub use self::chunks::{
    ArrayWindows, Chunks, ChunksExact, ChunksExactMut, ChunksMut, RChunks, RChunksExact, RChunksExactMut, RChunksMut,
    Windows,
};
pub use self::index::{GetDisjointMutError, GetDisjointMutIndex, SliceIndex, range};
pub use self::iter::{Iter, IterMut};
pub use self::split::{
    ChunkBy, ChunkByMut, RSplit, RSplitMut, RSplitN, RSplitNMut, Split, SplitInclusive, SplitInclusiveMut, SplitMut,
    SplitN, SplitNMut,
};

use crate::core::intrinsics;

#[must_use]
pub const unsafe fn from_raw_parts<'a, T>(data: *const T, len: usize) -> &'a [T] {
    precondition!(
        can_be_slice(intrinsics::address(data), len, size_of::<T>(), align_of::<T>()),
        "slice::from_raw_parts requires an aligned, non-null pointer and a size of at most `isize::MAX` bytes"
    );
    unsafe { &*intrinsics::slice_from_parts(data, len) }
}

#[must_use]
pub const unsafe fn from_raw_parts_mut<'a, T>(data: *mut T, len: usize) -> &'a mut [T] {
    precondition!(
        can_be_slice(intrinsics::address(data as *const T), len, size_of::<T>(), align_of::<T>()),
        "slice::from_raw_parts_mut requires an aligned, non-null pointer and a size of at most `isize::MAX` bytes"
    );
    unsafe { &mut *intrinsics::slice_from_parts(data as *const T, len) }
}

const fn can_be_slice(address: usize, len: usize, size: usize, align: usize) -> bool {
    address != 0 && address % align == 0 && !intrinsics::mul_overflows(len, size) && (len * size) as isize >= 0
}

pub const fn from_ref<T>(s: &T) -> &[T] { unsafe { &*intrinsics::slice_from_parts(s as *const T, 1) } }

pub const fn from_mut<T>(s: &mut T) -> &mut [T] {
    unsafe { &mut *intrinsics::slice_from_parts(s as *mut T as *const T, 1) }
}

/// The elements `start..end`, which the caller knows to be in bounds.
pub(crate) const unsafe fn part<T>(slice: *const [T], start: usize, end: usize) -> *mut [T] {
    intrinsics::slice_from_parts(unsafe { intrinsics::add(slice as *const T, start) }, end - start)
}

impl<T> Default for &[T] {
    fn default() -> Self { &[] }
}

impl<T> Default for &mut [T] {
    fn default() -> Self { &mut [] }
}

impl<T> AsRef<[T]> for [T] {
    fn as_ref(&self) -> &[T] { self }
}

impl<T> AsMut<[T]> for [T] {
    fn as_mut(&mut self) -> &mut [T] { self }
}
