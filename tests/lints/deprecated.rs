// Uses of deprecated items, but for those under the same attribute.
#![deny(deprecated)]
#![allow(dead_code)]

#[deprecated(note = "use `Box`")]
#[derive(Clone)]
struct Owned(u8);

#[deprecated]
mod old {
    pub fn outer() { inner() }
    pub fn inner() {}
}

trait Pack {
    #[deprecated]
    fn pack(&self) {}
}
impl Pack for u8 {
    fn pack(&self) {}
}

fn takes(_: Box<Owned>) {}

fn main() {
    old::outer();
    1u8.pack();
    #[allow(deprecated)]
    Owned(1);
}
