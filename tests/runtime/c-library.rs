use std::ffi::{c_char, c_void};

unsafe extern "C" {
    fn malloc(size: usize) -> *mut c_void;
    fn free(block: *mut c_void);
    fn strlen(text: *const c_char) -> usize;
    safe fn abs(value: i32) -> i32;
    #[link_name = "sqrt"]
    safe fn root(value: f64) -> f64;
    static LIMIT: u32;
}

mod exported {
    #[unsafe(no_mangle)]
    static LIMIT: u32 = 9;
}

fn main() {
    unsafe {
        let block = malloc(8).cast::<u64>();
        block.write(7);
        println!("{} {} {} {} {LIMIT}", *block, strlen(c"four".as_ptr()), abs(-3), root(2.25));
        free(block.cast());
    }
}
