struct Buffer<const N: usize>;

impl<const N: usize> Buffer<N> {
    const NOT_EMPTY: () = assert!(N > 0, "a buffer needs room");
    fn new() -> Self { let () = Self::NOT_EMPTY; Buffer }
}

fn main() {
    println!("never printed");
    Buffer::<1>::new();
    if false { Buffer::<0>::new(); }
}
