// When the allocator refuses, the fallible calls return an error and the others abort.
#![feature(allocator_api)]
use std::alloc::{GlobalAlloc, Layout, System};

struct RefusesThirteen;

unsafe impl GlobalAlloc for RefusesThirteen {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if layout.size() == 13 { std::ptr::null_mut() } else { unsafe { System.alloc(layout) } }
    }
    unsafe fn dealloc(&self, ptr: *mut u8, layout: Layout) { unsafe { System.dealloc(ptr, layout) } }
}

#[global_allocator]
static ALLOCATOR: RefusesThirteen = RefusesThirteen;

fn main() {
    println!("{:?}", Box::try_new([0u8; 13]));
    println!("{:?}", Vec::<u8>::new().try_reserve_exact(13));
    println!("{:?}", Box::new([0u8; 13]));
}
