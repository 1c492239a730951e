// Uses that leave little trace still count: nothing here is unused.
#![deny(warnings)]

use std::fmt::{Debug, Write as _};
use std::ops::Mul;

mod sizes {
    pub(crate) trait Sized2 {
        const TWICE: u8;
    }
    impl Sized2 for u8 {
        const TWICE: u8 = 2;
    }
}
use sizes::Sized2;

mod through_a_glob {
    use super::*;
    pub(crate) fn square(n: u8) -> u8 {
        n.mul(n)
    }
}

#[derive(Debug, PartialEq)]
struct Compared {
    only_by_derive: u8,
}

enum Cast {
    First,
}

struct Marker;
struct Tagged(Marker);

struct Guard(u8);
impl Drop for Guard {
    fn drop(&mut self) {
        farewell(self.0);
    }
}

fn farewell(n: u8) {
    println!("dropped {n}");
}

#[allow(dead_code)]
fn excused() {
    called_by_the_excused();
}

fn called_by_the_excused() {}

fn main() {
    let _guard = (Guard(1), Tagged(Marker));
    let mut text = String::new();
    let mut seen = 0;
    let cast = Cast::First;
if cast as u8 == 0 {
        seen = through_a_glob::square(2);
    }
    match seen {
        u8::TWICE => {}
        _ => write!(text, "{:?}", Compared { only_by_derive: seen }).unwrap(),
    }
    println!("{text}");
}
