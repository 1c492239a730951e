// The part of the library that needs no heap.

#[macro_use]
mod internal_macros;

#[unstable(feature = "core_intrinsics")]
pub mod intrinsics;
pub(crate) mod leaves;

pub mod alloc;
pub mod any;
pub mod array;
pub mod ascii;
mod boolean;
pub mod borrow;
pub mod cell;
pub mod char;
pub mod clone;
pub mod cmp;
pub mod convert;
pub mod default;
pub mod error;
pub mod ffi;
pub mod fmt;
pub mod future;
pub mod hash;
pub mod hint;
pub mod iter;
pub mod marker;
pub mod mem;
pub mod num;
pub mod ops;
pub mod option;
pub mod panic;
#[unstable(feature = "panic_internals")]
pub mod panicking;
pub mod pin;
pub mod prelude;
pub mod primitive;
pub mod ptr;
pub mod result;
pub mod slice;
pub mod str;
pub mod sync;
pub mod task;
pub mod time;
mod tuple;

pub use self::num::modules::{f32, f64, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize};
