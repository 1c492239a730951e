// Byte slices read as ASCII.

use crate::core::iter::{FlatMap, FusedIterator};
use crate::core::{ascii, fmt};

impl [u8] {
    pub const fn is_ascii(&self) -> bool {
        let mut index = 0;
        while index < self.len() && self[index] < 128 { index += 1 }
        index == self.len()
    }

    pub const fn eq_ignore_ascii_case(&self, other: &[u8]) -> bool {
        if self.len() != other.len() { return false }
        let mut index = 0;
        while index < self.len() && self[index].eq_ignore_ascii_case(&other[index]) { index += 1 }
        index == self.len()
    }

    pub const fn make_ascii_uppercase(&mut self) {
        let mut rest = self;
        while let [byte, after @ ..] = rest {
            byte.make_ascii_uppercase();
            rest = after;
        }
    }

    pub const fn make_ascii_lowercase(&mut self) {
        let mut rest = self;
        while let [byte, after @ ..] = rest {
            byte.make_ascii_lowercase();
            rest = after;
        }
    }

    pub const fn trim_ascii(&self) -> &[u8] { self.trim_ascii_start().trim_ascii_end() }

    pub const fn trim_ascii_start(&self) -> &[u8] {
        let mut bytes = self;
        while let [first, rest @ ..] = bytes && first.is_ascii_whitespace() { bytes = rest }
        bytes
    }

    pub const fn trim_ascii_end(&self) -> &[u8] {
        let mut bytes = self;
        while let [rest @ .., last] = bytes && last.is_ascii_whitespace() { bytes = rest }
        bytes
    }

    pub fn escape_ascii(&self) -> EscapeAscii<'_> { EscapeAscii(self.iter().flat_map(escape as Escape)) }
}

type Escape = fn(&u8) -> ascii::EscapeDefault;

fn escape(byte: &u8) -> ascii::EscapeDefault { byte.escape_ascii() }

#[derive(Clone)]
pub struct EscapeAscii<'a>(FlatMap<super::Iter<'a, u8>, ascii::EscapeDefault, Escape>);

#[impls_of(Iterator, DoubleEndedIterator, FusedIterator)]
forward_iterator!(double_ended ['a] EscapeAscii<'a> => u8);

impl fmt::Display for EscapeAscii<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.clone().try_for_each(|byte| fmt::Write::write_char(f, byte as char))
    }
}

impl fmt::Debug for EscapeAscii<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str("EscapeAscii { .. }") }
}
