// ASCII tests and case changes, for bytes and for characters.

use crate::core::char::escape::{self, Escape};
use crate::core::fmt;
use crate::core::iter::FusedIterator;

macro_rules! ascii_methods {
    ($t:ident) => {
        pub const fn is_ascii(&self) -> bool { (*self as u32) < 128 }
        pub const fn is_ascii_uppercase(&self) -> bool { matches!(*self as char, 'A'..='Z') }
        pub const fn is_ascii_lowercase(&self) -> bool { matches!(*self as char, 'a'..='z') }
        pub const fn is_ascii_alphabetic(&self) -> bool { matches!(*self as char, 'a'..='z' | 'A'..='Z') }
        pub const fn is_ascii_alphanumeric(&self) -> bool { matches!(*self as char, 'a'..='z' | 'A'..='Z' | '0'..='9') }
        pub const fn is_ascii_digit(&self) -> bool { matches!(*self as char, '0'..='9') }
        pub const fn is_ascii_hexdigit(&self) -> bool { matches!(*self as char, '0'..='9' | 'a'..='f' | 'A'..='F') }
        pub const fn is_ascii_graphic(&self) -> bool { matches!(*self as char, '!'..='~') }
        pub const fn is_ascii_punctuation(&self) -> bool { self.is_ascii_graphic() && !self.is_ascii_alphanumeric() }
        pub const fn is_ascii_whitespace(&self) -> bool { matches!(*self as char, ' ' | '\t' | '\n' | '\x0c' | '\r') }
        pub const fn is_ascii_control(&self) -> bool { matches!(*self as char, '\0'..='\x1f' | '\x7f') }

        #[must_use = "to uppercase the value in-place, use `make_ascii_uppercase()`"]
        pub const fn to_ascii_uppercase(&self) -> $t {
            if self.is_ascii_lowercase() { (*self as u8 - 32) as $t } else { *self }
        }
        #[must_use = "to lowercase the value in-place, use `make_ascii_lowercase()`"]
        pub const fn to_ascii_lowercase(&self) -> $t {
            if self.is_ascii_uppercase() { (*self as u8 + 32) as $t } else { *self }
        }
        pub const fn make_ascii_uppercase(&mut self) { *self = self.to_ascii_uppercase() }
        pub const fn make_ascii_lowercase(&mut self) { *self = self.to_ascii_lowercase() }
        pub const fn eq_ignore_ascii_case(&self, other: &$t) -> bool {
            self.to_ascii_lowercase() == other.to_ascii_lowercase()
        }
    };
}

impl char {
    ascii_methods!(char);
}

impl u8 {
    ascii_methods!(u8);
    pub fn escape_ascii(self) -> EscapeDefault { escape_default(self) }
}

#[derive(Clone)]
pub struct EscapeDefault(Escape);

pub fn escape_default(c: u8) -> EscapeDefault { EscapeDefault(escape::byte(c)) }

impl Iterator for EscapeDefault {
    type Item = u8;
    fn next(&mut self) -> Option<u8> { Some(some!(self.0.next()) as u8) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}

impl DoubleEndedIterator for EscapeDefault {
    fn next_back(&mut self) -> Option<u8> { Some(some!(self.0.next_back()) as u8) }
}

impl ExactSizeIterator for EscapeDefault {}
impl FusedIterator for EscapeDefault {}

impl fmt::Debug for EscapeDefault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str("EscapeDefault { .. }") }
}

impl fmt::Display for EscapeDefault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { self.0.write_to(f) }
}

/// Long since replaced by inherent methods, and still imported by older programs.
pub trait AsciiExt {
    type Owned;
    fn is_ascii(&self) -> bool;
    fn to_ascii_uppercase(&self) -> Self::Owned;
    fn to_ascii_lowercase(&self) -> Self::Owned;
    fn eq_ignore_ascii_case(&self, other: &Self) -> bool;
    fn make_ascii_uppercase(&mut self);
    fn make_ascii_lowercase(&mut self);
}

macro_rules! by_inherent_methods {
    ($($t:ty => $owned:ty),*) => {$(
        impl AsciiExt for $t {
            type Owned = $owned;
            fn is_ascii(&self) -> bool { <$t>::is_ascii(self) }
            fn to_ascii_uppercase(&self) -> $owned { <$t>::to_ascii_uppercase(self) }
            fn to_ascii_lowercase(&self) -> $owned { <$t>::to_ascii_lowercase(self) }
            fn eq_ignore_ascii_case(&self, other: &$t) -> bool { <$t>::eq_ignore_ascii_case(self, other) }
            fn make_ascii_uppercase(&mut self) { <$t>::make_ascii_uppercase(self) }
            fn make_ascii_lowercase(&mut self) { <$t>::make_ascii_lowercase(self) }
        }
    )*};
}

#[impls_of(AsciiExt)]
by_inherent_methods!(u8 => u8, char => char, [u8] => Vec<u8>, str => String);
