use std::alloc::{GlobalAlloc, Layout, System};

fn main() {
    let block = Box::into_raw(Box::new(1_u8));
    unsafe { System.dealloc(block, Layout::new::<u8>()) }; //~ undefined-behavior: wrong allocator
}
