// The names that every module sees, by edition.

pub mod v1 {
    pub use crate::core::clone::Clone;
    pub use crate::core::cmp::{Eq, Ord, PartialEq, PartialOrd};
    pub use crate::core::convert::{AsMut, AsRef, From, Into};
    pub use crate::core::default::Default;
    pub use crate::core::iter::{DoubleEndedIterator, ExactSizeIterator, Extend, IntoIterator, Iterator};
    pub use crate::core::marker::{Copy, Send, Sized, Sync, Unpin};
    pub use crate::core::mem::{align_of, align_of_val, drop, size_of, size_of_val};
    pub use crate::core::ops::{Drop, Fn, FnMut, FnOnce};
    pub use crate::core::option::Option::{self, None, Some};
    pub use crate::core::result::Result::{self, Err, Ok};
}

pub mod rust_2015 {
    pub use super::v1::*;
}

pub mod rust_2018 {
    pub use super::v1::*;
}

pub mod rust_2021 {
    pub use super::v1::*;
    pub use crate::core::convert::{TryFrom, TryInto};
    pub use crate::core::iter::FromIterator;
}

pub mod rust_2024 {
    pub use super::rust_2021::*;
    pub use crate::core::future::{Future, IntoFuture};
}
