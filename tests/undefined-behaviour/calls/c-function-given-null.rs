unsafe extern "C" {
    fn memset(target: *mut u8, byte: i32, size: usize) -> *mut u8;
}

fn main() {
    unsafe { memset(std::ptr::null_mut(), 0, 0) }; //~ undefined-behavior: no null pointer
}
