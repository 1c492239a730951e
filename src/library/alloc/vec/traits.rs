// Vec's trait impls.

use super::{IntoIter, slot};
use crate::alloc::alloc::Allocator;
use crate::alloc::borrow::Cow;
use crate::alloc::macros::{conversions, equal_as_slices, iterate_by};
use crate::core::borrow::{Borrow, BorrowMut};
use crate::core::cmp::Ordering;
use crate::core::hash::{Hash, Hasher};
use crate::core::intrinsics::{self, add, slice_from_parts};
use crate::core::ops::{Deref, DerefMut, Index, IndexMut};
use crate::core::slice::{self, SliceIndex};
use crate::core::fmt;

impl<T, A: Allocator> Deref for Vec<T, A> {
    type Target = [T];
    fn deref(&self) -> &[T] { unsafe { &*slice_from_parts(slot!(self), self.len) } }
}

impl<T, A: Allocator> DerefMut for Vec<T, A> {
    fn deref_mut(&mut self) -> &mut [T] { unsafe { &mut *slice_from_parts(slot!(self), self.len) } }
}

/// Indexing borrows the whole slice first, as Rust's does, which ends pointers to the other elements.
impl<T, I: SliceIndex<[T]>, A: Allocator> Index<I> for Vec<T, A> {
    type Output = I::Output;
    fn index(&self, index: I) -> &I::Output {
        unsafe { &*index.locate_or_panic(&*slice_from_parts(slot!(self), self.len)) }
    }
}

impl<T, I: SliceIndex<[T]>, A: Allocator> IndexMut<I> for Vec<T, A> {
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        unsafe { &mut *index.locate_or_panic(&mut *slice_from_parts(slot!(self), self.len) as *mut [T]) }
    }
}

impl<T: Clone, A: Allocator + Clone> Clone for Vec<T, A> {
    fn clone(&self) -> Self { self.as_slice().to_vec_in(self.buf.alloc.clone()) }
    fn clone_from(&mut self, source: &Self) { self.assign_clones(source) }
}

impl<T: Clone, A: Allocator> Vec<T, A> {
    /// Becomes equal to `source`, reusing the block and the elements' own resources.
    pub(crate) fn assign_clones(&mut self, source: &[T]) {
        self.truncate(source.len());
        let (shared, rest) = source.split_at(self.len);
        self.clone_from_slice(shared);
        self.extend_from_slice(rest);
    }
}

impl<T> Default for Vec<T> {
    fn default() -> Vec<T> { Vec::new() }
}

impl<T: fmt::Debug, A: Allocator> fmt::Debug for Vec<T, A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Debug::fmt(self.as_slice(), f) }
}

impl<T: Hash, A: Allocator> Hash for Vec<T, A> {
    fn hash<H: Hasher>(&self, state: &mut H) { Hash::hash(self.as_slice(), state) }
}

impl<T> FromIterator<T> for Vec<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Vec<T> {
        let mut iter = iter.into_iter();
        if intrinsics::same_type::<I::IntoIter, IntoIter<T>>() {
            return unsafe { intrinsics::transmute_unchecked::<I::IntoIter, IntoIter<T>>(iter) }.into_vec();
        }
        if let Some(block) = iter.source_block(false) && block.fits(size_of::<T>(), align_of::<T>()) {
            return super::in_place::collect_into(block, iter);
        }
        // Rust allocates exactly for an iterator whose length it trusts, and otherwise waits for a first item.
        let mut vec = match iter.size_hint() {
            (least, Some(most)) if least == most => Vec::with_capacity(most),
            _ => {
                let Some(first) = iter.next() else { return Vec::new() };
                let mut vec = Vec::new();
                vec.reserve(iter.size_hint().0.saturating_add(1));
                vec.push(first);
                vec
            }
        };
        vec.push_all(iter);
        vec
    }
}

impl<T, A: Allocator> Vec<T, A> {
    fn push_all<I: Iterator<Item = T>>(&mut self, mut iter: I) {
        while let Some(item) = iter.next() {
            if intrinsics::size_of::<T>() != 0 && self.len == self.buf.cap.0 {
                self.reserve(iter.size_hint().0.saturating_add(1));
            }
            unsafe { intrinsics::write(slot!(self, self.len), item) };
            self.len += 1;
        }
    }
}

impl<T, A: Allocator> Extend<T> for Vec<T, A> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) { self.push_all(iter.into_iter()) }
}

impl<'a, T: Copy + 'a, A: Allocator> Extend<&'a T> for Vec<T, A> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) { self.push_all(iter.into_iter().copied()) }
}

