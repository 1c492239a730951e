// Iterating over a slice in pieces of one size.

use crate::core::fmt::Debug;
use crate::core::iter::{FusedIterator, SizeHint};
use crate::core::{mem, slice};

/// Lets one iterator body serve shared and mutable slices.
pub(super) trait Cut: Sized {
    fn cut_front(&mut self, count: usize) -> Self;
    fn cut_back(&mut self, count: usize) -> Self;
}

impl<T> Cut for &[T] {
    fn cut_front(&mut self, count: usize) -> Self {
        let (front, back) = self.split_at(count);
        *self = back;
        front
    }

    fn cut_back(&mut self, count: usize) -> Self {
        let (front, back) = self.split_at(self.len() - count);
        *self = front;
        back
    }
}

impl<T> Cut for &mut [T] {
    fn cut_front(&mut self, count: usize) -> Self {
        let (front, back) = mem::take(self).split_at_mut(count);
        *self = back;
        front
    }

    fn cut_back(&mut self, count: usize) -> Self {
        let mid = self.len() - count;
        let (front, back) = mem::take(self).split_at_mut(mid);
        *self = front;
        back
    }
}

const fn nonzero(chunk_size: usize) -> usize {
    assert!(chunk_size != 0, "chunk size must be non-zero");
    chunk_size
}

impl<T> [T] {
    pub fn chunks(&self, size: usize) -> Chunks<'_, T> { Chunks { v: self, chunk_size: nonzero(size) } }
    pub fn rchunks(&self, size: usize) -> RChunks<'_, T> { RChunks { v: self, chunk_size: nonzero(size) } }

    pub fn chunks_mut(&mut self, size: usize) -> ChunksMut<'_, T> {
        ChunksMut { v: self, chunk_size: nonzero(size) }
    }

    pub fn rchunks_mut(&mut self, size: usize) -> RChunksMut<'_, T> {
        RChunksMut { v: self, chunk_size: nonzero(size) }
    }

    pub fn chunks_exact(&self, chunk_size: usize) -> ChunksExact<'_, T> {
        let (v, rem) = self.split_at(self.len() - self.len() % nonzero(chunk_size));
        ChunksExact { v, rem, chunk_size }
    }

    pub fn chunks_exact_mut(&mut self, chunk_size: usize) -> ChunksExactMut<'_, T> {
        let (v, rem) = self.split_at_mut(self.len() - self.len() % nonzero(chunk_size));
        ChunksExactMut { v, rem, chunk_size }
    }

    pub fn rchunks_exact(&self, chunk_size: usize) -> RChunksExact<'_, T> {
        let (rem, v) = self.split_at(self.len() % nonzero(chunk_size));
        RChunksExact { v, rem, chunk_size }
    }

    pub fn rchunks_exact_mut(&mut self, chunk_size: usize) -> RChunksExactMut<'_, T> {
        let (rem, v) = self.split_at_mut(self.len() % nonzero(chunk_size));
        RChunksExactMut { v, rem, chunk_size }
    }

    pub fn windows(&self, size: usize) -> Windows<'_, T> {
        assert!(size != 0, "window size must be non-zero");
        Windows { v: self, size }
    }

    pub fn array_windows<const N: usize>(&self) -> ArrayWindows<'_, T, N> { ArrayWindows(self.windows(N)) }

    pub const unsafe fn as_chunks_unchecked<const N: usize>(&self) -> &[[T; N]] {
        precondition!(N != 0 && self.len() % N == 0, "slice::as_chunks_unchecked requires a whole number of chunks");
        unsafe { slice::from_raw_parts(self.as_ptr() as *const [T; N], self.len() / N) }
    }

    pub const unsafe fn as_chunks_unchecked_mut<const N: usize>(&mut self) -> &mut [[T; N]] {
        let len = self.len();
        precondition!(N != 0 && len % N == 0, "slice::as_chunks_unchecked_mut requires a whole number of chunks");
        unsafe { slice::from_raw_parts_mut(self.as_mut_ptr() as *mut [T; N], len / N) }
    }

    pub const fn as_chunks<const N: usize>(&self) -> (&[[T; N]], &[T]) {
        let chunks = self.chunks_exact(N);
        (unsafe { chunks.v.as_chunks_unchecked() }, chunks.rem)
    }

    pub const fn as_chunks_mut<const N: usize>(&mut self) -> (&mut [[T; N]], &mut [T]) {
        let chunks = self.chunks_exact_mut(N);
        (unsafe { chunks.v.as_chunks_unchecked_mut() }, chunks.rem)
    }

    pub const fn as_rchunks<const N: usize>(&self) -> (&[T], &[[T; N]]) {
        let chunks = self.rchunks_exact(N);
        (chunks.rem, unsafe { chunks.v.as_chunks_unchecked() })
    }

    pub const fn as_rchunks_mut<const N: usize>(&mut self) -> (&mut [T], &mut [[T; N]]) {
        let chunks = self.rchunks_exact_mut(N);
        (chunks.rem, unsafe { chunks.v.as_chunks_unchecked_mut() })
    }
}

