//@ leaks: 1
use std::alloc::{GlobalAlloc, Layout, System, alloc, dealloc, realloc};

unsafe extern "C" {
    fn malloc(size: usize) -> *mut u8;
    fn free(block: *mut u8);
}

static mut KEPT: *mut [u8; 3] = std::ptr::null_mut();

fn main() {
    unsafe {
        let block = alloc(Layout::new::<u32>()).cast::<u32>();
        block.write(5);
        let grown = realloc(block.cast(), Layout::new::<u32>(), 8).cast::<u32>();
        grown.add(1).write(6);
        println!("{:?}", Box::from_raw(grown.cast::<[u32; 2]>()));

        let slice = Box::into_raw(vec![1_u16; 5].into_boxed_slice());
        dealloc(slice.cast(), Layout::for_value(&*slice));
        free(malloc(3));
        System.dealloc(System.alloc(Layout::new::<u8>()), Layout::new::<u8>());

        KEPT = Box::into_raw(Box::new([0; 3]));
        let _lost = Box::into_raw(Box::new(1_u16));
    }
}
