// Where panics start. The macros and the generated code call these.

use crate::core::fmt::{Arguments, Debug};
use crate::std::panicking::{begin_fatal, begin_formatted, begin_literal};

/// Stops the run as undefined behaviour when the caller of an unsafe function broke its precondition.
macro_rules! require {
    ($holds:expr, $message:expr) => {
        if crate::core::intrinsics::checks_enabled() && !$holds {
            unsafe { crate::core::intrinsics::undefined_behavior($message) }
        }
    };
}
pub(crate) use require;

pub const fn panic(message: &'static str) -> ! { begin_literal(message) }

pub const fn panic_fmt(message: Arguments<'_>) -> ! { begin_formatted(message) }

pub const fn panic_bounds_check(index: usize, len: usize) -> ! {
    panic!("index out of bounds: the len is {len} but the index is {index}")
}

pub fn panic_cannot_unwind() -> ! { begin_fatal("panic in a function that cannot unwind") }

pub fn panic_in_cleanup() -> ! { begin_fatal("panic in a destructor during cleanup") }

pub fn assert_failed(op: &str, left: &dyn Debug, right: &dyn Debug, message: Option<Arguments<'_>>) -> ! {
    match message {
        Some(message) => panic!("assertion `left {op} right` failed: {message}\n  left: {left:?}\n right: {right:?}"),
        None => panic!("assertion `left {op} right` failed\n  left: {left:?}\n right: {right:?}"),
    }
}
