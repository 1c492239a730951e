// The standard traits for `str`, and parsing from it.

use crate::core::cmp::Ordering;
use crate::core::ops::{Index, IndexMut};
use crate::core::slice::SliceIndex;
use crate::core::{fmt, intrinsics};

impl Eq for str {}

impl PartialEq for str {
    fn eq(&self, other: &str) -> bool {
        self.len() == other.len() && unsafe {
            intrinsics::compare_bytes(self.as_ptr(), other.as_ptr(), self.len())
        } == 0
    }
}

impl PartialOrd for str {
    fn partial_cmp(&self, other: &str) -> Option<Ordering> { Some(Ord::cmp(self, other)) }
}

impl Ord for str {
    fn cmp(&self, other: &str) -> Ordering {
        let (a, b) = (self.len(), other.len());
        let order = unsafe { intrinsics::compare_bytes(self.as_ptr(), other.as_ptr(), if a < b { a } else { b }) };
        if order < 0 || order == 0 && a < b {
            Ordering::Less
        } else if order > 0 || a > b {
            Ordering::Greater
        } else {
            Ordering::Equal
        }
    }
}

impl<I: SliceIndex<str>> Index<I> for str {
    type Output = I::Output;
    fn index(&self, index: I) -> &I::Output { unsafe { &*index.locate_or_panic(self) } }
}

impl<I: SliceIndex<str>> IndexMut<I> for str {
    fn index_mut(&mut self, index: I) -> &mut I::Output { unsafe { &mut *index.locate_or_panic(self as *mut str) } }
}

impl AsRef<str> for str {
    fn as_ref(&self) -> &str { self }
}

impl AsRef<[u8]> for str {
    fn as_ref(&self) -> &[u8] { self.as_bytes() }
}

impl AsMut<str> for str {
    fn as_mut(&mut self) -> &mut str { self }
}

impl Default for &str {
    fn default() -> Self { "" }
}

impl Default for &mut str {
    fn default() -> Self { unsafe { super::from_utf8_unchecked_mut(&mut []) } }
}

pub trait FromStr: Sized {
    type Err;
    fn from_str(s: &str) -> Result<Self, Self::Err>;
}

#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
#[type_path = "core::str::error"]
pub struct ParseBoolError;

impl fmt::Display for ParseBoolError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.pad("provided string was not `true` or `false`") }
}

impl FromStr for bool {
    type Err = ParseBoolError;

    fn from_str(s: &str) -> Result<bool, ParseBoolError> {
        match s {
            "true" => Ok(true),
            "false" => Ok(false),
            _ => Err(ParseBoolError),
        }
    }
}
