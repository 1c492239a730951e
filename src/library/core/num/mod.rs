// Numbers: the methods of the integer and float types, and their wrappers.

#[macro_use]
mod integer;
#[macro_use]
mod signed;
#[macro_use]
mod unsigned;
#[macro_use]
mod convert;
mod error;
mod float;
pub(crate) mod modules;
mod nonzero;
mod parse;
mod wrappers;

pub use self::error::{IntErrorKind, ParseFloatError, ParseIntError, TryFromIntError};
pub use self::float::FpCategory;
pub use self::nonzero::*;
pub use self::wrappers::{Saturating, Wrapping};

use crate::core::{intrinsics, panicking};

#[must_use = "this returns the result of the operation, without modifying the original"]
impl u8 {
    pub const MIN: u8 = 0;
    pub const MAX: u8 = 255;
    integer_methods!(u8 u8 8 1);
    unsigned_methods!(u8 i8 8);
}

#[must_use = "this returns the result of the operation, without modifying the original"]
impl u16 {
    pub const MIN: u16 = 0;
    pub const MAX: u16 = 65535;
    integer_methods!(u16 u16 16 2);
    unsigned_methods!(u16 i16 16);
}

#[must_use = "this returns the result of the operation, without modifying the original"]
impl u32 {
    pub const MIN: u32 = 0;
    pub const MAX: u32 = 4294967295;
    integer_methods!(u32 u32 32 4);
    unsigned_methods!(u32 i32 32);
}

#[must_use = "this returns the result of the operation, without modifying the original"]
impl u64 {
    pub const MIN: u64 = 0;
    pub const MAX: u64 = 18446744073709551615;
    integer_methods!(u64 u64 64 8);
    unsigned_methods!(u64 i64 64);
}

#[must_use = "this returns the result of the operation, without modifying the original"]
impl u128 {
    pub const MIN: u128 = 0;
    pub const MAX: u128 = 340282366920938463463374607431768211455;
    integer_methods!(u128 u128 128 16);
    unsigned_methods!(u128 i128 128);
}

#[must_use = "this returns the result of the operation, without modifying the original"]
impl usize {
    pub const MIN: usize = 0;
    pub const MAX: usize = 18446744073709551615;
    integer_methods!(usize usize 64 8);
    unsigned_methods!(usize isize 64);
}

#[must_use = "this returns the result of the operation, without modifying the original"]
impl i8 {
    pub const MIN: i8 = -128;
    pub const MAX: i8 = 127;
    integer_methods!(i8 u8 8 1);
    signed_methods!(i8 u8 8);
}

#[must_use = "this returns the result of the operation, without modifying the original"]
impl i16 {
    pub const MIN: i16 = -32768;
    pub const MAX: i16 = 32767;
    integer_methods!(i16 u16 16 2);
    signed_methods!(i16 u16 16);
}

#[must_use = "this returns the result of the operation, without modifying the original"]
impl i32 {
    pub const MIN: i32 = -2147483648;
    pub const MAX: i32 = 2147483647;
    integer_methods!(i32 u32 32 4);
    signed_methods!(i32 u32 32);
}

#[must_use = "this returns the result of the operation, without modifying the original"]
impl i64 {
    pub const MIN: i64 = -9223372036854775808;
    pub const MAX: i64 = 9223372036854775807;
    integer_methods!(i64 u64 64 8);
    signed_methods!(i64 u64 64);
}

#[must_use = "this returns the result of the operation, without modifying the original"]
impl i128 {
    pub const MIN: i128 = -170141183460469231731687303715884105728;
    pub const MAX: i128 = 170141183460469231731687303715884105727;
    integer_methods!(i128 u128 128 16);
    signed_methods!(i128 u128 128);
}

#[must_use = "this returns the result of the operation, without modifying the original"]
impl isize {
    pub const MIN: isize = -9223372036854775808;
    pub const MAX: isize = 9223372036854775807;
    integer_methods!(isize usize 64 8);
    signed_methods!(isize usize 64);
}
