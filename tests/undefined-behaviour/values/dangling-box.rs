fn main() {
    let nowhere = std::ptr::NonNull::<u32>::dangling().as_ptr();
    let _boxed = unsafe { Box::from_raw(nowhere) }; //~ undefined-behavior: a dangling Box
}
