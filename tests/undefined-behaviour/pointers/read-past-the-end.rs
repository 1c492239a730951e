fn main() {
    let digits: Box<[u16]> = Box::new([1, 2, 3]);
    let _digit = unsafe { *digits.as_ptr().add(3) }; //~ undefined-behavior: out of bounds
}
