// Indexing a slice by a position or a range, with Rust's panic for each way of missing.

use super::part;
use crate::core::ops::{
    Bound, Index, IndexMut, Range, RangeBounds, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive,
};
use crate::core::{fmt, intrinsics};

/// Works on raw pointers, so that one method serves shared and mutable access.
#[on_unimplemented(
    message = "the type `{T}` cannot be indexed by `{Self}`",
    label = "a slice takes a `usize` or a range of them, and a string only a range"
)]
pub unsafe trait SliceIndex<T: ?Sized> {
    type Output: ?Sized;
    #[unstable(feature = "slice_index_methods")]
    unsafe fn locate(self, slice: *const T) -> Option<*mut Self::Output>;
    #[unstable(feature = "slice_index_methods")]
    unsafe fn locate_or_panic(self, slice: *const T) -> *mut Self::Output;
}

impl<T, I: SliceIndex<[T]>> Index<I> for [T] {
    type Output = I::Output;
    fn index(&self, index: I) -> &I::Output { unsafe { &*index.locate_or_panic(self) } }
}

impl<T, I: SliceIndex<[T]>> IndexMut<I> for [T] {
    fn index_mut(&mut self, index: I) -> &mut I::Output { unsafe { &mut *index.locate_or_panic(self as *mut [T]) } }
}

impl<T> [T] {
    #[must_use]
    pub fn get<I: SliceIndex<Self>>(&self, index: I) -> Option<&I::Output> {
        unsafe { Some(&*some!(index.locate(self))) }
    }

    #[must_use]
    pub fn get_mut<I: SliceIndex<Self>>(&mut self, index: I) -> Option<&mut I::Output> {
        unsafe { Some(&mut *some!(index.locate(self as *mut [T]))) }
    }

    pub unsafe fn get_unchecked<I: SliceIndex<Self>>(&self, index: I) -> &I::Output {
        const BROKEN: &str = "slice::get_unchecked requires that the index is within the slice";
        unsafe { if let Some(found) = index.locate(self) { &*found } else { intrinsics::undefined_behavior(BROKEN) } }
    }

    pub unsafe fn get_unchecked_mut<I: SliceIndex<Self>>(&mut self, index: I) -> &mut I::Output {
        match unsafe { index.locate(self as *mut [T]) } {
            Some(found) => unsafe { &mut *found },
            None => unsafe {
                intrinsics::undefined_behavior("slice::get_unchecked_mut requires that the index is within the slice")
            },
        }
    }

    pub fn get_disjoint_mut<I, const N: usize>(
        &mut self,
        indices: [I; N],
    ) -> Result<[&mut I::Output; N], GetDisjointMutError>
    where I: GetDisjointMutIndex + SliceIndex<Self> {
        for (position, index) in indices.iter().enumerate() {
            let Some(span) = index.span().filter(|span| span.start <= span.end && span.end <= self.len()) else {
                return Err(GetDisjointMutError::IndexOutOfBounds);
            };
            let mut earlier = indices[..position].iter().filter_map(I::span);
            if earlier.any(|other| span.start < other.end && other.start < span.end) {
                return Err(GetDisjointMutError::OverlappingIndices);
            }
        }
        Ok(unsafe { self.get_disjoint_unchecked_mut(indices) })
    }

    pub unsafe fn get_disjoint_unchecked_mut<I, const N: usize>(&mut self, indices: [I; N]) -> [&mut I::Output; N]
    where I: GetDisjointMutIndex + SliceIndex<Self> {
        let whole = self as *mut [T];
        indices.map(|index| unsafe { &mut *index.locate(whole).unwrap_unchecked() })
    }
}

unsafe impl<T> SliceIndex<[T]> for usize {
    type Output = T;

    unsafe fn locate(self, slice: *const [T]) -> Option<*mut T> {
        if self < intrinsics::slice_len(slice) { Some(unsafe { &raw const (*slice)[self] } as *mut T) } else { None }
    }

    unsafe fn locate_or_panic(self, slice: *const [T]) -> *mut T { unsafe { &raw const (*slice)[self] as *mut T } }
}

/// `Ok` holds a range that lies within `len`; `Err` holds the numbers that the panic reports.
type Resolved = Result<(usize, usize), (usize, usize)>;

pub(crate) trait ResolveRange {
    fn resolve(self, len: usize) -> Resolved;
}

