// The slice methods that borrow a part of it, or search it.

use super::part;
use crate::core::cmp::Ordering;
use crate::core::ops::{Bound, Range, RangeBounds};
use crate::core::{intrinsics, mem};

impl<T> [T] {
    #[must_use]
    pub const fn len(&self) -> usize { intrinsics::slice_len(self as *const [T]) }
    #[must_use]
    pub const fn is_empty(&self) -> bool { intrinsics::slice_len(self as *const [T]) == 0 }
    pub const fn as_ptr(&self) -> *const T { self as *const [T] as *const T }
    pub const fn as_mut_ptr(&mut self) -> *mut T { self as *mut [T] as *mut T }
    pub const fn as_ptr_range(&self) -> Range<*const T> { self.as_ptr()..unsafe { self.as_ptr().add(self.len()) } }

    pub const fn as_mut_ptr_range(&mut self) -> Range<*mut T> {
        let len = self.len();
        let start = self.as_mut_ptr();
        start..unsafe { start.add(len) }
    }

    pub const fn first(&self) -> Option<&T> { if let [first, ..] = self { Some(first) } else { None } }
    pub const fn first_mut(&mut self) -> Option<&mut T> { if let [first, ..] = self { Some(first) } else { None } }
    pub const fn last(&self) -> Option<&T> { if let [.., last] = self { Some(last) } else { None } }
    pub const fn last_mut(&mut self) -> Option<&mut T> { if let [.., last] = self { Some(last) } else { None } }

    pub const fn split_first(&self) -> Option<(&T, &[T])> {
        if let [first, rest @ ..] = self { Some((first, rest)) } else { None }
    }

    pub const fn split_first_mut(&mut self) -> Option<(&mut T, &mut [T])> {
        if let [first, rest @ ..] = self { Some((first, rest)) } else { None }
    }

    pub const fn split_last(&self) -> Option<(&T, &[T])> {
        if let [rest @ .., last] = self { Some((last, rest)) } else { None }
    }

    pub const fn split_last_mut(&mut self) -> Option<(&mut T, &mut [T])> {
        if let [rest @ .., last] = self { Some((last, rest)) } else { None }
    }

    pub const fn split_at(&self, mid: usize) -> (&[T], &[T]) {
        assert!(mid <= self.len(), "mid > len");
        unsafe { self.split_at_unchecked(mid) }
    }

    pub const fn split_at_mut(&mut self, mid: usize) -> (&mut [T], &mut [T]) {
        assert!(mid <= self.len(), "mid > len");
        unsafe { self.split_at_mut_unchecked(mid) }
    }

    pub const fn split_at_checked(&self, mid: usize) -> Option<(&[T], &[T])> {
        if mid <= self.len() { Some(unsafe { self.split_at_unchecked(mid) }) } else { None }
    }

    pub const fn split_at_mut_checked(&mut self, mid: usize) -> Option<(&mut [T], &mut [T])> {
        if mid <= self.len() { Some(unsafe { self.split_at_mut_unchecked(mid) }) } else { None }
    }

    pub const unsafe fn split_at_unchecked(&self, mid: usize) -> (&[T], &[T]) {
        precondition!(mid <= self.len(), "slice::split_at_unchecked requires the index to be within the slice");
        unsafe { (&*part(self, 0, mid), &*part(self, mid, self.len())) }
    }

    pub const unsafe fn split_at_mut_unchecked(&mut self, mid: usize) -> (&mut [T], &mut [T]) {
        let len = self.len();
        precondition!(mid <= len, "slice::split_at_mut_unchecked requires the index to be within the slice");
        let whole = self as *mut [T];
        unsafe { (&mut *part(whole, 0, mid), &mut *part(whole, mid, len)) }
    }

    pub const fn as_array<const N: usize>(&self) -> Option<&[T; N]> {
        if self.len() == N { Some(unsafe { &*(self as *const [T] as *const [T; N]) }) } else { None }
    }

    pub const fn as_mut_array<const N: usize>(&mut self) -> Option<&mut [T; N]> {
        if self.len() == N { Some(unsafe { &mut *(self as *mut [T] as *mut [T; N]) }) } else { None }
    }

    pub const fn first_chunk<const N: usize>(&self) -> Option<&[T; N]> { Some(some!(self.split_first_chunk()).0) }
    pub const fn last_chunk<const N: usize>(&self) -> Option<&[T; N]> { Some(some!(self.split_last_chunk()).1) }

    pub const fn first_chunk_mut<const N: usize>(&mut self) -> Option<&mut [T; N]> {
        Some(some!(self.split_first_chunk_mut()).0)
    }

