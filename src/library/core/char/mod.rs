// Unicode scalar values: their properties, digits and encodings.

mod convert;
pub(crate) mod escape;

pub use self::convert::{CharTryFromError, DecodeUtf16, DecodeUtf16Error, ParseCharError, TryFromCharError};
pub use self::escape::{EscapeDebug, EscapeDefault, EscapeUnicode, ToLowercase, ToUppercase};

use crate::core::{intrinsics, leaves};

pub const MAX: char = '\u{10ffff}';
pub const REPLACEMENT_CHARACTER: char = '\u{fffd}';
pub const UNICODE_VERSION: (u8, u8, u8) = (17, 0, 0);

pub const fn from_u32(i: u32) -> Option<char> { <char>::from_u32(i) }
pub const unsafe fn from_u32_unchecked(i: u32) -> char { unsafe { <char>::from_u32_unchecked(i) } }
pub const fn from_digit(num: u32, radix: u32) -> Option<char> { <char>::from_digit(num, radix) }
pub fn decode_utf16<I: IntoIterator<Item = u16>>(iter: I) -> DecodeUtf16<I::IntoIter> { <char>::decode_utf16(iter) }

impl char {
    pub const MIN: char = '\0';
    pub const MAX: char = MAX;
    pub const MAX_LEN_UTF8: usize = 4;
    pub const MAX_LEN_UTF16: usize = 2;
    pub const REPLACEMENT_CHARACTER: char = REPLACEMENT_CHARACTER;
    pub const UNICODE_VERSION: (u8, u8, u8) = UNICODE_VERSION;

    pub const fn from_u32(i: u32) -> Option<char> {
        if i < 0xd800 || i >= 0xe000 && i <= 0x10ffff {
            Some(unsafe { intrinsics::transmute::<u32, char>(i) })
        } else {
            None
        }
    }

    pub const unsafe fn from_u32_unchecked(i: u32) -> char {
        if let Some(c) = Self::from_u32(i) {
            c
        } else {
            unsafe { intrinsics::undefined_behavior("invalid value for `char`") }
        }
    }

    pub const fn from_digit(num: u32, radix: u32) -> Option<char> {
        assert!(radix <= 36, "from_digit: radix is too high (maximum 36)");
        if num >= radix {
            None
        } else if num < 10 {
            Some((b'0' + num as u8) as char)
        } else {
            Some((b'a' - 10 + num as u8) as char)
        }
    }

    pub const fn to_digit(self, radix: u32) -> Option<u32> {
        assert!(radix >= 2 && radix <= 36, "to_digit: invalid radix -- radix must be in the range 2 to 36 inclusive");
        let value = match self {
            '0'..='9' => self as u32 - '0' as u32,
            'a'..='z' => self as u32 - 'a' as u32 + 10,
            'A'..='Z' => self as u32 - 'A' as u32 + 10,
            _ => return None,
        };
        if value < radix { Some(value) } else { None }
    }

    pub const fn is_digit(self, radix: u32) -> bool { self.to_digit(radix).is_some() }
    pub fn is_alphabetic(self) -> bool { leaves::is_alphabetic(self) }
    pub fn is_numeric(self) -> bool { leaves::is_numeric(self) }
    pub fn is_alphanumeric(self) -> bool { leaves::is_alphabetic(self) || leaves::is_numeric(self) }
    pub const fn is_lowercase(self) -> bool { leaves::is_lowercase(self) }
    pub const fn is_uppercase(self) -> bool { leaves::is_uppercase(self) }
    pub fn is_control(self) -> bool { matches!(self, '\0'..='\x1f' | '\x7f'..='\u{9f}') }

    pub const fn is_whitespace(self) -> bool {
        if self < '\u{85}' { return matches!(self, ' ' | '\t'..='\r') }
        matches!(self as u32, 0x85 | 0xa0 | 0x1680 | 0x2000..=0x200a | 0x2028 | 0x2029 | 0x202f | 0x205f | 0x3000)
    }

    pub const fn len_utf16(self) -> usize { if (self as u32) < 0x10000 { 1 } else { 2 } }

    pub const fn len_utf8(self) -> usize {
        let code = self as u32;
        if code < 0x80 { 1 } else if code < 0x800 { 2 } else if code < 0x10000 { 3 } else { 4 }
    }

    pub const fn encode_utf8(self, dst: &mut [u8]) -> &mut str {
        let len = self.len_utf8();
        if dst.len() < len { too_small("encode_utf8", self, len, dst.len()) }
        let (mut code, mut index) = (self as u32, len - 1);
        while index > 0 {
            dst[index] = 0x80 | (code & 0x3f) as u8;
            code >>= 6;
            index -= 1;
        }
        dst[0] = if len == 1 { code as u8 } else { (0xf00 >> len | code) as u8 };
        unsafe { &mut *(intrinsics::slice_from_parts(dst as *mut [u8] as *const u8, len) as *mut str) }
    }

    pub const fn encode_utf16(self, dst: &mut [u16]) -> &mut [u16] {
        let (code, len) = (self as u32, self.len_utf16());
        if dst.len() < len { too_small("encode_utf16", self, len, dst.len()) }
        if len == 1 {
            dst[0] = code as u16;
        } else {
            dst[0] = 0xd800 | ((code - 0x10000) >> 10) as u16;
            dst[1] = 0xdc00 | (code & 0x3ff) as u16;
        }
        dst.split_at_mut(len).0
    }
}

const fn too_small(function: &str, c: char, needed: usize, available: usize) -> ! {
    panic!("{function}: need {needed} bytes to encode U+{:04X} but buffer has just {available}", c as u32)
}
