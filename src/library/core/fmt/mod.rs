// Formatting: its traits, and their impls for the types of the language.

mod builders;
mod formatter;
mod num;
mod pointer;
#[unstable(feature = "fmt_internals")]
pub mod rt;

pub use self::builders::{DebugList, DebugMap, DebugSet, DebugStruct, DebugTuple};
pub use self::formatter::{Alignment, Formatter};
pub use self::rt::Arguments;

use crate::core::char::escape;
use crate::core::{leaves, result};

pub type Result = result::Result<(), Error>;

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Error;

impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { f.pad("an error occurred when formatting an argument") }
}

pub trait Write {
    fn write_str(&mut self, s: &str) -> Result;
    fn write_char(&mut self, c: char) -> Result { self.write_str(c.encode_utf8(&mut [0; 4])) }
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result { write(&mut &mut *self, args) }
}

impl<W: Write + ?Sized> Write for &mut W {
    fn write_str(&mut self, s: &str) -> Result { W::write_str(&mut **self, s) }
    fn write_char(&mut self, c: char) -> Result { W::write_char(&mut **self, c) }
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result { W::write_fmt(&mut **self, args) }
}

pub fn write(output: &mut dyn Write, args: Arguments<'_>) -> Result {
    rt::run(&mut Formatter { buf: output, fill: ' ', align: None, flags: 0, width: None, precision: None }, args)
}

#[on_unimplemented(
    message = "`{Self}` doesn't implement `Debug`",
    label = "`{Self}` cannot be formatted using `{{:?}}` because it doesn't implement `Debug`"
)]
pub trait Debug {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

#[on_unimplemented(
    message = "`{Self}` doesn't implement `std::fmt::Display`",
    label = "`{Self}` cannot be formatted with the default formatter"
)]
pub trait Display {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait Binary {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait Octal {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait LowerHex {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait UpperHex {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait LowerExp {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait UpperExp {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait Pointer {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

macro_rules! through_references {
    ($($name:ident)*) => {$(
        impl<T: ?Sized + $name> $name for &T {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result { <T as $name>::fmt(*self, f) }
        }
        impl<T: ?Sized + $name> $name for &mut T {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result { <T as $name>::fmt(&**self, f) }
        }
    )*};
}

#[impls_of(Debug, Display)]
through_references!(Debug Display);
#[impls_of(Binary, Octal, LowerHex, UpperHex, LowerExp, UpperExp)]
through_references!(Binary Octal LowerHex UpperHex LowerExp UpperExp);

impl Debug for ! {
    fn fmt(&self, _: &mut Formatter<'_>) -> Result { *self }
}

impl Display for ! {
    fn fmt(&self, _: &mut Formatter<'_>) -> Result { *self }
}

impl Debug for () {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { f.pad("()") }
}

impl Debug for bool {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { f.pad(if *self { "true" } else { "false" }) }
}

impl Display for bool {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { f.pad(if *self { "true" } else { "false" }) }
}

impl Display for str {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { f.pad(self) }
}

impl Debug for str {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        ok!(f.write_str("\""));
        ok!(if leaves::unescaped_len(self) == self.len() { f.write_str(self) } else { write_escaped(self, f) });
        f.write_str("\"")
    }
}

fn write_escaped(text: &str, f: &mut Formatter<'_>) -> Result {
    for c in text.chars() {
        ok!(escape::debug(c, false, true, true).write_to(f));
    }
    Ok(())
}

impl Display for char {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { f.pad(self.encode_utf8(&mut [0; 4])) }
}

impl Debug for char {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        ok!(f.write_str("'"));
        ok!(escape::debug(*self, true, false, true).write_to(f));
        f.write_str("'")
    }
}

impl<T: Debug> Debug for [T] {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let mut list = f.debug_list();
        let mut index = 0;
        while index < self.len() {
            list.entry(&self[index]);
            index += 1;
        }
        list.finish()
    }
}

#[type_path = "core::fmt::builders"]
pub struct FromFn<F>(F);

#[must_use = "returns a type implementing Debug and Display, which do not have any effects unless they are used"]
pub const fn from_fn<F: Fn(&mut Formatter<'_>) -> Result>(f: F) -> FromFn<F> { FromFn(f) }

impl<F: Fn(&mut Formatter<'_>) -> Result> Debug for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { (self.0)(f) }
}

impl<F: Fn(&mut Formatter<'_>) -> Result> Display for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { (self.0)(f) }
}
