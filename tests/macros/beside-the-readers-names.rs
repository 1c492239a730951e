// What the standard macros and derives write must not meet the reader's own names.
#![allow(non_upper_case_globals, non_camel_case_types, dead_code)]
use std::fmt::Debug as Show;

const other: u8 = 1;
const values: u8 = 2;
const text: u8 = 3;
struct bool;
struct Option;

#[derive(Show, PartialEq, PartialOrd)]
struct Level(u8);

fn main() {
    let line = format!("{0} {0:?} {text}", other + values);
    assert_ne!(Level(1), Level(2));
    println!("{line} {}", Level(1) < Level(2));
}