#[derive(Debug)]
#[type_path = "core::slice::iter"]
pub struct Chunks<'a, T: 'a> {
    v: &'a [T],
    chunk_size: usize,
}

#[type_path = "core::slice::iter"]
pub struct ChunksMut<'a, T: 'a> {
    v: &'a mut [T],
    chunk_size: usize,
}

#[derive(Debug)]
#[type_path = "core::slice::iter"]
pub struct ChunksExact<'a, T: 'a> {
    v: &'a [T],
    rem: &'a [T],
    chunk_size: usize,
}

#[type_path = "core::slice::iter"]
pub struct ChunksExactMut<'a, T: 'a> {
    v: &'a mut [T],
    rem: &'a mut [T],
    chunk_size: usize,
}

#[derive(Debug)]
#[type_path = "core::slice::iter"]
pub struct RChunks<'a, T: 'a> {
    v: &'a [T],
    chunk_size: usize,
}

#[type_path = "core::slice::iter"]
pub struct RChunksMut<'a, T: 'a> {
    v: &'a mut [T],
    chunk_size: usize,
}

#[derive(Debug)]
#[type_path = "core::slice::iter"]
pub struct RChunksExact<'a, T: 'a> {
    v: &'a [T],
    rem: &'a [T],
    chunk_size: usize,
}

#[type_path = "core::slice::iter"]
pub struct RChunksExactMut<'a, T: 'a> {
    v: &'a mut [T],
    rem: &'a mut [T],
    chunk_size: usize,
}

impl<'a, T> ChunksExact<'a, T> {
    pub fn remainder(&self) -> &'a [T] { self.rem }
}

impl<'a, T> RChunksExact<'a, T> {
    pub fn remainder(&self) -> &'a [T] { self.rem }
}

impl<'a, T> ChunksExactMut<'a, T> {
    pub fn into_remainder(self) -> &'a mut [T] { self.rem }
}

impl<'a, T> RChunksExactMut<'a, T> {
    pub fn into_remainder(self) -> &'a mut [T] { self.rem }
}

/// Whole chunks are cut from the `$near` end; a short one, if any, is left at the `$far` end.
macro_rules! chunk_iterators {
    ($near:ident $far:ident: $($name:ident $($mutable:ident)?),*) => {$(
        impl<'a, T> Iterator for $name<'a, T> {
            type Item = &'a $($mutable)? [T];

            fn next(&mut self) -> Option<Self::Item> {
                let count = Ord::min(self.v.len(), self.chunk_size);
                if count == 0 { None } else { Some(self.v.$near(count)) }
            }

            fn nth(&mut self, n: usize) -> Option<Self::Item> {
                self.v.$near(Ord::min(self.v.len(), n.saturating_mul(self.chunk_size)));
                self.next()
            }

            fn size_hint(&self) -> SizeHint {
                let len = self.v.len().div_ceil(self.chunk_size);
                (len, Some(len))
            }
        }

        impl<'a, T> DoubleEndedIterator for $name<'a, T> {
            fn next_back(&mut self) -> Option<Self::Item> {
                let count = some!(self.v.len().checked_sub(1)) % self.chunk_size + 1;
                Some(self.v.$far(count))
            }
        }

        impl<T> ExactSizeIterator for $name<'_, T> {}
        impl<T> FusedIterator for $name<'_, T> {}
    )*};
}

