// A string with each of its characters escaped.

use super::Chars;
use crate::core::char::escape::{self, Escape};
use crate::core::fmt::{self, Display, Formatter};
use crate::core::iter::FusedIterator;

#[derive(Clone)]
struct Escaping<'a> {
    chars: Chars<'a>,
    current: Option<Escape>,
    /// Also told whether the character is the first.
    style: fn(char, bool) -> Escape,
}

impl Iterator for Escaping<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        if let Some(current) = &mut self.current && let Some(c) = current.next() { return Some(c) }
        let next = (self.style)(self.chars.next()?, self.current.is_none());
        self.current.insert(next).next()
    }
}

impl str {
    fn escaping(&self, style: fn(char, bool) -> Escape) -> Escaping<'_> {
        Escaping { chars: self.chars(), current: None, style }
    }

    pub fn escape_debug(&self) -> EscapeDebug<'_> {
        EscapeDebug(self.escaping(|c, first| escape::debug(c, true, true, first)))
    }

    pub fn escape_default(&self) -> EscapeDefault<'_> { EscapeDefault(self.escaping(|c, _| c.escape_default().0)) }
    pub fn escape_unicode(&self) -> EscapeUnicode<'_> { EscapeUnicode(self.escaping(|c, _| c.escape_unicode().0)) }
}

#[derive(Clone)]
#[type_path = "core::str::iter"]
pub struct EscapeUnicode<'a>(Escaping<'a>);

#[derive(Clone)]
#[type_path = "core::str::iter"]
pub struct EscapeDebug<'a>(Escaping<'a>);

#[derive(Clone)]
#[type_path = "core::str::iter"]
pub struct EscapeDefault<'a>(Escaping<'a>);

macro_rules! escapes {
    ($($name:ident)*) => {$(
        forward_iterator!(['a] $name<'a> => char);
        impl Display for $name<'_> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.clone().try_for_each(|c| f.buf.write_char(c)) }
        }
    )*};
}

#[impls_of(Iterator, FusedIterator, Display)]
escapes!(EscapeUnicode EscapeDebug EscapeDefault);

#[impls_of(Debug)]
debug_declined! {
    [] EscapeUnicode<'_>
    [] EscapeDebug<'_>
    [] EscapeDefault<'_>
}
