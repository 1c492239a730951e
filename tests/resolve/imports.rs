// Imports in any order and in cycles, globs, and names that are both a module and a type.
#![allow(unused_imports)]
use inner::greet;
use left::*;
use std::{self as standard, collections::*, fmt::Write as _, str, u8};
extern crate alloc;
extern crate self as this_crate;

mod left {
    pub use crate::right::*;
    pub struct Left;
    pub mod inner {
        pub fn greet() -> &'static str {
            super::super::NAME
        }
    }
}
mod right {
    pub use crate::left::*;
    pub struct Right;
    pub fn shadowed() -> u8 {
        1
    }
}
mod far {
    pub(crate) fn both() -> alloc::vec::Vec<&'static str> {
        alloc::vec![this_crate::greet(), module_path!().rsplit("::").next().unwrap()]
    }
}
const NAME: &str = "box";
fn shadowed() -> u8 {
    2
}

fn main() {
    let _ = (Left, Right, right::Left, HashMap::<u8, u8>::new());
    let mut text = String::new();
    write!(text, "{} {} {:?}", greet(), shadowed(), far::both()).unwrap();
    let largest: u8 = u8::from_str_radix("ff", 16).unwrap();
    println!("{text} {largest} {:?} {}", str::from_utf8(b"a"), str::len("ab"));
    println!("{}", later(On) + standard::mem::size_of::<std::primitive::u16>());

    fn later(switch: Switch) -> usize {
        match switch {
            On => 1,
            Off => 0,
        }
    }
    use Switch::*;
    #[allow(dead_code)]
    enum Switch {
        On,
        Off,
    }
}
