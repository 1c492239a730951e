// The library checks the precondition of an unsafe function.
fn main() {
    let mut items = vec![1u8];
    unsafe { items.set_len(2) }; //~ undefined-behavior: at most the capacity
}
