// Iterating over a string's characters, bytes and UTF-16 units.

use crate::core::fmt::{self, Debug, Formatter};
use crate::core::iter::{Copied, FusedIterator, SizeHint};
use crate::core::{intrinsics, leaves, slice};

impl str {
    pub fn chars(&self) -> Chars<'_> { Chars { bytes: self.as_bytes().iter() } }
    pub fn char_indices(&self) -> CharIndices<'_> { CharIndices { front_offset: 0, iter: self.chars() } }
    pub fn bytes(&self) -> Bytes<'_> { Bytes(self.as_bytes().iter().copied()) }
    pub fn encode_utf16(&self) -> EncodeUtf16<'_> { EncodeUtf16 { chars: self.chars(), pending: 0 } }
}

/// The character that starts at byte `start`.
pub(super) const fn decode(bytes: &[u8], start: usize) -> char {
    let first = bytes[start] as u32;
    if first < 0x80 { first as u8 as char } else { decode_long(bytes, start, first) }
}

const fn decode_long(bytes: &[u8], start: usize, first: u32) -> char {
    let len = if first < 0xe0 { 2 } else if first < 0xf0 { 3 } else { 4 };
    let (mut code, mut index) = (first & (0x7f >> len), 1);
    while index < len {
        code = code << 6 | bytes[start + index] as u32 & 0x3f;
        index += 1;
    }
    unsafe { intrinsics::transmute::<u32, char>(code) }
}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::str::iter"]
pub struct Chars<'a> {
    /// Not a reference, which would be protected while `String::drain` moves the text.
    bytes: slice::Iter<'a, u8>,
}

impl<'a> Chars<'a> {
    pub fn as_str(&self) -> &'a str {
        unsafe { &*(intrinsics::slice_from_parts(self.bytes.start.pointer, self.bytes.len) as *const str) }
    }
}

impl Iterator for Chars<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        if self.bytes.len == 0 { return None }
        let start = self.bytes.start.pointer;
        let first = unsafe { *start };
        let c = if first < 0x80 { first as char } else { decode_long(self.as_str().as_bytes(), 0, first as u32) };
        let len = c.len_utf8();
        self.bytes.start.pointer = unsafe { intrinsics::add(start, len) };
        self.bytes.len -= len;
        Some(c)
    }

    fn size_hint(&self) -> SizeHint { ((self.bytes.len + 3) / 4, Some(self.bytes.len)) }
    fn count(self) -> usize { leaves::count_chars(self.as_str()) }
    fn last(mut self) -> Option<char> { self.next_back() }
}

impl DoubleEndedIterator for Chars<'_> {
    fn next_back(&mut self) -> Option<char> {
        let text = self.as_str();
        if text.len() == 0 { return None }
        let mut start = text.len() - 1;
        while text.as_bytes()[start] & 0xc0 == 0x80 { start -= 1 }
        self.bytes.len = start;
        Some(decode(text.as_bytes(), start))
    }
}

impl FusedIterator for Chars<'_> {}

impl Debug for Chars<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("Chars(")?;
        f.debug_list().entries(self.clone()).finish()?;
        f.write_str(")")
    }
}

#[derive(Debug, Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::str::iter"]
pub struct CharIndices<'a> {
    front_offset: usize,
    iter: Chars<'a>,
}

impl<'a> CharIndices<'a> {
    pub fn as_str(&self) -> &'a str { self.iter.as_str() }
    pub fn offset(&self) -> usize { self.front_offset }
}

impl Iterator for CharIndices<'_> {
    type Item = (usize, char);

    fn next(&mut self) -> Option<(usize, char)> {
        let (offset, c) = (self.front_offset, some!(self.iter.next()));
        self.front_offset += c.len_utf8();
        Some((offset, c))
    }

    fn size_hint(&self) -> SizeHint { self.iter.size_hint() }
    fn last(mut self) -> Option<(usize, char)> { self.next_back() }
}

impl DoubleEndedIterator for CharIndices<'_> {
    fn next_back(&mut self) -> Option<(usize, char)> {
        let c = some!(self.iter.next_back());
        Some((self.front_offset + self.iter.bytes.len, c))
    }
}

impl FusedIterator for CharIndices<'_> {}

#[derive(Debug, Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::str::iter"]
pub struct Bytes<'a>(Copied<slice::Iter<'a, u8>>);

#[impls_of(Iterator, DoubleEndedIterator, FusedIterator)]
forward_iterator!(double_ended ['a] Bytes<'a> => u8);

impl ExactSizeIterator for Bytes<'_> {}

#[derive(Clone)]
#[type_path = "core::str::iter"]
pub struct EncodeUtf16<'a> {
    chars: Chars<'a>,
    /// The second half of a surrogate pair, or 0.
    pending: u16,
}

impl Iterator for EncodeUtf16<'_> {
    type Item = u16;

    fn next(&mut self) -> Option<u16> {
        let mut units = [self.pending, 0];
        if self.pending == 0 { some!(self.chars.next()).encode_utf16(&mut units); }
        self.pending = units[1];
        Some(units[0])
    }

    fn size_hint(&self) -> SizeHint {
        let (bytes, held) = (self.chars.bytes.len, (self.pending != 0) as usize);
        (bytes.div_ceil(3) + held, Some(bytes + held))
    }
}

impl FusedIterator for EncodeUtf16<'_> {}

impl Debug for EncodeUtf16<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.write_str("EncodeUtf16 { .. }") }
}