#[impls_of(Iterator, DoubleEndedIterator, ExactSizeIterator, FusedIterator)]
chunk_iterators!(cut_front cut_back: Chunks, ChunksMut mut, ChunksExact, ChunksExactMut mut);
#[impls_of(Iterator, DoubleEndedIterator, ExactSizeIterator, FusedIterator)]
chunk_iterators!(cut_back cut_front: RChunks, RChunksMut mut, RChunksExact, RChunksExactMut mut);

macro_rules! cloned_by_fields {
    ($($name:ident)*) => {$(
        impl<T> Clone for $name<'_, T> {
            fn clone(&self) -> Self { $name { ..*self } }
        }
    )*};
}

#[impls_of(Clone)]
cloned_by_fields!(Chunks ChunksExact RChunks RChunksExact Windows);

#[derive(Debug)]
#[type_path = "core::slice::iter"]
pub struct Windows<'a, T: 'a> {
    v: &'a [T],
    size: usize,
}

impl<'a, T> Iterator for Windows<'a, T> {
    type Item = &'a [T];

    fn next(&mut self) -> Option<&'a [T]> {
        if self.v.len() < self.size { return None }
        let window = unsafe { &*super::part(self.v, 0, self.size) };
        self.v = unsafe { &*super::part(self.v, 1, self.v.len()) };
        Some(window)
    }

    fn size_hint(&self) -> SizeHint {
        let len = self.v.len().saturating_sub(self.size - 1);
        (len, Some(len))
    }
}

impl<'a, T> DoubleEndedIterator for Windows<'a, T> {
    fn next_back(&mut self) -> Option<&'a [T]> {
        let window = &self.v[some!(self.v.len().checked_sub(self.size))..];
        self.v.cut_back(1);
        Some(window)
    }
}

impl<T> ExactSizeIterator for Windows<'_, T> {}
impl<T> FusedIterator for Windows<'_, T> {}

#[type_path = "core::slice::iter"]
pub struct ArrayWindows<'a, T: 'a, const N: usize>(Windows<'a, T>);

impl<'a, T, const N: usize> Iterator for ArrayWindows<'a, T, N> {
    type Item = &'a [T; N];
    fn next(&mut self) -> Option<&'a [T; N]> { some!(self.0.next()).as_array() }
    fn size_hint(&self) -> SizeHint { self.0.size_hint() }
}

impl<'a, T, const N: usize> DoubleEndedIterator for ArrayWindows<'a, T, N> {
    fn next_back(&mut self) -> Option<&'a [T; N]> { some!(self.0.next_back()).as_array() }
}

impl<T, const N: usize> Clone for ArrayWindows<'_, T, N> {
    fn clone(&self) -> Self { ArrayWindows(self.0.clone()) }
}

impl<T, const N: usize> FusedIterator for ArrayWindows<'_, T, N> {}
impl<T, const N: usize> ExactSizeIterator for ArrayWindows<'_, T, N> {}

#[impls_of(Debug)]
debug_declined! {
    [T: Debug] ChunksMut<'_, T>
    [T: Debug] ChunksExactMut<'_, T>
    [T: Debug] RChunksMut<'_, T>
    [T: Debug] RChunksExactMut<'_, T>
    [T: Debug, const N: usize] ArrayWindows<'_, T, N>
}
