// Unused and misnamed code refuses a program that denies it.
#![deny(unused, nonstandard_style)]

use std::collections::*;
use std::mem;
use std::ops::Add;

struct Node {
    value: u8,
    next: Option<Box<Node>>,
}

impl Node {
    fn depth(&self) -> usize {
        self.next.as_ref().map_or(1, |next| next.depth() + 1)
    }

    fn sum(&self) -> u8 {
        0
    }
}

enum Shape {
    Dot,
    Line(u8),
    Ring,
}

struct Spare;

trait Lonely {}

const limit: u8 = 3;

fn never_called() {
    only_called_from_dead_code();
}

fn only_called_from_dead_code() {}

fn Count(shape: Shape) -> u8 {
    let mut total = 0;
    total = match shape {
        Shape::Dot | Shape::Ring => 1,
        Shape::Line(_) => 2,
    };
    if (total > limit) {
        return 0;
        total = 1;
    }
    total
}

fn main() {
    let Head = Node { value: 1, next: None };
    println!("{} {} {}", Head.depth(), Count(Shape::Dot), Count(Shape::Line(1)));
}
