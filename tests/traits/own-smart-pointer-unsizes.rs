// A reader's own pointer type can unsize as a Box does.
#![feature(coerce_unsized, unsize)]
use std::{marker::Unsize, ops::CoerceUnsized};
struct My<T: ?Sized>(Box<T>, u8);
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<My<U>> for My<T> {}
fn up<T: Unsize<U>, U: ?Sized>(b: Box<T>) -> Box<U> {
    b
}

fn main() {
    let m: My<[u8]> = My(Box::new([1, 2]), 3);
    assert_eq!(m.0.len(), 2);
    let d: Box<dyn std::fmt::Debug> = up(Box::new(1));
    assert_eq!(format!("{d:?}"), "1");
}