    pub const fn last_chunk_mut<const N: usize>(&mut self) -> Option<&mut [T; N]> {
        Some(some!(self.split_last_chunk_mut()).1)
    }

    pub const fn split_first_chunk<const N: usize>(&self) -> Option<(&[T; N], &[T])> {
        let (chunk, rest) = some!(self.split_at_checked(N));
        Some((some!(chunk.as_array()), rest))
    }

    pub const fn split_first_chunk_mut<const N: usize>(&mut self) -> Option<(&mut [T; N], &mut [T])> {
        let (chunk, rest) = some!(self.split_at_mut_checked(N));
        Some((some!(chunk.as_mut_array()), rest))
    }

    pub const fn split_last_chunk<const N: usize>(&self) -> Option<(&[T], &[T; N])> {
        let (rest, chunk) = self.split_at(self.len().saturating_sub(N));
        Some((rest, some!(chunk.as_array())))
    }

    pub const fn split_last_chunk_mut<const N: usize>(&mut self) -> Option<(&mut [T], &mut [T; N])> {
        let (rest, chunk) = self.split_at_mut(self.len().saturating_sub(N));
        Some((rest, some!(chunk.as_mut_array())))
    }

    pub fn split_off<'a, R: OneSidedRange<usize>>(self: &mut &'a Self, range: R) -> Option<&'a Self> {
        let (mid, takes_front) = some!(split_point(range, self.len()));
        let (front, back) = self.split_at(mid);
        *self = if takes_front { back } else { front };
        Some(if takes_front { front } else { back })
    }

    pub fn split_off_mut<'a, R: OneSidedRange<usize>>(self: &mut &'a mut Self, range: R) -> Option<&'a mut Self> {
        let (mid, takes_front) = some!(split_point(range, self.len()));
        let (front, back) = mem::take(self).split_at_mut(mid);
        let (taken, kept) = if takes_front { (front, back) } else { (back, front) };
        *self = kept;
        Some(taken)
    }

    pub fn split_off_first<'a>(self: &mut &'a Self) -> Option<&'a T> { self.split_off(..1)?.first() }

    pub fn split_off_first_mut<'a>(self: &mut &'a mut Self) -> Option<&'a mut T> {
        self.split_off_mut(..1)?.first_mut()
    }

    pub fn split_off_last<'a>(self: &mut &'a Self) -> Option<&'a T> {
        self.split_off(self.len().checked_sub(1)?..)?.first()
    }

    pub fn split_off_last_mut<'a>(self: &mut &'a mut Self) -> Option<&'a mut T> {
        self.split_off_mut(self.len().checked_sub(1)?..)?.first_mut()
    }

    pub unsafe fn align_to<U>(&self) -> (&[T], &[U], &[T]) {
        let (before, middle, after) = aligned_parts::<T, U>(self);
        unsafe { (&*before, &*middle, &*after) }
    }

    pub unsafe fn align_to_mut<U>(&mut self) -> (&mut [T], &mut [U], &mut [T]) {
        let (before, middle, after) = aligned_parts::<T, U>(self as *mut [T]);
        unsafe { (&mut *before, &mut *middle, &mut *after) }
    }

    pub fn element_offset(&self, element: &T) -> Option<usize> {
        assert!(size_of::<T>() != 0, "elements are zero-sized");
        let bytes = (element as *const T).addr().wrapping_sub(self.as_ptr().addr());
        (bytes % size_of::<T>() == 0 && bytes / size_of::<T>() < self.len()).then_some(bytes / size_of::<T>())
    }

    #[must_use]
    pub fn contains(&self, x: &T) -> bool where T: PartialEq {
        let mut index = 0;
        while index < self.len() {
            if self[index] == *x { return true }
            index += 1;
        }
        false
    }

    pub fn starts_with(&self, needle: &[T]) -> bool where T: PartialEq {
        self.len() >= needle.len() && *needle == self[..needle.len()]
    }

    pub fn ends_with(&self, needle: &[T]) -> bool where T: PartialEq {
        self.len() >= needle.len() && *needle == self[self.len() - needle.len()..]
    }

    pub fn strip_prefix<P: SlicePattern<Item = T> + ?Sized>(&self, prefix: &P) -> Option<&[T]> where T: PartialEq {
        let prefix = prefix.elements();
        if self.starts_with(prefix) { Some(&self[prefix.len()..]) } else { None }
    }

    pub fn strip_suffix<P: SlicePattern<Item = T> + ?Sized>(&self, suffix: &P) -> Option<&[T]> where T: PartialEq {
        let suffix = suffix.elements();
        if self.ends_with(suffix) { Some(&self[..self.len() - suffix.len()]) } else { None }
    }

    pub fn binary_search(&self, x: &T) -> Result<usize, usize> where T: Ord {
        self.binary_search_by(|item| T::cmp(item, x))
    }

    /// Of several matches this finds the last, as Rust does today.
    pub fn binary_search_by<'a, F: FnMut(&'a T) -> Ordering>(&'a self, mut f: F) -> Result<usize, usize> {
        let (mut low, mut high) = (0, self.len());
        if high == 0 { return Err(0) }
        while high - low > 1 {
            let step = (high - low) / 2;
            if let Ordering::Greater = f(&self[low + step]) { high -= step } else { low += step }
        }
        match f(&self[low]) {
            Ordering::Less => Err(low + 1),
            Ordering::Equal => Ok(low),
            Ordering::Greater => Err(low),
        }
    }

    pub fn binary_search_by_key<'a, B: Ord, F: FnMut(&'a T) -> B>(&'a self, b: &B, mut f: F) -> Result<usize, usize> {
        self.binary_search_by(|item| B::cmp(&f(item), b))
    }

    pub fn partition_point<P: FnMut(&T) -> bool>(&self, mut pred: P) -> usize {
        let side = |item| if pred(item) { Ordering::Less } else { Ordering::Greater };
        let (Ok(index) | Err(index)) = self.binary_search_by(side);
        index
    }

    pub fn is_sorted(&self) -> bool where T: PartialOrd { self.iter().is_sorted() }

    pub fn is_sorted_by_key<'a, F: FnMut(&'a T) -> K, K: PartialOrd>(&'a self, f: F) -> bool {
        self.iter().is_sorted_by_key(f)
    }

    pub fn is_sorted_by<'a, F: FnMut(&'a T, &'a T) -> bool>(&'a self, mut compare: F) -> bool {
        self.iter().is_sorted_by(|a, b| compare(*a, *b))
    }
}

