// String slices: their bytes, boundaries and comparisons.

mod chars;
mod escape;
#[unstable(feature = "pattern")]
pub mod pattern;
pub(crate) mod scan;
mod search;
mod split;
mod traits;
mod utf8;
mod words;

pub use self::chars::{Bytes, CharIndices, Chars, EncodeUtf16};
pub use self::escape::{EscapeDebug, EscapeDefault, EscapeUnicode};
pub use self::split::{
    MatchIndices, Matches, RMatchIndices, RMatches, RSplit, RSplitN, RSplitTerminator, Split, SplitInclusive, SplitN,
    SplitTerminator,
};
pub use self::traits::{FromStr, ParseBoolError};
pub use self::utf8::{
    Utf8Chunk, Utf8Chunks, Utf8Error, from_utf8, from_utf8_mut, from_utf8_unchecked, from_utf8_unchecked_mut,
};
pub use self::words::{Lines, SplitAsciiWhitespace, SplitWhitespace};

use crate::core::intrinsics;
use crate::core::slice::{self, SliceIndex};

impl str {
    #[must_use]
    pub const fn len(&self) -> usize { intrinsics::slice_len(self as *const str as *const [u8]) }
    #[must_use]
    pub const fn is_empty(&self) -> bool { self.len() == 0 }
    pub const fn as_bytes(&self) -> &[u8] { unsafe { &*(self as *const str as *const [u8]) } }
    pub const unsafe fn as_bytes_mut(&mut self) -> &mut [u8] { unsafe { &mut *(self as *mut str as *mut [u8]) } }
    pub const fn as_ptr(&self) -> *const u8 { self as *const str as *const u8 }
    pub const fn as_mut_ptr(&mut self) -> *mut u8 { self as *mut str as *mut u8 }
    pub fn parse<F: FromStr>(&self) -> Result<F, F::Err> { F::from_str(self) }

    pub const fn from_utf8(v: &[u8]) -> Result<&str, Utf8Error> { from_utf8(v) }
    pub const fn from_utf8_mut(v: &mut [u8]) -> Result<&mut str, Utf8Error> { from_utf8_mut(v) }
    pub const unsafe fn from_utf8_unchecked(v: &[u8]) -> &str { unsafe { from_utf8_unchecked(v) } }
    pub const unsafe fn from_utf8_unchecked_mut(v: &mut [u8]) -> &mut str { unsafe { from_utf8_unchecked_mut(v) } }

    pub const fn is_char_boundary(&self, index: usize) -> bool {
        if index < self.len() { index == 0 || self.as_bytes()[index] & 0xc0 != 0x80 } else { index == self.len() }
    }

    pub const fn floor_char_boundary(&self, mut index: usize) -> usize {
        if index >= self.len() { return self.len() }
        while !self.is_char_boundary(index) { index -= 1 }
        index
    }

    pub const fn ceil_char_boundary(&self, mut index: usize) -> usize {
        if index >= self.len() { return self.len() }
        while !self.is_char_boundary(index) { index += 1 }
        index
    }

    /// The text at `start..end`, which the caller knows to be boundaries.
    pub(crate) const unsafe fn between(&self, start: usize, end: usize) -> &str {
        unsafe {
            let first = intrinsics::add(self as *const str as *const u8, start);
            &*(intrinsics::slice_from_parts(first, end - start) as *const str)
        }
    }

    pub fn get<I: SliceIndex<str>>(&self, i: I) -> Option<&I::Output> { unsafe { Some(&*some!(i.locate(self))) } }

    pub fn get_mut<I: SliceIndex<str>>(&mut self, i: I) -> Option<&mut I::Output> {
        unsafe { Some(&mut *some!(i.locate(self as *mut str))) }
    }

    pub unsafe fn get_unchecked<I: SliceIndex<str>>(&self, i: I) -> &I::Output {
        if let Some(part) = self.get(i) { part } else { unsafe { outside_text() } }
    }

    pub unsafe fn get_unchecked_mut<I: SliceIndex<str>>(&mut self, i: I) -> &mut I::Output {
        if let Some(part) = self.get_mut(i) { part } else { unsafe { outside_text() } }
    }