macro_rules! range_indices {
    ($range:ident, $len:ident; $($t:ty => $resolve:expr;)*) => {$(
        impl ResolveRange for $t {
            fn resolve(self, $len: usize) -> Resolved { let $range = self; $resolve }
        }
        unsafe impl<T> SliceIndex<[T]> for $t {
            type Output = [T];
            unsafe fn locate(self, slice: *const [T]) -> Option<*mut [T]> {
                let Ok((start, end)) = self.resolve(intrinsics::slice_len(slice)) else { return None };
                Some(unsafe { part(slice, start, end) })
            }
            unsafe fn locate_or_panic(self, slice: *const [T]) -> *mut [T] {
                match self.resolve(intrinsics::slice_len(slice)) {
                    Ok((start, end)) => unsafe { part(slice, start, end) },
                    Err((start, end)) => range_failed(start, end, intrinsics::slice_len(slice)),
                }
            }
        }
        unsafe impl SliceIndex<str> for $t {
            type Output = str;
            unsafe fn locate(self, text: *const str) -> Option<*mut str> {
                let Ok((start, end)) = self.resolve(intrinsics::slice_len(text as *const [u8])) else { return None };
                unsafe { crate::core::str::locate(text, start, end) }
            }
            unsafe fn locate_or_panic(self, text: *const str) -> *mut str {
                let (start, end) = match self.resolve(intrinsics::slice_len(text as *const [u8])) {
                    Ok((start, end)) => match unsafe { crate::core::str::locate(text, start, end) } {
                        Some(found) => return found,
                        None => (start, end),
                    },
                    Err(reported) => reported,
                };
                crate::core::str::slicing_failed(unsafe { &*text }, start, end)
            }
        }
    )*};
}

#[impls_of(ResolveRange, SliceIndex)]
range_indices! { r, len;
    Range<usize> => within(r.start, r.end, len);
    RangeFrom<usize> => within(r.start, len, len);
    RangeTo<usize> => within(0, r.end, len);
    RangeFull => Ok((0, len));
    RangeToInclusive<usize> => if r.end < len { Ok((0, r.end + 1)) } else { Err((0, r.end)) };
    RangeInclusive<usize> => match r.end < len {
        true => within(if r.exhausted { r.end + 1 } else { r.start }, r.end + 1, len),
        false => Err((r.start, r.end)),
    };
    (Bound<usize>, Bound<usize>) => resolve_bounds(r.0.as_ref(), r.1.as_ref(), len);
}

fn within(start: usize, end: usize, len: usize) -> Resolved {
    if start <= end && end <= len { Ok((start, end)) } else { Err((start, end)) }
}

fn resolve_bounds(start: Bound<&usize>, end: Bound<&usize>, len: usize) -> Resolved {
    let end = match end {
        Bound::Included(&last) => if last < len { last + 1 } else { return Err((0, last)) },
        Bound::Excluded(&end) => if end <= len { end } else { return Err((0, end)) },
        Bound::Unbounded => len,
    };
    match start {
        Bound::Included(&start) => within(start, end, len),
        Bound::Excluded(&before) => if before < end { Ok((before + 1, end)) } else { Err((before, end)) },
        Bound::Unbounded => Ok((0, end)),
    }
}

#[unstable(feature = "slice_range")]
pub fn range<R: RangeBounds<usize>>(range: R, bounds: RangeTo<usize>) -> Range<usize> {
    match resolve_bounds(range.start_bound(), range.end_bound(), bounds.end) {
        Ok((start, end)) => start..end,
        Err((start, end)) => range_failed(start, end, bounds.end),
    }
}

fn range_failed(start: usize, end: usize, len: usize) -> ! {
    if start > len { panic!("range start index {start} out of range for slice of length {len}") }
    if end <= len && start > end { panic!("slice index starts at {start} but ends at {end}") }
    panic!("range end index {end} out of range for slice of length {len}")
}

#[derive(Debug, Clone, PartialEq, Eq)]
#[type_path = "core::slice"]
pub enum GetDisjointMutError {
    IndexOutOfBounds,
    OverlappingIndices,
}

impl fmt::Display for GetDisjointMutError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::IndexOutOfBounds => "an index is out of bounds",
            Self::OverlappingIndices => "there were overlapping indices",
        })
    }
}

#[unstable(feature = "get_disjoint_mut_helpers")]
pub trait GetDisjointMutIndex: Clone {
    /// The positions covered, unless their end overflows.
    fn span(&self) -> Option<Range<usize>>;
}

impl GetDisjointMutIndex for usize {
    fn span(&self) -> Option<Range<usize>> { Some(*self..self.checked_add(1)?) }
}

impl GetDisjointMutIndex for Range<usize> {
    fn span(&self) -> Option<Range<usize>> { Some(self.clone()) }
}

impl GetDisjointMutIndex for RangeInclusive<usize> {
    fn span(&self) -> Option<Range<usize>> { (self.start <= self.end).then_some(self.start..self.end.checked_add(1)?) }
}
