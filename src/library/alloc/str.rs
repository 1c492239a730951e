// The methods of `str` that allocate.

use crate::core::leaves::{is_case_ignorable, is_cased};
use crate::core::str::pattern::Pattern;

pub use crate::core::str::*;

#[must_use]
pub unsafe fn from_boxed_utf8_unchecked(v: Box<[u8]>) -> Box<str> {
    unsafe { Box::from_raw(Box::into_raw(v) as *mut str) }
}

impl str {
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_boxed_bytes(self: Box<str>) -> Box<[u8]> { Box::<[u8]>::from(self) }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_string(self: Box<str>) -> String { String { vec: self.into_boxed_bytes().into_vec() } }
    #[must_use]
    pub fn repeat(&self, n: usize) -> String { String { vec: self.as_bytes().repeat(n) } }
    #[must_use = "this returns the replaced string as a new allocation, without modifying the original"]
    pub fn replace<P: Pattern>(&self, from: P, to: &str) -> String { self.replacen(from, to, usize::MAX) }
    #[must_use = "this returns the replaced string as a new allocation, without modifying the original"]
    pub fn replacen<P: Pattern>(&self, pat: P, to: &str, mut count: usize) -> String {
        let (mut result, mut copied, mut found) = (String::new(), 0, self.match_indices(pat));
        while count > 0 && let Some((start, matched)) = found.next() {
            if result.capacity() == 0 && to.len() >= matched.len() {
                result.reserve_exact(self.len());
            }
            result.push_str(&self[copied..start]);
            result.push_str(to);
            copied = start + matched.len();
            count -= 1;
        }
        result.push_str(&self[copied..]);
        result
    }
    #[must_use = "this returns the lowercase string as a new String, without modifying the original"]
    pub fn to_lowercase(&self) -> String {
        let mut result = String::with_capacity(self.len());
        for (index, c) in self.char_indices() {
            if c.is_ascii() {
                result.push(c.to_ascii_lowercase());
            } else if c == 'Σ' && ends_word(&self[..index], &self[index + 2..]) {
                result.push('ς');
            } else {
                c.to_lowercase().for_each(|lower| result.push(lower));
            }
        }
        result
    }
    #[must_use = "this returns the uppercase string as a new String, without modifying the original"]
    pub fn to_uppercase(&self) -> String {
        let mut result = String::with_capacity(self.len());
        for c in self.chars() {
            if c.is_ascii() {
                result.push(c.to_ascii_uppercase())
            } else {
                c.to_uppercase().for_each(|c| result.push(c))
            }
        }
        result
    }
    #[must_use = "to uppercase the value in-place, use `make_ascii_uppercase()`"]
    pub fn to_ascii_uppercase(&self) -> String { String { vec: self.as_bytes().to_ascii_uppercase() } }
    #[must_use = "to lowercase the value in-place, use `make_ascii_lowercase()`"]
    pub fn to_ascii_lowercase(&self) -> String { String { vec: self.as_bytes().to_ascii_lowercase() } }
}

/// Greek sigma has a form of its own at the end of a word. Apostrophes, stops and accents do not end one.
fn ends_word(before: &str, after: &str) -> bool {
    let counts = |c: &char| !is_case_ignorable(*c);
    let cased = |c: char| is_cased(c);
    before.chars().rfind(counts).is_some_and(cased) && !after.chars().find(counts).is_some_and(cased)
}