    pub unsafe fn slice_unchecked(&self, begin: usize, end: usize) -> &str { unsafe { self.get_unchecked(begin..end) } }

    pub unsafe fn slice_mut_unchecked(&mut self, begin: usize, end: usize) -> &mut str {
        unsafe { self.get_unchecked_mut(begin..end) }
    }

    pub const fn split_at(&self, mid: usize) -> (&str, &str) {
        if let Some(halves) = self.split_at_checked(mid) { halves } else { slicing_failed(self, 0, mid) }
    }

    pub const fn split_at_mut(&mut self, mid: usize) -> (&mut str, &mut str) {
        if !self.is_char_boundary(mid) { slicing_failed(self, 0, mid) }
        unsafe {
            let (front, back) = self.as_bytes_mut().split_at_mut(mid);
            (from_utf8_unchecked_mut(front), from_utf8_unchecked_mut(back))
        }
    }

    pub const fn split_at_checked(&self, mid: usize) -> Option<(&str, &str)> {
        if self.is_char_boundary(mid) {
            unsafe { Some((self.between(0, mid), self.between(mid, self.len()))) }
        } else {
            None
        }
    }

    pub const fn split_at_mut_checked(&mut self, mid: usize) -> Option<(&mut str, &mut str)> {
        if self.is_char_boundary(mid) { Some(self.split_at_mut(mid)) } else { None }
    }

    pub const fn is_ascii(&self) -> bool { self.as_bytes().is_ascii() }

    pub const fn eq_ignore_ascii_case(&self, other: &str) -> bool {
        self.as_bytes().eq_ignore_ascii_case(other.as_bytes())
    }

    pub const fn make_ascii_uppercase(&mut self) { unsafe { self.as_bytes_mut().make_ascii_uppercase() } }
    pub const fn make_ascii_lowercase(&mut self) { unsafe { self.as_bytes_mut().make_ascii_lowercase() } }
    pub const fn trim_ascii(&self) -> &str { unsafe { from_utf8_unchecked(self.as_bytes().trim_ascii()) } }
    pub const fn trim_ascii_start(&self) -> &str { unsafe { from_utf8_unchecked(self.as_bytes().trim_ascii_start()) } }
    pub const fn trim_ascii_end(&self) -> &str { unsafe { from_utf8_unchecked(self.as_bytes().trim_ascii_end()) } }
}

unsafe fn outside_text() -> ! {
    unsafe { intrinsics::undefined_behavior("str::get_unchecked requires that the range is within the string slice") }
}

/// The text at `start..end`, which lies within it, if both ends are boundaries.
pub(crate) unsafe fn locate(text: *const str, start: usize, end: usize) -> Option<*mut str> {
    let bytes = text as *const [u8];
    let len = intrinsics::slice_len(bytes);
    unsafe {
        let splits_char = start < len && (*bytes)[start] & 0xc0 == 0x80 || end < len && (*bytes)[end] & 0xc0 == 0x80;
        if splits_char { None } else { Some(slice::part(bytes, start, end) as *mut str) }
    }
}

pub(crate) const fn slicing_failed(text: &str, start: usize, end: usize) -> ! {
    let shown = unsafe { text.between(0, text.floor_char_boundary(256)) };
    let more = if shown.len() < text.len() { "[...]" } else { "" };
    if start > text.len() { panic!("start byte index {start} is out of bounds of `{shown}`{more}") }
    if end <= text.len() && start > end { panic!("begin > end ({start} > {end}) when slicing `{shown}`{more}") }
    let (side, index) = if end > text.len() || text.is_char_boundary(start) { ("end", end) } else { ("start", start) };
    if text.is_char_boundary(index) || index > text.len() {
        panic!("end byte index {end} is out of bounds of `{shown}`{more}");
    }
    let (from, to) = (text.floor_char_boundary(index), text.ceil_char_boundary(index));
    let c = chars::decode(text.as_bytes(), from);
    panic!("{side} byte index {index} is not a char boundary; \
        it is inside {c:?} (bytes {from}..{to}) of `{shown}`{more}")
}
