struct Ring<T>(T);

impl<T> Ring<T> {
    const BYTES: usize = size_of::<T>();

    fn scratch() -> usize {
        [0u8; Self::BYTES].len()
    }
}

fn main() {
    Ring::<u8>::scratch();
}
