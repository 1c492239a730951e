#![allow(arithmetic_overflow, double_negations)]

fn main() {
    println!("{}", - -127i8);
    println!("{}", - -128i8);
}
