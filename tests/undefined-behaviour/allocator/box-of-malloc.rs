unsafe extern "C" {
    fn malloc(size: usize) -> *mut u8;
}

fn main() {
    let boxed = unsafe {
        let block = malloc(1);
        block.write(7);
        Box::from_raw(block)
    };
    drop(boxed); //~ undefined-behavior: wrong allocator
}
