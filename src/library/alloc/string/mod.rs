// String and its methods.

use crate::alloc::borrow::Cow;
use crate::alloc::collections::TryReserveError;
use crate::core::intrinsics::{self, slice_from_parts};
use crate::core::ops::{Range, RangeBounds};
use crate::core::str::{self, Utf8Error};
use crate::core::{fmt, slice};

mod traits;

pub use self::traits::ToString;

pub struct String {
    pub(crate) vec: Vec<u8>,
}

pub type ParseError = crate::core::convert::Infallible;

impl String {
    #[must_use]
    pub const fn new() -> String { String { vec: Vec::new() } }
    #[must_use]
    pub fn with_capacity(capacity: usize) -> String { String { vec: Vec::with_capacity(capacity) } }
    pub(crate) fn copy_of(text: &str) -> String {
        let mut copy = String::with_capacity(intrinsics::slice_len(text as *const str as *const [u8]));
        copy.push_str(text);
        copy
    }
    pub fn from_utf8(vec: Vec<u8>) -> Result<String, FromUtf8Error> {
        match str::from_utf8(&vec) {
            Ok(_) => Ok(String { vec }),
            Err(error) => Err(FromUtf8Error { bytes: vec, error }),
        }
    }
    #[must_use]
    pub fn from_utf8_lossy(v: &[u8]) -> Cow<'_, str> {
        if let Ok(text) = str::from_utf8(v) {
            return Cow::Borrowed(text);
        }
        let mut text = String::with_capacity(v.len());
        for chunk in v.utf8_chunks() {
            text.push_str(chunk.valid());
            if !chunk.invalid().is_empty() {
                text.push('\u{fffd}');
            }
        }
        Cow::Owned(text)
    }
    pub fn from_utf16(v: &[u16]) -> Result<String, FromUtf16Error> {
        let mut text = String::with_capacity(v.len());
        for decoded in char::decode_utf16(v.iter().copied()) {
            let Ok(c) = decoded else { return Err(FromUtf16Error(())) };
            text.push(c);
        }
        Ok(text)
    }
    #[must_use]
    pub fn from_utf16_lossy(v: &[u16]) -> String {
        char::decode_utf16(v.iter().copied()).map(|decoded| decoded.unwrap_or('\u{fffd}')).collect()
    }
    #[must_use]
    pub unsafe fn from_utf8_unchecked(bytes: Vec<u8>) -> String { String { vec: bytes } }
    pub unsafe fn from_raw_parts(buf: *mut u8, length: usize, capacity: usize) -> String {
        String { vec: unsafe { Vec::from_raw_parts(buf, length, capacity) } }
    }
    #[must_use = "losing the pointer will leak memory"]
    pub fn into_raw_parts(self) -> (*mut u8, usize, usize) { self.vec.into_raw_parts() }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub const fn into_bytes(self) -> Vec<u8> { self.vec }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_boxed_str(self) -> Box<str> {
        unsafe { crate::alloc::str::from_boxed_utf8_unchecked(self.vec.into_boxed_slice()) }
    }
    pub fn leak<'a>(self) -> &'a mut str { unsafe { &mut *(self.vec.leak() as *mut [u8] as *mut str) } }

    #[must_use]
    pub const fn as_str(&self) -> &str {
        unsafe { &*(slice_from_parts(self.vec.buf.ptr.pointer, self.vec.len) as *const str) }
    }
    #[must_use]
    pub const fn as_mut_str(&mut self) -> &mut str {
        unsafe { &mut *(slice_from_parts(self.vec.buf.ptr.pointer, self.vec.len) as *mut str) }
    }
    #[must_use]
    pub const fn as_bytes(&self) -> &[u8] { self.vec.as_slice() }
    pub const unsafe fn as_mut_vec(&mut self) -> &mut Vec<u8> { &mut self.vec }
    #[must_use]
    pub const fn len(&self) -> usize { self.vec.len }
    #[must_use]
    pub const fn is_empty(&self) -> bool { self.vec.len == 0 }
    #[must_use]
    pub const fn capacity(&self) -> usize { self.vec.buf.cap.0 }
    pub fn reserve(&mut self, additional: usize) { self.vec.reserve(additional) }
    pub fn reserve_exact(&mut self, additional: usize) { self.vec.reserve_exact(additional) }
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> { self.vec.try_reserve(additional) }
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.vec.try_reserve_exact(additional)
    }
    pub fn shrink_to_fit(&mut self) { self.vec.shrink_to_fit() }
    pub fn shrink_to(&mut self, min_capacity: usize) { self.vec.shrink_to(min_capacity) }

    pub fn push_str(&mut self, string: &str) {
        let bytes = string as *const str as *const [u8];
        unsafe { self.vec.append_raw(bytes as *const u8, intrinsics::slice_len(bytes)) }
    }
    pub fn push(&mut self, ch: char) {
        if (ch as u32) < 0x80 { self.vec.push(ch as u8) } else { self.push_wide(ch) }
    }
    fn push_wide(&mut self, ch: char) { self.push_str(ch.encode_utf8(&mut [0; 4])) }
    pub fn extend_from_within<R: RangeBounds<usize>>(&mut self, src: R) {
        let range = self.char_range(src);
        self.vec.extend_from_within(range)
    }
    pub fn pop(&mut self) -> Option<char> {
        let last = self.chars().next_back()?;
        self.vec.len -= last.len_utf8();
        Some(last)
    }
    pub fn truncate(&mut self, new_len: usize) {
        if new_len <= self.len() {
            assert!(self.is_char_boundary(new_len));
            self.vec.len = new_len;
        }
    }
    pub fn clear(&mut self) { self.vec.len = 0 }

    /// Replaces the bytes from `start` to `end`, which are on character boundaries.
    fn replace_bytes(&mut self, start: usize, end: usize, with: &str) {
        let (len, new_end) = (self.len(), start + with.len());
        self.vec.reserve(new_end.saturating_sub(end));
        unsafe {
            let bytes = self.vec.as_mut_ptr();
            intrinsics::copy(bytes.add(end), bytes.add(new_end), len - end);
            intrinsics::copy_nonoverlapping(with.as_ptr(), bytes.add(start), with.len());
        }
        self.vec.len = new_end + len - end;
    }
    pub fn remove(&mut self, idx: usize) -> char {
        let Some(removed) = self[idx..].chars().next() else { panic!("cannot remove a char from the end of a string") };
        self.replace_bytes(idx, idx + removed.len_utf8(), "");
        removed
    }
    pub fn insert(&mut self, idx: usize, ch: char) { self.insert_str(idx, ch.encode_utf8(&mut [0; 4])) }
    pub fn insert_str(&mut self, idx: usize, string: &str) {
        assert!(self.is_char_boundary(idx));
        self.replace_bytes(idx, idx, string);
    }
    pub fn replace_range<R: RangeBounds<usize>>(&mut self, range: R, replace_with: &str) {
        let Range { start, end } = slice::range(range, ..self.len());
        assert!(self.is_char_boundary(start), "start of range should be a character boundary");
        assert!(self.is_char_boundary(end), "end of range should be a character boundary");
        self.replace_bytes(start, end, replace_with);
    }
    pub fn retain<F: FnMut(char) -> bool>(&mut self, mut f: F) {
        let (bytes, len, mut next) = (self.vec.as_mut_ptr(), self.len(), 0);
        // The length covers only what is kept, so that a panic in `f` leaves valid text.
        self.vec.len = 0;
        while let Some(c) = unsafe { &*(slice_from_parts(bytes.add(next), len - next) as *const str) }.chars().next() {
            if f(c) {
                unsafe { intrinsics::copy(bytes.add(next), bytes.add(self.vec.len), c.len_utf8()) };
                self.vec.len += c.len_utf8();
            }
            next += c.len_utf8();
        }
    }
    #[must_use = "use `.truncate()` if you don't need the other half"]
    pub fn split_off(&mut self, at: usize) -> String {
        assert!(self.is_char_boundary(at));
        String { vec: self.vec.split_off(at) }
    }
    fn char_range<R: RangeBounds<usize>>(&self, range: R) -> Range<usize> {
        let Range { start, end } = slice::range(range, ..self.len());
        assert!(self.is_char_boundary(start));
        assert!(self.is_char_boundary(end));
        start..end
    }
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_> {
        let range = self.char_range(range);
        Drain { string: self, remaining: range.clone(), range }
    }
}

