// Reading bytes as UTF-8.

use crate::core::iter::FusedIterator;
use crate::core::{fmt, leaves};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[type_path = "core::str::error"]
pub struct Utf8Error {
    valid_up_to: usize,
    error_len: Option<u8>,
}

impl Utf8Error {
    pub const fn valid_up_to(&self) -> usize { self.valid_up_to }
    pub const fn error_len(&self) -> Option<usize> { Some(some!(self.error_len) as usize) }
}

impl fmt::Display for Utf8Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.error_len {
            Some(len) => write!(f, "invalid utf-8 sequence of {len} bytes from index {}", self.valid_up_to),
            None => write!(f, "incomplete utf-8 byte sequence from index {}", self.valid_up_to),
        }
    }
}

pub const fn from_utf8(v: &[u8]) -> Result<&str, Utf8Error> {
    let valid_up_to = leaves::utf8_valid_len(v);
    if valid_up_to == v.len() { return Ok(unsafe { from_utf8_unchecked(v) }) }
    let len = leaves::utf8_error_len(v.split_at(valid_up_to).1);
    Err(Utf8Error { valid_up_to, error_len: if len == 0 { None } else { Some(len) } })
}

pub const fn from_utf8_mut(v: &mut [u8]) -> Result<&mut str, Utf8Error> {
    ok!(from_utf8(v));
    Ok(unsafe { from_utf8_unchecked_mut(v) })
}

pub const unsafe fn from_utf8_unchecked(v: &[u8]) -> &str { unsafe { &*(v as *const [u8] as *const str) } }
pub const unsafe fn from_utf8_unchecked_mut(v: &mut [u8]) -> &mut str { unsafe { &mut *(v as *mut [u8] as *mut str) } }

#[derive(Debug, Clone, PartialEq, Eq)]
#[type_path = "core::str::lossy"]
pub struct Utf8Chunk<'a> {
    valid: &'a str,
    invalid: &'a [u8],
}

impl<'a> Utf8Chunk<'a> {
    pub fn valid(&self) -> &'a str { self.valid }
    pub fn invalid(&self) -> &'a [u8] { self.invalid }
}

#[derive(Clone)]
#[type_path = "core::str::lossy"]
pub struct Utf8Chunks<'a> {
    source: &'a [u8],
}

impl [u8] {
    pub fn utf8_chunks(&self) -> Utf8Chunks<'_> { Utf8Chunks { source: self } }
}

impl<'a> Iterator for Utf8Chunks<'a> {
    type Item = Utf8Chunk<'a>;

    fn next(&mut self) -> Option<Utf8Chunk<'a>> {
        if self.source.is_empty() { return None }
        let (valid, rest) = self.source.split_at(leaves::utf8_valid_len(self.source));
        let (invalid, rest) = rest.split_at(match leaves::utf8_error_len(rest) {
            0 => rest.len(),
            len => len as usize,
        });
        self.source = rest;
        Some(Utf8Chunk { valid: unsafe { from_utf8_unchecked(valid) }, invalid })
    }
}

impl FusedIterator for Utf8Chunks<'_> {}

#[impls_of(Debug)]
debug_declined! {
    [] Utf8Chunks<'_>
}
