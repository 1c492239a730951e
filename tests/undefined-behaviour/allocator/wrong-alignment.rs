use std::alloc::{Layout, alloc, dealloc};

fn main() {
    unsafe {
        let block = alloc(Layout::new::<u32>());
        dealloc(block, Layout::new::<[u8; 4]>()); //~ undefined-behavior: size 4 and alignment 1
    }
}
