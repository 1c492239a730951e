// The root of our standard library: one crate whose three top modules are the reader's `core`, `alloc` and `std`.

#[macro_use]
mod macros;

#[macro_use]
pub mod core;
pub mod alloc;
pub mod std;
