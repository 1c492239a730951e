// An impl's result must meet the bounds of the trait's `impl Trait`.
#![allow(unused)]

trait C {
    fn a() -> impl Copy;
    fn b() -> impl Iterator<Item = u8>;
    fn c() -> u8;
    fn d() -> Box<impl Copy>;
}

impl C for u8 {
    fn a() -> String {
        String::new()
    }
    fn b() -> impl Iterator<Item = u16> {
        0..1
    }
    fn c() -> impl Copy {
        1u8
    }
    fn d() -> u8 {
        1
    }
}

fn main() {}
