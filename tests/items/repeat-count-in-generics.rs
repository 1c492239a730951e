#![allow(const_evaluatable_unchecked)]

struct Ring<T>(T);

impl<T> Ring<T> {
    const SLOTS: usize = 2 * Self::HALF;
    const HALF: usize = 3;

    fn lengths() -> (usize, usize) {
        ([0u8; Self::SLOTS].len(), [0u8; size_of::<*mut T>()].len())
    }
}

fn main() {
    println!("{:?}", Ring::<String>::lengths());
}
