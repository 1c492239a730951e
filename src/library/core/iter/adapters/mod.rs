// Iterators made from other iterators.

/// Takes an item from an optional iterator, and drops the iterator once it has run out.
macro_rules! pull {
    ($slot:expr, $($call:tt)*) => {
        match &mut $slot {
            Some(iter) => {
                let item = iter.$($call)*;
                if let None = item { $slot = None }
                item
            }
            None => None,
        }
    };
}

mod combining;
mod flatten;
mod mapping;
mod positional;
mod selecting;

pub use self::combining::*;
pub use self::flatten::*;
pub use self::mapping::*;
pub use self::positional::*;
pub use self::selecting::*;

use super::SizeHint;

fn hint_of<I: Iterator>(slot: &Option<I>) -> SizeHint {
    if let Some(iter) = slot { iter.size_hint() } else { (0, Some(0)) }
}

fn add_hints(a: SizeHint, b: SizeHint) -> SizeHint {
    (a.0.saturating_add(b.0), if let (Some(a), Some(b)) = (a.1, b.1) { a.checked_add(b) } else { None })
}
