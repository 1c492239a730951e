// A boxed array that is bigger than the stack is cloned from heap to heap.
fn main() {
    let mut original: Box<[u8; 16 << 20]> = vec![0; 16 << 20].try_into().unwrap();
    original[5] = 1;
    println!("{:?}", &original.clone()[..7]);
}
