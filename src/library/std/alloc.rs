// The system's allocator, beside the rest of the allocation API.

use crate::alloc::alloc::system_backed_allocator;
use crate::core::alloc::Block;
use crate::core::intrinsics::{self, system_alloc, system_dealloc, system_realloc};
use crate::core::ptr::NonNull;

pub use crate::alloc::alloc::*;

#[derive(Clone, Copy, Debug, Default)]
pub struct System;

unsafe impl GlobalAlloc for System {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 { unsafe { system_alloc(layout.size(), layout.align(), false) } }
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        unsafe { system_alloc(layout.size(), layout.align(), true) }
    }
    unsafe fn dealloc(&self, ptr: *mut u8, layout: Layout) {
        unsafe { system_dealloc(ptr, layout.size(), layout.align()) }
    }
    unsafe fn realloc(&self, ptr: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        unsafe { system_realloc(ptr, layout.size(), layout.align(), new_size) }
    }
}

unsafe impl Allocator for System { system_backed_allocator!(system_alloc, system_realloc, system_dealloc); }
