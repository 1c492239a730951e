// The part of the library that needs a heap.

pub mod alloc;
pub mod borrow;
pub mod boxed;
pub(crate) mod clone;
pub mod collections;
mod counted;
pub mod ffi;
pub mod fmt;
pub(crate) mod macros;
pub mod rc;
pub mod slice;
pub mod str;
pub mod string;
pub mod sync;
pub mod task;
pub mod vec;
