// What `format_args!` and the derives expand to.
//
// A format string with arguments is encoded as a template, whose control bytes are all ASCII:
//   0..=124   that many bytes of text follow
//   125       a number follows, and then that many bytes of text
//   126       the argument after the last one used, with no options
//   127       an argument's index, flags, alignment, fill, width and precision follow
// A number is three bytes of seven bits, lowest first. A width or precision is a byte (0 none, 1 fixed, 2 taken from an
// argument) and a number.

use crate::core::fmt::{self, Alignment, Formatter, Result};
use crate::core::intrinsics;
use crate::core::marker::PhantomData;

const LONG_TEXT: u8 = 125;
const NEXT_ARGUMENT: u8 = 126;
const FULL_PLACEHOLDER: u8 = 127;
const FULL_PLACEHOLDER_LENGTH: usize = 16;

/// With no arguments, `template` is plain text.
#[derive(Clone, Copy)]
#[type_path = "core::fmt"]
pub struct Arguments<'a> {
    template: &'static str,
    arguments: *const Argument<'a>,
}

#[derive(Clone, Copy)]
pub struct Argument<'a> {
    value: *const (),
    format: fn(*const (), &mut Formatter<'_>) -> Result,
    borrows: PhantomData<&'a ()>,
}

pub const fn text<'a>(text: &'static str) -> Arguments<'a> {
    Arguments { template: text, arguments: 0 as *const Argument<'a> }
}

pub fn arguments<'a>(template: &'static str, arguments: &'a [Argument<'a>]) -> Arguments<'a> {
    Arguments { template, arguments: arguments as *const [Argument<'a>] as *const Argument<'a> }
}

macro_rules! argument_constructors {
    ($($name:ident $Trait:ident)*) => {$(
        pub fn $name<'a, T: fmt::$Trait>(value: &'a T) -> Argument<'a> {
            let format: fn(&T, &mut Formatter<'_>) -> Result = <T as fmt::$Trait>::fmt;
            Argument { value: value as *const T as *const (), format: unsafe { intrinsics::transmute_unchecked(format) }, borrows: PhantomData }
        }
    )*};
}

argument_constructors! {
    display Display  debug Debug  lower_hex LowerHex  upper_hex UpperHex  octal Octal  binary Binary
    lower_exp LowerExp  upper_exp UpperExp  pointer Pointer
}

/// A width or precision.
pub fn count<'a>(value: &'a usize) -> Argument<'a> {
    if *value > 0xffff {
        crate::core::panicking::panic("Formatting argument out of range");
    }
    display(value)
}

unsafe fn number_at(at: *const u8) -> usize {
    unsafe { *at as usize | (*intrinsics::add(at, 1) as usize) << 7 | (*intrinsics::add(at, 2) as usize) << 14 }
}

unsafe fn count_at(at: *const u8, arguments: *const Argument<'_>) -> Option<usize> {
    unsafe {
        match *at {
            0 => None,
            1 => Some(number_at(intrinsics::add(at, 1))),
            _ => Some(*((*intrinsics::add(arguments, number_at(intrinsics::add(at, 1)))).value as *const usize)),
        }
    }
}

unsafe fn set_options(f: &mut Formatter<'_>, at: *const u8, arguments: *const Argument<'_>) {
    unsafe {
        f.flags = *at;
        f.align = match *intrinsics::add(at, 1) {
            0 => None,
            1 => Some(Alignment::Left),
            2 => Some(Alignment::Right),
            _ => Some(Alignment::Center),
        };
        f.fill = intrinsics::transmute_unchecked(number_at(intrinsics::add(at, 2)) as u32);
        f.width = count_at(intrinsics::add(at, 5), arguments);
        f.precision = count_at(intrinsics::add(at, 9), arguments);
    }
}

/// Writes `args` through `f`, whose options it overwrites: `f` must be a fresh formatter.
pub fn run(f: &mut Formatter<'_>, args: Arguments<'_>) -> Result {
    if intrinsics::address(args.arguments) == 0 {
        return f.write_str(args.template);
    }
    let bytes = args.template as *const str as *const [u8];
    let end = intrinsics::slice_len(bytes);
    let mut position = 0;
    let mut index = 0;
    while position < end {
        let at = unsafe { intrinsics::add(bytes as *const u8, position) };
        let control = unsafe { *at };
        let result = if control <= LONG_TEXT {
            let header = if control == LONG_TEXT { 4 } else { 1 };
            let length = if control == LONG_TEXT { unsafe { number_at(intrinsics::add(at, 1)) } } else { control as usize };
            position += header + length;
            f.write_str(unsafe { &*(intrinsics::slice_from_parts(intrinsics::add(at, header), length) as *const str) })
        } else {
            position += 1;
            if control == NEXT_ARGUMENT {
                f.fill = ' ';
                f.align = None;
                f.flags = 0;
                f.width = None;
                f.precision = None;
            } else {
                position += FULL_PLACEHOLDER_LENGTH;
                index = unsafe { number_at(intrinsics::add(at, 1)) };
                unsafe { set_options(f, intrinsics::add(at, 4), args.arguments) };
            }
            let argument = unsafe { intrinsics::add(args.arguments, index) };
            index += 1;
            unsafe { ((*argument).format)((*argument).value, f) }
        };
        if let Err(error) = result {
            return Err(error);
        }
    }
    Ok(())
}

impl<'a> Arguments<'a> {
    pub const fn as_str(&self) -> Option<&'static str> {
        if intrinsics::address(self.arguments) == 0 { Some(self.template) } else { None }
    }

    /// The capacity that `format!` starts with.
    pub(crate) fn estimated_capacity(&self) -> usize {
        let bytes = self.template as *const str as *const [u8];
        let end = intrinsics::slice_len(bytes);
        if intrinsics::address(self.arguments) == 0 {
            return end;
        }
        let mut position = 0;
        let mut text = 0;
        while position < end {
            let at = unsafe { intrinsics::add(bytes as *const u8, position) };
            let (skipped, length) = match unsafe { *at } {
                LONG_TEXT => (3, unsafe { number_at(intrinsics::add(at, 1)) }),
                NEXT_ARGUMENT => (0, 0),
                FULL_PLACEHOLDER => (FULL_PLACEHOLDER_LENGTH, 0),
                length => (0, length as usize),
            };
            position += 1 + skipped + length;
            text += length;
        }
        let starts_with_argument = unsafe { *(bytes as *const u8) } > LONG_TEXT;
        if starts_with_argument && text < 16 { 0 } else { text * 2 }
    }
}

impl fmt::Display for Arguments<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.write_fmt(*self)
    }
}

impl fmt::Debug for Arguments<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.write_fmt(*self)
    }
}

/// `panic!("{}", value)`, which constants may use with a `&str`.
pub const fn panic_display<T: fmt::Display>(value: &T) -> ! {
    crate::core::panicking::panic_fmt(format_args!("{}", *value))
}

pub fn unreachable_display<T: fmt::Display>(value: &T) -> ! {
    crate::core::panicking::panic_fmt(format_args!("internal error: entered unreachable code: {}", *value))
}

// Derives name these for their bounds alone.
pub fn require_eq<T: Eq + ?Sized>() {}
pub fn require_copy<T: Copy>(_: &T) {}
