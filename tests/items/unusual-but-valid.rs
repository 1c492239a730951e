#![allow(ambiguous_glob_imports, dead_code)]
use std::fmt::*;
use std::io::*;

// The first glob wins where it is std's.
fn fallible() -> Error {
    std::fmt::Error
}

trait Turn {
    type Next: Turn;
}
impl Turn for u8 {
    type Next = i8;
}
impl Turn for i8 {
    type Next = u8;
}

// Only normalizing shows that its parts come to an end.
struct Alternating<T: Turn>(T, Option<Box<Alternating<T::Next>>>);

fn never_callable()
where
    for<'a> str: Sized,
{
}

#[core::prelude::v1::derive(Hash)]
struct Named<__H>(__H);

fn countdown(n: u8) -> Option<impl Debug> {
    let earlier = countdown(n.checked_sub(1)?);
    earlier.or(Some(n))
}

#[derive(Copy)]
struct Counted(u8);

impl Clone for Counted {
    fn clone(&self) -> Counted {
        Counted(self.0 + 1)
    }
}

fn before<const N: usize>() {
    if N > 0 {
        println!("{}", N - 1);
    }
}

fn any_lifetime(_: &u8) {}

fn main() {
    before::<0>();
    before::<2>();
    let _narrowed = any_lifetime as fn(&'static u8);
    let _list = Alternating(1u8, Some(Box::new(Alternating(-1, None))));
    println!("{:?} {:?}", fallible(), countdown(3));
    let one = [Counted(0)];
    println!("{} {} {}", one.clone()[0].0, one.to_vec()[0].0, (one[0],).clone().0.0);
}
