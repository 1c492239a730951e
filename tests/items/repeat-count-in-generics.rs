#![allow(const_evaluatable_unchecked)]

struct Ring<T>(T);

impl<T> Ring<T> {
    const SLOTS: usize = 2 * Self::HALF;
    const HALF: usize = 3;

    fn lengths() -> (usize, usize) {
        ([0u8; Self::SLOTS].len(), [0u8; size_of::<*mut T>()].len())
    }
}

trait Lanes {
    const LANES: usize;
    fn lanes() -> usize;
}

impl<T> Lanes for Ring<T> {
    const LANES: usize = 4;

    fn lanes() -> usize {
        [0u8; Self::LANES].len()
    }
}

fn main() {
    println!("{}", Ring::<u8>::lanes());
    println!("{:?}", Ring::<String>::lengths());
}
