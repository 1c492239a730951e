// Conversions between the number types: `From` where every value fits, `TryFrom` elsewhere.

use super::TryFromIntError;

macro_rules! lossless {
    ($($source:ident => $($target:ident)*;)*) => {$($(
        impl From<$source> for $target {
            fn from(value: $source) -> $target { value as $target }
        }
    )*)*};
}

macro_rules! fallible {
    ($($source:ident => $($target:ident)*;)*) => {$($(
        impl TryFrom<$source> for $target {
            type Error = TryFromIntError;
            fn try_from(value: $source) -> Result<$target, TryFromIntError> {
                let converted = value as $target;
                if converted as $source == value && (converted < 0) == (value < 0) {
                    Ok(converted)
                } else {
                    Err(TryFromIntError(()))
                }
            }
        }
    )*)*};
}

macro_rules! to_bool {
    ($($source:ident)*) => {$(
        impl TryFrom<$source> for bool {
            type Error = TryFromIntError;
            fn try_from(value: $source) -> Result<bool, TryFromIntError> {
                if value == 0 || value == 1 { Ok(value == 1) } else { Err(TryFromIntError(())) }
            }
        }
    )*};
}

/// Calls `$each!` with the pairs of integer types where every value of the first fits the second.
macro_rules! widening_pairs {
    ($each:ident) => {
        $each! {
            u8 => u16 u32 u64 u128 usize i16 i32 i64 i128 isize;
            u16 => u32 u64 u128 usize i32 i64 i128;
            u32 => u64 u128 i64 i128;
            u64 => u128 i128;
            i8 => i16 i32 i64 i128 isize;
            i16 => i32 i64 i128 isize;
            i32 => i64 i128;
            i64 => i128;
        }
    };
}

macro_rules! narrowing_pairs {
    ($each:ident) => {
        $each! {
            u8 => i8;
            u16 => u8 i8 i16 isize;
            u32 => u8 u16 usize i8 i16 i32 isize;
            u64 => u8 u16 u32 usize i8 i16 i32 i64 isize;
            u128 => u8 u16 u32 u64 usize i8 i16 i32 i64 i128 isize;
            usize => u8 u16 u32 u64 u128 i8 i16 i32 i64 i128 isize;
            i8 => u8 u16 u32 u64 u128 usize;
            i16 => u8 u16 u32 u64 u128 usize i8;
            i32 => u8 u16 u32 u64 u128 usize i8 i16 isize;
            i64 => u8 u16 u32 u64 u128 usize i8 i16 i32 isize;
            i128 => u8 u16 u32 u64 u128 usize i8 i16 i32 i64 isize;
            isize => u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128;
        }
    };
}

#[impls_of(From)]
widening_pairs!(lossless);
#[impls_of(From)]
lossless! {
    bool => u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize;
    char => u32 u64 u128;
    u8 => char f32 f64;
    i8 => f32 f64;
    u16 => f32 f64;
    i16 => f32 f64;
    u32 => f64;
    i32 => f64;
    f32 => f64;
}
#[impls_of(TryFrom)]
narrowing_pairs!(fallible);
#[impls_of(TryFrom)]
to_bool!(u8 u16 u32 u64 u128 i8 i16 i32 i64 i128);

impl From<bool> for f32 {
    fn from(value: bool) -> f32 { value as u8 as f32 }
}

impl From<bool> for f64 {
    fn from(value: bool) -> f64 { value as u8 as f64 }
}