pub struct Drain<'a> {
    string: &'a mut String,
    range: Range<usize>,
    remaining: Range<usize>,
}

impl AsRef<str> for Drain<'_> {
    fn as_ref(&self) -> &str { self.as_str() }
}

impl AsRef<[u8]> for Drain<'_> {
    fn as_ref(&self) -> &[u8] { self.as_str().as_bytes() }
}

impl Drain<'_> {
    #[must_use]
    pub fn as_str(&self) -> &str { &self.string[self.remaining.clone()] }
}

impl Iterator for Drain<'_> {
    type Item = char;
    fn next(&mut self) -> Option<char> {
        let first = self.as_str().chars().next()?;
        self.remaining.start += first.len_utf8();
        Some(first)
    }
    fn size_hint(&self) -> (usize, Option<usize>) { self.as_str().chars().size_hint() }
}

impl DoubleEndedIterator for Drain<'_> {
    fn next_back(&mut self) -> Option<char> {
        let last = self.as_str().chars().next_back()?;
        self.remaining.end -= last.len_utf8();
        Some(last)
    }
}

impl crate::core::iter::FusedIterator for Drain<'_> {}

impl Drop for Drain<'_> {
    fn drop(&mut self) { self.string.replace_bytes(self.range.start, self.range.end, "") }
}

impl fmt::Debug for Drain<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.debug_tuple("Drain").field(&self.as_str()).finish() }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FromUtf8Error {
    bytes: Vec<u8>,
    error: Utf8Error,
}

impl FromUtf8Error {
    #[must_use]
    pub fn as_bytes(&self) -> &[u8] { &self.bytes }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_bytes(self) -> Vec<u8> { self.bytes }
    #[must_use]
    pub fn utf8_error(&self) -> Utf8Error { self.error }
}

#[derive(Debug)]
pub struct FromUtf16Error(());

impl fmt::Display for FromUtf8Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Display::fmt(&self.error, f) }
}

impl fmt::Display for FromUtf16Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.pad("invalid utf-16: lone surrogate found") }
}

impl crate::core::error::Error for FromUtf8Error {}
impl crate::core::error::Error for FromUtf16Error {}
