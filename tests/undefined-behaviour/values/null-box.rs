fn main() {
    let nothing = std::ptr::null_mut::<u32>();
    let _boxed = unsafe { Box::from_raw(nothing) }; //~ undefined-behavior: a null Box
}
