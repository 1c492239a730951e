// What a string can be searched for: a string, a character, a set of characters or a predicate.

use super::scan;
use crate::alloc::string::String;

/// The start and end of a match, in bytes.
pub(super) type Span = (usize, usize);

#[on_unimplemented(message = "the trait bound `{Self}: Pattern` is not satisfied")]
pub trait Pattern: Sized {
    fn first_in(&mut self, text: &str) -> Option<Span>;
    fn last_in(&mut self, text: &str) -> Option<Span>;
    fn prefix_len(&mut self, text: &str) -> Option<usize>;
    fn suffix_len(&mut self, text: &str) -> Option<usize>;
}

/// A pattern that finds the same matches from either end. A string does not: its matches may overlap.
#[on_unimplemented(message = "the trait bound `StrSearcher<'_, '_>: DoubleEndedSearcher<'_>` is not satisfied")]
pub trait DoubleEndedPattern: Pattern {}

fn span(start: Option<usize>, len: usize) -> Option<Span> {
    let start = some!(start);
    Some((start, start + len))
}

macro_rules! text_patterns {
    ($($t:ty),*) => {$(
        impl Pattern for $t {
            fn first_in(&mut self, text: &str) -> Option<Span> { span(scan::first_text(text, self), self.len()) }
            fn last_in(&mut self, text: &str) -> Option<Span> { span(scan::last_text(text, self), self.len()) }
            fn prefix_len(&mut self, text: &str) -> Option<usize> { prefix_len(text, self) }
            fn suffix_len(&mut self, text: &str) -> Option<usize> { suffix_len(text, self) }
        }
    )*};
}

#[impls_of(Pattern)]
text_patterns!(&str, &&str, &String);

fn prefix_len(text: &str, prefix: &str) -> Option<usize> {
    let len = prefix.len();
    if len <= text.len() && *unsafe { text.between(0, len) } == *prefix { Some(len) } else { None }
}

fn suffix_len(text: &str, suffix: &str) -> Option<usize> {
    let (len, end) = (suffix.len(), text.len());
    if len <= end && *unsafe { text.between(end - len, end) } == *suffix { Some(len) } else { None }
}

impl DoubleEndedPattern for char {}

impl Pattern for char {
    fn first_in(&mut self, text: &str) -> Option<Span> {
        if self.is_ascii() { return span(scan::first_byte(text, *self as u8), 1) }
        span(scan::first_text(text, self.encode_utf8(&mut [0; 4])), self.len_utf8())
    }

    fn last_in(&mut self, text: &str) -> Option<Span> {
        if self.is_ascii() { return span(scan::last_byte(text, *self as u8), 1) }
        span(scan::last_text(text, self.encode_utf8(&mut [0; 4])), self.len_utf8())
    }

    fn prefix_len(&mut self, text: &str) -> Option<usize> {
        if some!(text.chars().next()) == *self { Some(self.len_utf8()) } else { None }
    }

    fn suffix_len(&mut self, text: &str) -> Option<usize> {
        if some!(text.chars().next_back()) == *self { Some(self.len_utf8()) } else { None }
    }
}

macro_rules! char_tests {
    ($pattern:ident, $c:ident; $([$($generics:tt)*] $t:ty => $accepts:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> DoubleEndedPattern for $t {}

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Pattern for $t {
            fn first_in(&mut self, text: &str) -> Option<Span> {
                let ($pattern, mut chars) = (self, text.char_indices());
                loop {
                    let (start, $c) = some!(chars.next());
                    if $accepts { return Some((start, start + $c.len_utf8())) }
                }
            }

            fn last_in(&mut self, text: &str) -> Option<Span> {
                let ($pattern, mut chars) = (self, text.char_indices());
                loop {
                    let (start, $c) = some!(chars.next_back());
                    if $accepts { return Some((start, start + $c.len_utf8())) }
                }
            }

            fn prefix_len(&mut self, text: &str) -> Option<usize> {
                let ($pattern, $c) = (self, some!(text.chars().next()));
                if $accepts { Some($c.len_utf8()) } else { None }
            }

            fn suffix_len(&mut self, text: &str) -> Option<usize> {
                let ($pattern, $c) = (self, some!(text.chars().next_back()));
                if $accepts { Some($c.len_utf8()) } else { None }
            }
        }
    )*};
}

#[impls_of(Pattern, DoubleEndedPattern)]
char_tests! { pattern, c;
    [F: FnMut(char) -> bool] F => (*pattern)(c);
    [] &[char] => <[char]>::contains(*pattern, &c);
    [const N: usize] [char; N] => <[char]>::contains(pattern, &c);
    [const N: usize] &[char; N] => <[char]>::contains(*pattern, &c);
}
