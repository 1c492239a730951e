// Formatting into a `String`.

pub use crate::core::fmt::*;

#[must_use]
pub fn format(args: Arguments<'_>) -> String {
    let mut text = String::with_capacity(args.estimated_capacity());
    if write(&mut text, args).is_err() {
        panic!("a formatting trait implementation returned an error when the underlying stream did not: Error");
    }
    text
}
