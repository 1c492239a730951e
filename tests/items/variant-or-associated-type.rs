// `Self::Error` may name both a variant and an associated type.
#![allow(unused)]

enum E {
    Error,
}

impl TryFrom<u8> for E {
    type Error = ();
    fn try_from(_: u8) -> Result<Self, Self::Error> {
        loop {}
    }
}

fn main() {}