impl<T, const N: usize> [[T; N]] {
    pub const fn as_flattened(&self) -> &[T] {
        unsafe { super::from_raw_parts(self.as_ptr() as *const T, self.flat_len()) }
    }

    pub const fn as_flattened_mut(&mut self) -> &mut [T] {
        let len = self.flat_len();
        unsafe { super::from_raw_parts_mut(self.as_mut_ptr() as *mut T, len) }
    }

    const fn flat_len(&self) -> usize { self.len().checked_mul(N).expect("slice len overflow") }
}

#[unstable(feature = "slice_pattern")]
pub trait SlicePattern {
    type Item;
    fn elements(&self) -> &[Self::Item];
}

impl<T> SlicePattern for [T] {
    type Item = T;
    fn elements(&self) -> &[T] { self }
}

impl<T, const N: usize> SlicePattern for [T; N] {
    type Item = T;
    fn elements(&self) -> &[T] { self }
}

#[unstable(feature = "one_sided_range")]
pub trait OneSidedRange<T>: RangeBounds<T> {}

impl<T> OneSidedRange<T> for crate::core::ops::RangeFrom<T> {}
impl<T> OneSidedRange<T> for crate::core::ops::RangeTo<T> {}
impl<T> OneSidedRange<T> for crate::core::ops::RangeToInclusive<T> {}

/// Where a one-sided range cuts a slice, and whether it covers the front.
fn split_point(range: impl OneSidedRange<usize>, len: usize) -> Option<(usize, bool)> {
    let (mid, takes_front) = match (range.start_bound(), range.end_bound()) {
        (Bound::Included(&start), _) => (start, false),
        (_, Bound::Excluded(&end)) => (end, true),
        (_, Bound::Included(&last)) => (last.checked_add(1)?, true),
        _ => return None,
    };
    (mid <= len).then_some((mid, takes_front))
}

fn aligned_parts<T, U>(slice: *const [T]) -> (*mut [T], *mut [U], *mut [T]) {
    let len = slice.len();
    let sized = size_of::<T>() > 0 && size_of::<U>() > 0;
    let start = if sized { (slice as *const T).align_offset(align_of::<U>()) } else { usize::MAX };
    unsafe {
        if start > len {
            let nothing = intrinsics::slice_from_parts(crate::core::ptr::dangling(), 0);
            return (part(slice, 0, len), nothing, part(slice, len, len));
        }
        // The middle must end on a boundary of both types.
        let mut count = (len - start) * size_of::<T>() / size_of::<U>();
        while count * size_of::<U>() % size_of::<T>() != 0 { count -= 1 }
        let end = start + count * size_of::<U>() / size_of::<T>();
        let middle = intrinsics::slice_from_parts(part(slice, start, end) as *const U, count);
        (part(slice, 0, start), middle, part(slice, end, len))
    }
}
