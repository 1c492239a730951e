// Formatting integers and floats. The digits come from the leaves; signs, prefixes and padding are added here.

use super::formatter::{DEBUG_LOWER_HEX, DEBUG_UPPER_HEX};
use super::{Binary, Debug, Display, Formatter, LowerExp, LowerHex, Octal, Result, UpperExp, UpperHex};
use crate::core::{intrinsics, leaves};

/// The first `len` bytes, which the caller knows to be ASCII.
fn text(buffer: &[u8], len: usize) -> &str {
    unsafe { &*(intrinsics::slice_from_parts(buffer as *const [u8] as *const u8, len) as *const str) }
}

/// The common case, which needs no wide arithmetic.
fn small_decimal(nonnegative: bool, magnitude: usize, f: &mut Formatter<'_>) -> Result {
    let mut buffer = [0u8; 16];
    let len = leaves::write_decimal(magnitude, &mut buffer);
    let digits = text(&buffer, len);
    if nonnegative && f.flags == 0 && let None = f.width {
        return f.buf.write_str(digits);
    }
    f.pad_integral(nonnegative, "", digits)
}

pub(super) fn in_radix(nonnegative: bool, magnitude: u128, radix: u32, upper: bool, f: &mut Formatter<'_>) -> Result {
    let mut buffer = [0u8; 128];
    let len = leaves::write_digits(magnitude, radix, upper, &mut buffer);
    let prefix = match radix {
        2 => "0b",
        8 => "0o",
        16 => "0x",
        _ => "",
    };
    f.pad_integral(nonnegative, prefix, text(&buffer, len))
}

fn integer_exponent(nonnegative: bool, magnitude: u128, letter: char, f: &mut Formatter<'_>) -> Result {
    let mut exponent = if magnitude == 0 { 0 } else { magnitude.ilog10() };
    let (mut mantissa, mut decimals) = (magnitude, exponent as usize);
    match f.precision {
        None => while decimals > 0 && mantissa % 10 == 0 {
            mantissa /= 10;
            decimals -= 1;
        },
        Some(precision) if precision < decimals => {
            let unit = 10u128.pow((decimals - precision) as u32);
            let rest = mantissa % unit;
            mantissa /= unit;
            decimals = precision;
            if rest > unit / 2 || rest == unit / 2 && mantissa % 2 == 1 { mantissa += 1 }
            if mantissa.ilog10() as usize > decimals {
                mantissa /= 10;
                exponent += 1;
            }
        }
        Some(_) => {}
    }
    let zeros = f.precision.map_or(0, |precision| precision - decimals);
    let point = if decimals + zeros > 0 { "." } else { "" };
    let mut buffer = [0u8; 40];
    let len = leaves::write_digits(mantissa, 10, false, &mut buffer);
    let (first, rest) = text(&buffer, len).split_at(1);
    let sign = if !nonnegative { "-" } else if f.sign_plus() { "+" } else { "" };
    let after = ok!(f.begin_number(sign, "", len + point.len() + zeros + if exponent < 10 { 2 } else { 3 }));
    ok!(write!(f, "{first}{point}{rest}"));
    ok!(f.repeat('0', zeros));
    ok!(write!(f, "{letter}{exponent}"));
    f.repeat(f.fill, after)
}

fn float(value: f64, single: bool, style: char, f: &mut Formatter<'_>) -> Result {
    let precision = if let Some(precision) = f.precision { precision as i32 } else { -1 };
    let negative = value < 0.0 || value == 0.0 && 1.0 / value < 0.0;
    let sign = if negative { "-" } else if f.sign_plus() && value == value { "+" } else { "" };
    let mut buffer = [0u8; 64];
    let len = leaves::write_float(value, single, style, precision, 0, &mut buffer);
    let after = ok!(f.begin_number(sign, "", len));
    let mut written = 0;
    while len - written > 64 {
        ok!(f.write_str(text(&buffer, 64)));
        written += 64;
        leaves::write_float(value, single, style, precision, written, &mut buffer);
    }
    ok!(f.write_str(text(&buffer, len - written)));
    f.repeat(f.fill, after)
}

/// Calls `$each!` with every integer type and the unsigned type of its width.
macro_rules! every_integer {
    ($each:ident) => {
        $each!(u8 u8, u16 u16, u32 u32, u64 u64, u128 u128, usize usize,
            i8 u8, i16 u16, i32 u32, i64 u64, i128 u128, isize usize);
    };
}

macro_rules! magnitude {
    ($value:ident as $unsigned:ty) => {
        if $value >= 0 { $value as $unsigned } else { !($value as $unsigned) + 1 }
    };
}

macro_rules! display {
    ($($t:ident $unsigned:ident),*) => {$(
        impl Display for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                let value = *self;
                let magnitude = magnitude!(value as $unsigned);
                if intrinsics::size_of::<$t>() <= 4 || magnitude <= 0x3_ffff_ffff_ffff_u64 as $unsigned {
                    small_decimal(value >= 0, magnitude as usize, f)
                } else {
                    in_radix(value >= 0, magnitude as u128, 10, false, f)
                }
            }
        }
    )*};
}

macro_rules! debug {
    ($($t:ident $unsigned:ident),*) => {$(
        impl Debug for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                if f.flags & (DEBUG_LOWER_HEX | DEBUG_UPPER_HEX) == 0 { return <$t as Display>::fmt(self, f) }
                in_radix(true, *self as $unsigned as u128, 16, f.flags & DEBUG_UPPER_HEX != 0, f)
            }
        }
    )*};
}

macro_rules! radixes {
    ($($t:ident $unsigned:ident),*) => {$(
        radixes!($t $unsigned: Binary 2 false, Octal 8 false, LowerHex 16 false, UpperHex 16 true);
    )*};
    ($t:ident $unsigned:ident: $($name:ident $radix:literal $upper:literal),*) => {$(
        impl $name for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                in_radix(true, *self as $unsigned as u128, $radix, $upper, f)
            }
        }
    )*};
}

macro_rules! exponents {
    ($($t:ident $unsigned:ident),*) => {$(exponents!($t $unsigned: LowerExp 'e', UpperExp 'E');)*};
    ($t:ident $unsigned:ident: $($name:ident $letter:literal),*) => {$(
        impl $name for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                let value = *self;
                integer_exponent(value >= 0, magnitude!(value as $unsigned) as u128, $letter, f)
            }
        }
    )*};
}

macro_rules! floats {
    ($($name:ident $style:literal),*) => {$(
        impl $name for f32 {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result { float(*self as f64, true, $style, f) }
        }
        impl $name for f64 {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result { float(*self, false, $style, f) }
        }
    )*};
}

#[impls_of(Display)]
every_integer!(display);
#[impls_of(Debug)]
every_integer!(debug);
#[impls_of(Binary, Octal, LowerHex, UpperHex)]
every_integer!(radixes);
#[impls_of(LowerExp, UpperExp)]
every_integer!(exponents);
#[impls_of(Display, Debug, LowerExp, UpperExp)]
floats!(Display ' ', Debug '?', LowerExp 'e', UpperExp 'E');