impl<'a, T, A: Allocator> IntoIterator for &'a Vec<T, A> { iterate_by!(iter -> slice::Iter<'a, T>, &'a T); }
impl<'a, T, A: Allocator> IntoIterator for &'a mut Vec<T, A> {
    iterate_by!(iter_mut -> slice::IterMut<'a, T>, &'a mut T);
}

#[impls_of(PartialEq)]
equal_as_slices! {
    [T: PartialEq<U>, U, A1: Allocator, A2: Allocator] Vec<T, A1>, Vec<U, A2>;
    [T: PartialEq<U>, U, A: Allocator] Vec<T, A>, &[U];
    [T: PartialEq<U>, U, A: Allocator] Vec<T, A>, &mut [U];
    [T: PartialEq<U>, U, A: Allocator] Vec<T, A>, [U];
    [T: PartialEq<U>, U, A: Allocator] &[T], Vec<U, A>;
    [T: PartialEq<U>, U, A: Allocator] &mut [T], Vec<U, A>;
    [T: PartialEq<U>, U, A: Allocator] [T], Vec<U, A>;
    [T: PartialEq<U>, U, A: Allocator, const N: usize] Vec<T, A>, [U; N];
    [T: PartialEq<U>, U, A: Allocator, const N: usize] Vec<T, A>, &[U; N];
    [T: PartialEq<U> + Clone, U, A: Allocator] Cow<'_, [T]>, Vec<U, A>;
    [T: PartialEq<U> + Clone, U] Cow<'_, [T]>, &[U];
    [T: PartialEq<U> + Clone, U] Cow<'_, [T]>, &mut [U];
}

impl<T: Eq, A: Allocator> Eq for Vec<T, A> {}

impl<T: PartialOrd, A1: Allocator, A2: Allocator> PartialOrd<Vec<T, A2>> for Vec<T, A1> {
    fn partial_cmp(&self, other: &Vec<T, A2>) -> Option<Ordering> { <[T] as PartialOrd>::partial_cmp(self, other) }
}

impl<T: Ord, A: Allocator> Ord for Vec<T, A> {
    fn cmp(&self, other: &Self) -> Ordering { <[T] as Ord>::cmp(self, other) }
}

impl<T, A: Allocator> AsRef<[T]> for Vec<T, A> {
    fn as_ref(&self) -> &[T] { self }
}

impl<T, A: Allocator> AsMut<[T]> for Vec<T, A> {
    fn as_mut(&mut self) -> &mut [T] { self }
}

impl<T, A: Allocator> AsRef<Vec<T, A>> for Vec<T, A> {
    fn as_ref(&self) -> &Vec<T, A> { self }
}

impl<T, A: Allocator> AsMut<Vec<T, A>> for Vec<T, A> {
    fn as_mut(&mut self) -> &mut Vec<T, A> { self }
}

impl<T, A: Allocator> Borrow<[T]> for Vec<T, A> {
    fn borrow(&self) -> &[T] { self }
}

impl<T, A: Allocator> BorrowMut<[T]> for Vec<T, A> {
    fn borrow_mut(&mut self) -> &mut [T] { self }
}

#[impls_of(From)]
conversions! {
    [T: Clone] |items: &[T]| -> Vec<T> { items.to_vec() }
    [T: Clone] |items: &mut [T]| -> Vec<T> { items.to_vec() }
    [T: Clone, const N: usize] |items: &[T; N]| -> Vec<T> { items.to_vec() }
    [T: Clone, const N: usize] |items: &mut [T; N]| -> Vec<T> { items.to_vec() }
    [T, const N: usize] |items: [T; N]| -> Vec<T> { <[T]>::into_vec(Box::<[T; N]>::new(items)) }
    [T: Clone] |items: Cow<'_, [T]>| -> Vec<T> { items.into_owned() }
    [T, A: Allocator] |items: Box<[T], A>| -> Vec<T, A> { items.into_vec() }
    [] |text: &str| -> Vec<u8> { text.as_bytes().to_vec() }
    [] |text: String| -> Vec<u8> { text.into_bytes() }
}

impl<T, A: Allocator, const N: usize> TryFrom<Vec<T, A>> for [T; N] {
    type Error = Vec<T, A>;
    fn try_from(mut vec: Vec<T, A>) -> Result<[T; N], Vec<T, A>> {
        if vec.len != N {
            return Err(vec);
        }
        vec.len = 0;
        Ok(unsafe { intrinsics::read(slot!(vec) as *const [T; N]) })
    }
}
