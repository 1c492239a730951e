// The short runs of characters that stand for one: its escapes, and its upper and lower case.

use crate::core::fmt::{self, Debug, Display, Formatter};
use crate::core::iter::{FusedIterator, SizeHint};
use crate::core::leaves;

#[derive(Clone, Copy)]
enum Form {
    Itself,
    Backslashed,
    /// `\x7f`
    Byte,
    /// `\u{7f}`
    Unicode,
    Lowercase,
    Uppercase,
}

/// The positions `start..end` of `source` written in some form. Each character is worked out when it is asked for.
#[derive(Clone)]
pub(crate) struct Escape {
    source: char,
    form: Form,
    start: u8,
    end: u8,
}

impl Escape {
    fn new(source: char, form: Form, len: u8) -> Escape { Escape { source, form, start: 0, end: len } }

    fn at(&self, position: u8) -> char {
        let code = self.source as u32;
        match self.form {
            Form::Itself => self.source,
            Form::Lowercase => leaves::case_mapping(self.source, false, position as usize),
            Form::Uppercase => leaves::case_mapping(self.source, true, position as usize),
            _ if position == 0 => '\\',
            Form::Backslashed => self.source,
            Form::Byte => if position == 1 { 'x' } else { hex_digit(code, 3 - position) },
            Form::Unicode => match position {
                1 => 'u',
                2 => '{',
                _ if position == 3 + hex_len(code) => '}',
                _ => hex_digit(code, 2 + hex_len(code) - position),
            },
        }
    }

    pub(crate) fn write_to(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut position = self.start;
        while position < self.end {
            ok!(f.buf.write_char(self.at(position)));
            position += 1;
        }
        Ok(())
    }
}

fn hex_digit(code: u32, place: u8) -> char { b"0123456789abcdef"[(code >> (4 * place) & 15) as usize] as char }
fn hex_len(code: u32) -> u8 { (35 - crate::core::intrinsics::leading_zeros(code | 1) as u8) / 4 }

fn unicode(c: char) -> Escape { Escape::new(c, Form::Unicode, 4 + hex_len(c as u32)) }

/// The escapes that every style shares.
fn short(c: char) -> Option<Escape> {
    let letter = match c {
        '\t' => 't',
        '\r' => 'r',
        '\n' => 'n',
        '\\' | '\'' | '"' => c,
        ' '..='~' => return Some(Escape::new(c, Form::Itself, 1)),
        _ => return None,
    };
    Some(Escape::new(letter, Form::Backslashed, 2))
}

pub(crate) fn byte(value: u8) -> Escape { short(value as char).unwrap_or(Escape::new(value as char, Form::Byte, 4)) }

pub(crate) fn debug(c: char, single_quote: bool, double_quote: bool, combining: bool) -> Escape {
    if c == '\0' { return Escape::new('0', Form::Backslashed, 2) }
    if c == '\'' && !single_quote || c == '"' && !double_quote { return Escape::new(c, Form::Itself, 1) }
    if let Some(escape) = short(c) { return escape }
    let shown = leaves::is_printable(c) && !(combining && leaves::is_grapheme_extend(c));
    if shown { Escape::new(c, Form::Itself, 1) } else { unicode(c) }
}

fn in_case(c: char, upper: bool) -> Escape {
    let mut len = 1;
    while leaves::case_mapping(c, upper, len) != '\0' { len += 1 }
    Escape::new(c, if upper { Form::Uppercase } else { Form::Lowercase }, len as u8)
}

impl Iterator for Escape {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        if self.start == self.end { return None }
        self.start += 1;
        Some(self.at(self.start - 1))
    }

    fn size_hint(&self) -> SizeHint {
        let len = (self.end - self.start) as usize;
        (len, Some(len))
    }
}

impl DoubleEndedIterator for Escape {
    fn next_back(&mut self) -> Option<char> {
        if self.start == self.end { return None }
        self.end -= 1;
        Some(self.at(self.end))
    }
}

impl Debug for Escape {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if let Form::Lowercase | Form::Uppercase = self.form {
            let rest = fmt::from_fn(|f| f.debug_list().entries(self.clone()).finish());
            return write!(f, "CaseMappingIter(IntoIter({rest:?}))");
        }
        write!(f, "EscapeIterInner('{}')", fmt::from_fn(|f| self.write_to(f)))
    }
}

impl char {
    pub fn escape_unicode(self) -> EscapeUnicode { EscapeUnicode(unicode(self)) }
    pub fn escape_debug(self) -> EscapeDebug { EscapeDebug(debug(self, true, true, true)) }
    pub fn escape_default(self) -> EscapeDefault { EscapeDefault(short(self).unwrap_or(unicode(self))) }
    #[must_use = "this returns the lowercase character as a new iterator, without modifying the original"]
    pub fn to_lowercase(self) -> ToLowercase { ToLowercase(in_case(self, false)) }
    #[must_use = "this returns the uppercase character as a new iterator, without modifying the original"]
    pub fn to_uppercase(self) -> ToUppercase { ToUppercase(in_case(self, true)) }
}

#[derive(Debug, Clone)]
#[type_path = "core::char"]
pub struct EscapeUnicode(pub(crate) Escape);

#[derive(Debug, Clone)]
#[type_path = "core::char"]
pub struct EscapeDebug(pub(crate) Escape);

#[derive(Debug, Clone)]
#[type_path = "core::char"]
pub struct EscapeDefault(pub(crate) Escape);

#[derive(Debug, Clone)]
#[type_path = "core::char"]
pub struct ToLowercase(pub(crate) Escape);

#[derive(Debug, Clone)]
#[type_path = "core::char"]
pub struct ToUppercase(pub(crate) Escape);

macro_rules! runs {
    ($($name:ident $($double_ended:ident)?),*) => {$(
        forward_iterator!($($double_ended)? [] $name => char);
        impl ExactSizeIterator for $name {}
        impl Display for $name {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.write_to(f) }
        }
    )*};
}

#[impls_of(Iterator, DoubleEndedIterator, ExactSizeIterator, FusedIterator, Display)]
runs!(EscapeUnicode, EscapeDebug, EscapeDefault, ToLowercase double_ended, ToUppercase double_ended);
