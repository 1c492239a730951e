// Fallible conversions to and from `char`.

use crate::core::fmt::{self, Display, Formatter};
use crate::core::iter::{FusedIterator, SizeHint};
use crate::core::str::FromStr;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct CharTryFromError(());

impl Display for CharTryFromError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.pad("converted integer out of range for `char`") }
}

impl TryFrom<u32> for char {
    type Error = CharTryFromError;
    fn try_from(code: u32) -> Result<char, CharTryFromError> { char::from_u32(code).ok_or(CharTryFromError(())) }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[type_path = "core::char"]
pub struct TryFromCharError(());

impl Display for TryFromCharError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.pad("unicode code point out of range") }
}

macro_rules! narrowing {
    ($($t:ident)*) => {$(
        impl TryFrom<char> for $t {
            type Error = TryFromCharError;
            fn try_from(c: char) -> Result<$t, TryFromCharError> {
                if c as $t as u32 == c as u32 { Ok(c as $t) } else { Err(TryFromCharError(())) }
            }
        }
    )*};
}

#[impls_of(TryFrom)]
narrowing!(u8 u16 usize);

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ParseCharError {
    kind: CharErrorKind,
}

#[derive(Debug, Clone, PartialEq, Eq)]
enum CharErrorKind {
    EmptyString,
    TooManyChars,
}

impl Display for ParseCharError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(match self.kind {
            CharErrorKind::EmptyString => "cannot parse char from empty string",
            CharErrorKind::TooManyChars => "too many characters in string",
        })
    }
}

impl FromStr for char {
    type Err = ParseCharError;

    fn from_str(text: &str) -> Result<char, ParseCharError> {
        match text.chars().next() {
            Some(c) if c.len_utf8() == text.len() => Ok(c),
            Some(_) => Err(ParseCharError { kind: CharErrorKind::TooManyChars }),
            None => Err(ParseCharError { kind: CharErrorKind::EmptyString }),
        }
    }
}

#[derive(Debug, Clone)]
#[type_path = "core::char::decode"]
pub struct DecodeUtf16<I: Iterator<Item = u16>> {
    iter: I,
    buf: Option<u16>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
#[type_path = "core::char::decode"]
pub struct DecodeUtf16Error {
    code: u16,
}

impl char {
    pub fn decode_utf16<I: IntoIterator<Item = u16>>(iter: I) -> DecodeUtf16<I::IntoIter> {
        DecodeUtf16 { iter: iter.into_iter(), buf: None }
    }
}

impl<I: Iterator<Item = u16>> Iterator for DecodeUtf16<I> {
    type Item = Result<char, DecodeUtf16Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let first = self.buf.take().or_else(|| self.iter.next())?;
        let mut code = first as u32;
        if let 0xd800..0xdc00 = first {
            match self.iter.next() {
                Some(second @ 0xdc00..0xe000) => code = 0x10000 + ((code & 0x3ff) << 10 | second as u32 & 0x3ff),
                other => self.buf = other,
            }
        }
        Some(char::from_u32(code).ok_or(DecodeUtf16Error { code: first }))
    }

    fn size_hint(&self) -> SizeHint {
        let (lower, upper) = self.iter.size_hint();
        let held = self.buf.is_some() as usize;
        (lower.saturating_add(held).div_ceil(2), upper.and_then(|upper| upper.checked_add(held)))
    }
}

impl<I: FusedIterator<Item = u16>> FusedIterator for DecodeUtf16<I> {}

impl DecodeUtf16Error {
    pub fn unpaired_surrogate(&self) -> u16 { self.code }
}

impl Display for DecodeUtf16Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { write!(f, "unpaired surrogate found: {:x}", self.code) }
}
