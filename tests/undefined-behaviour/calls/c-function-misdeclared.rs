unsafe extern "C" {
    fn malloc(size: u32) -> *mut u8;
}

fn main() {
    unsafe { malloc(8) }; //~ undefined-behavior: argument 1 is `usize`, and the call passes `u32`
}
