// Imports that fail. The uses of their names give no further errors.
#![allow(unused)]
use nowhere::thing;
use shapes::Kind::Round::radius;
use shapes::{hidden, missing};
use std::collections::Hashmap;
use std::fmt::self;
use std::io::Read;
use std::nothing::other;
use std::default::Default::default;
pub use shapes::within_crate;
struct Read;
mod shapes {
    fn hidden() {}
    pub(crate) fn within_crate() {}
    pub enum Kind {
        Round,
    }
}
mod globbed {
    mod lookalike {
        pub mod std {
            pub struct Fake;
        }
    }
    use lookalike::*;
    use std::Fake;
}
fn main() {
    thing();
    missing();
}
