#![feature(coerce_unsized)]
use std::fmt::Debug;
use std::ops::CoerceUnsized;

fn widen<Narrow: CoerceUnsized<Wide>, Wide>(pointer: Narrow) -> Wide {
    pointer
}

fn main() {
    let slice: &[u8] = widen::<&[u8; 2], _>(&[1, 2]);
    let object: Box<dyn Debug> = widen::<Box<char>, _>(Box::new('x'));
    println!("{slice:?} {object:?}");
}
