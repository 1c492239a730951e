fn main() {
    let number = std::mem::MaybeUninit::<u8>::uninit();
    let pointer = number.as_ptr();
    unsafe { match *pointer { 7 => {} _ => {} } } //~ undefined-behavior: uninitialised
}
