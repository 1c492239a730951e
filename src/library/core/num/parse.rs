// Reading numbers from text.

use super::error::FloatErrorKind;
use super::{IntErrorKind, ParseFloatError, ParseIntError};
use crate::core::leaves;
use crate::core::str::FromStr;

/// Whether the text is negative, and its digits, of which there is at least one.
pub(super) const fn split_sign(text: &str, signed: bool, radix: u32) -> Result<(bool, &[u8]), ParseIntError> {
    if radix < 2 || radix > 36 { bad_radix(radix) }
    match text.as_bytes() {
        [] => Err(ParseIntError { kind: IntErrorKind::Empty }),
        [b'+' | b'-'] => Err(ParseIntError { kind: IntErrorKind::InvalidDigit }),
        [b'+', digits @ ..] => Ok((false, digits)),
        [b'-', digits @ ..] if signed => Ok((true, digits)),
        digits => Ok((false, digits)),
    }
}

const fn bad_radix(radix: u32) -> ! {
    panic!("from_ascii_radix: radix must lie in the range `[2, 36]` - found {radix}")
}

pub(super) const fn digit(byte: u8, radix: u32) -> Result<u32, ParseIntError> {
    if let Some(digit) = (byte as char).to_digit(radix) {
        Ok(digit)
    } else {
        Err(ParseIntError { kind: IntErrorKind::InvalidDigit })
    }
}

pub(super) const fn overflow(negative: bool) -> ParseIntError {
    ParseIntError { kind: if negative { IntErrorKind::NegOverflow } else { IntErrorKind::PosOverflow } }
}

macro_rules! integers {
    ($($t:ident)*) => {$(
        impl FromStr for $t {
            type Err = ParseIntError;
            fn from_str(src: &str) -> Result<$t, ParseIntError> { <$t>::from_str_radix(src, 10) }
        }
    )*};
}

#[impls_of(FromStr)]
integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

fn float(text: &str, single: bool) -> Result<f64, ParseFloatError> {
    if leaves::is_float_text(text) { return Ok(leaves::parse_float(text, single)) }
    Err(ParseFloatError { kind: if text.is_empty() { FloatErrorKind::Empty } else { FloatErrorKind::Invalid } })
}

impl FromStr for f32 {
    type Err = ParseFloatError;
    fn from_str(src: &str) -> Result<f32, ParseFloatError> { Ok(ok!(float(src, true)) as f32) }
}

impl FromStr for f64 {
    type Err = ParseFloatError;
    fn from_str(src: &str) -> Result<f64, ParseFloatError> { float(src, false) }
}
