#![allow(arithmetic_overflow, double_negations, overflowing_literals)]

fn main() {
    println!("{}", - -127i8);
    println!("{}", - -128i8);
}
