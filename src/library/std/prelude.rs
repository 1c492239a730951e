// The names that every module sees, by edition.

pub mod v1 {
    pub use crate::alloc::borrow::ToOwned;
    pub use crate::alloc::boxed::Box;
    pub use crate::alloc::string::{String, ToString};
    pub use crate::alloc::vec::Vec;
    pub use crate::core::prelude::v1::*;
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
