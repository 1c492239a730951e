// The command line of a program that was started with no arguments.

use crate::alloc::macros::{map_inner, map_inner_back};
use crate::alloc::vec;
use crate::core::fmt;

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Args {
    inner: vec::IntoIter<String>,
}

pub fn args() -> Args { Args { inner: vec![String::from("./main")].into_iter() } }

impl Iterator for Args { map_inner!(String, argument => argument); }
impl DoubleEndedIterator for Args { map_inner_back!(argument => argument); }
impl ExactSizeIterator for Args {}

impl fmt::Debug for Args {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Args").field("inner", &self.inner.as_slice()).finish()
    }
}
