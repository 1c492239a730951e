// Lines, words and trimming: the everyday splits, as plain loops that instantiate no pattern.

use super::chars::decode;
use super::scan;
use crate::core::iter::FusedIterator;

impl str {
    pub fn lines(&self) -> Lines<'_> { Lines { rest: self } }
    pub fn split_whitespace(&self) -> SplitWhitespace<'_> { SplitWhitespace { rest: self } }
    pub fn split_ascii_whitespace(&self) -> SplitAsciiWhitespace<'_> { SplitAsciiWhitespace { rest: self } }

    #[must_use = "this returns the trimmed string as a slice, without modifying the original"]
    pub fn trim(&self) -> &str { self.trim_start().trim_end() }
    #[must_use = "this returns the trimmed string as a new slice, without modifying the original"]
    pub fn trim_start(&self) -> &str { unsafe { self.between(run_end(self, 0, true, false), self.len()) } }
    #[must_use = "this returns the trimmed string as a new slice, without modifying the original"]
    pub fn trim_end(&self) -> &str { unsafe { self.between(0, run_start(self, self.len(), true, false)) } }
    pub fn trim_left(&self) -> &str { self.trim_start() }
    pub fn trim_right(&self) -> &str { self.trim_end() }
}

fn is_space(c: char, ascii_only: bool) -> bool { c.is_whitespace() && !(ascii_only && (c > ' ' || c == '\x0b')) }

/// Where the run of spaces, or of other characters, that starts at `position` ends.
fn run_end(text: &str, mut position: usize, spaces: bool, ascii_only: bool) -> usize {
    let bytes = text.as_bytes();
    while position < bytes.len() {
        let c = decode(bytes, position);
        if is_space(c, ascii_only) != spaces { break }
        position += c.len_utf8();
    }
    position
}

fn run_start(text: &str, mut position: usize, spaces: bool, ascii_only: bool) -> usize {
    let bytes = text.as_bytes();
    while position > 0 {
        let mut previous = position - 1;
        while bytes[previous] & 0xc0 == 0x80 { previous -= 1 }
        if is_space(decode(bytes, previous), ascii_only) != spaces { break }
        position = previous;
    }
    position
}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[type_path = "core::str::iter"]
pub struct Lines<'a> {
    rest: &'a str,
}

fn without_line_end(line: &str) -> &str {
    let end_len = match line.as_bytes() {
        [.., b'\r', b'\n'] => 2,
        [.., b'\n'] => 1,
        _ => 0,
    };
    unsafe { line.between(0, line.len() - end_len) }
}

impl<'a> Iterator for Lines<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let text = self.rest;
        if text.len() == 0 { return None }
        let end = if let Some(newline) = scan::first_byte(text, b'\n') { newline + 1 } else { text.len() };
        self.rest = unsafe { text.between(end, text.len()) };
        Some(without_line_end(unsafe { text.between(0, end) }))
    }
}

impl<'a> DoubleEndedIterator for Lines<'a> {
    fn next_back(&mut self) -> Option<&'a str> {
        let text = self.rest;
        if text.len() == 0 { return None }
        let line_end = without_line_end(text).len();
        let start = scan::last_byte(unsafe { text.between(0, line_end) }, b'\n').map_or(0, |newline| newline + 1);
        self.rest = unsafe { text.between(0, start) };
        Some(unsafe { text.between(start, line_end) })
    }
}

impl FusedIterator for Lines<'_> {}

#[derive(Clone)]
#[type_path = "core::str::iter"]
pub struct SplitWhitespace<'a> {
    rest: &'a str,
}

#[derive(Clone)]
#[type_path = "core::str::iter"]
pub struct SplitAsciiWhitespace<'a> {
    rest: &'a str,
}

macro_rules! words {
    ($($name:ident $ascii_only:literal),*) => {$(
        impl<'a> Iterator for $name<'a> {
            type Item = &'a str;
            fn next(&mut self) -> Option<&'a str> {
                let text = self.rest;
                let start = run_end(text, 0, true, $ascii_only);
                let end = run_end(text, start, false, $ascii_only);
                self.rest = unsafe { text.between(end, text.len()) };
                if start < end { Some(unsafe { text.between(start, end) }) } else { None }
            }
        }
        impl<'a> DoubleEndedIterator for $name<'a> {
            fn next_back(&mut self) -> Option<&'a str> {
                let text = self.rest;
                let end = run_start(text, text.len(), true, $ascii_only);
                let start = run_start(text, end, false, $ascii_only);
                self.rest = unsafe { text.between(0, start) };
                if start < end { Some(unsafe { text.between(start, end) }) } else { None }
            }
        }
        impl FusedIterator for $name<'_> {}
    )*};
}

#[impls_of(Iterator, DoubleEndedIterator, FusedIterator)]
words!(SplitWhitespace false, SplitAsciiWhitespace true);

#[impls_of(Debug)]
debug_declined! {
    [] Lines<'_>
    [] SplitWhitespace<'_>
    [] SplitAsciiWhitespace<'_>
}
