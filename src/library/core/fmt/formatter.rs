// The destination and options of one placeholder, and padding to a width.

use super::{Arguments, Result, Write};
use crate::core::leaves;

/// How many fill characters are still to be written.
type Padding = crate::core::result::Result<usize, super::Error>;

pub(crate) const PLUS: u8 = 1;
pub(crate) const MINUS: u8 = 2;
pub(crate) const ALTERNATE: u8 = 4;
pub(crate) const ZERO_PAD: u8 = 8;
pub(crate) const DEBUG_LOWER_HEX: u8 = 16;
pub(crate) const DEBUG_UPPER_HEX: u8 = 32;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[type_path = "core::fmt"]
pub enum Alignment {
    Left,
    Right,
    Center,
}

#[type_path = "core::fmt"]
pub struct Formatter<'a> {
    pub(crate) buf: &'a mut (dyn Write + 'a),
    pub(crate) fill: char,
    pub(crate) align: Option<Alignment>,
    pub(crate) flags: u8,
    pub(crate) width: Option<usize>,
    pub(crate) precision: Option<usize>,
}

impl<'a> Formatter<'a> {
    pub fn write_str(&mut self, data: &str) -> Result { self.buf.write_str(data) }
    pub fn write_fmt(&mut self, fmt: Arguments<'_>) -> Result { super::write(self.buf, fmt) }

    pub fn flags(&self) -> u32 { self.flags as u32 }
    pub fn fill(&self) -> char { self.fill }
    pub fn align(&self) -> Option<Alignment> { self.align }
    pub fn width(&self) -> Option<usize> { self.width }
    pub fn precision(&self) -> Option<usize> { self.precision }
    pub fn sign_plus(&self) -> bool { self.flags & PLUS != 0 }
    pub fn sign_minus(&self) -> bool { self.flags & MINUS != 0 }
    pub fn alternate(&self) -> bool { self.flags & ALTERNATE != 0 }
    pub fn sign_aware_zero_pad(&self) -> bool { self.flags & ZERO_PAD != 0 }

    pub fn pad(&mut self, s: &str) -> Result {
        if let None = self.width && let None = self.precision { self.buf.write_str(s) } else { self.fit(s) }
    }

    fn fit(&mut self, mut text: &str) -> Result {
        if let Some(precision) = self.precision { text = first_chars(text, precision) }
        let after = ok!(self.pad_before(leaves::count_chars(text), Alignment::Left));
        ok!(self.buf.write_str(text));
        self.repeat(self.fill, after)
    }

    pub fn pad_integral(&mut self, is_nonnegative: bool, prefix: &str, buf: &str) -> Result {
        let sign = if !is_nonnegative { "-" } else if self.sign_plus() { "+" } else { "" };
        let after = ok!(self.begin_number(sign, if self.alternate() { prefix } else { "" }, buf.len()));
        ok!(self.buf.write_str(buf));
        self.repeat(self.fill, after)
    }

    /// Writes all that precedes a number's digits, and returns how much padding must follow them.
    pub(super) fn begin_number(&mut self, sign: &str, prefix: &str, digits: usize) -> Padding {
        let len = sign.len() + leaves::count_chars(prefix) + digits;
        let zeros = self.sign_aware_zero_pad();
        let after = if zeros { 0 } else { ok!(self.pad_before(len, Alignment::Right)) };
        if sign.len() > 0 { ok!(self.buf.write_str(sign)) }
        if prefix.len() > 0 { ok!(self.buf.write_str(prefix)) }
        if zeros { ok!(self.repeat('0', self.shortfall(len))) }
        Ok(after)
    }

    /// Writes the padding that precedes `len` characters, and returns how much must follow them.
    fn pad_before(&mut self, len: usize, default: Alignment) -> Padding {
        let padding = self.shortfall(len);
        let before = match if let Some(align) = self.align { align } else { default } {
            Alignment::Left => 0,
            Alignment::Right => padding,
            Alignment::Center => padding / 2,
        };
        ok!(self.repeat(self.fill, before));
        Ok(padding - before)
    }

    fn shortfall(&self, len: usize) -> usize {
        match self.width {
            Some(width) if width > len => width - len,
            _ => 0,
        }
    }

    pub(super) fn repeat(&mut self, c: char, mut count: usize) -> Result {
        while count > 0 {
            ok!(self.buf.write_char(c));
            count -= 1;
        }
        Ok(())
    }
}

fn first_chars(text: &str, mut count: usize) -> &str {
    let mut end = 0;
    while count > 0 && end < text.len() {
        end = text.ceil_char_boundary(end + 1);
        count -= 1;
    }
    unsafe { text.between(0, end) }
}

impl Write for Formatter<'_> {
    fn write_str(&mut self, s: &str) -> Result { self.buf.write_str(s) }
    fn write_char(&mut self, c: char) -> Result { self.buf.write_char(c) }
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result { super::write(self.buf, args) }
}
