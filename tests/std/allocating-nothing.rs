// The library checks the precondition of an unsafe function.
fn main() {
    let layout = std::alloc::Layout::new::<()>();
    let _ = unsafe { std::alloc::alloc(layout) }; //~ undefined-behavior: size is not zero
}
