// The Global allocator, and the calls through which the library's containers reach any allocator.

use crate::core::alloc::Block;
use crate::core::intrinsics::{self, global_alloc, global_dealloc, global_realloc};
use crate::core::panicking::require;
use crate::core::ptr::NonNull;

pub use crate::core::alloc::{AllocError, Allocator, GlobalAlloc, Layout, LayoutErr, LayoutError};

#[unstable(feature = "allocator_api")]
#[derive(Clone, Copy, Debug, Default)]
pub struct Global;

#[must_use = "losing the pointer will leak memory"]
pub unsafe fn alloc(layout: Layout) -> *mut u8 {
    require!(layout.size() != 0, "`alloc` needs a layout whose size is not zero");
    unsafe { global_alloc(layout.size(), layout.align(), false) }
}

#[must_use = "losing the pointer will leak memory"]
pub unsafe fn alloc_zeroed(layout: Layout) -> *mut u8 {
    require!(layout.size() != 0, "`alloc_zeroed` needs a layout whose size is not zero");
    unsafe { global_alloc(layout.size(), layout.align(), true) }
}

#[must_use = "losing the pointer will leak memory"]
pub unsafe fn realloc(ptr: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
    require!(new_size != 0, "`realloc` needs a new size that is not zero");
    unsafe { global_realloc(ptr, layout.size(), layout.align(), new_size) }
}

pub unsafe fn dealloc(ptr: *mut u8, layout: Layout) { unsafe { global_dealloc(ptr, layout.size(), layout.align()) } }

pub fn handle_alloc_error(layout: Layout) -> ! { allocation_failed(layout.size(), layout.align()) }

pub(crate) fn allocation_failed(size: usize, _align: usize) -> ! {
    crate::std::io::stdio::end_capture();
    eprintln!("memory allocation of {size} bytes failed");
    crate::std::panicking::mention_backtrace();
    intrinsics::abort()
}

pub(crate) fn capacity_overflow() -> ! { crate::core::panicking::panic("capacity overflow") }

/// The methods of an `Allocator` over three functions that, like C's, cannot take a size of zero.
macro_rules! system_backed_allocator {
    ($alloc:ident, $realloc:ident, $dealloc:ident) => {
        fn allocate(&self, layout: Layout) -> Block { system_backed_allocator!(@fresh $alloc, layout, false) }
        fn allocate_zeroed(&self, layout: Layout) -> Block { system_backed_allocator!(@fresh $alloc, layout, true) }
        unsafe fn deallocate(&self, ptr: NonNull<u8>, layout: Layout) {
            if layout.size() != 0 {
                unsafe { $dealloc(ptr.pointer as *mut u8, layout.size(), layout.align()) }
            }
        }
        unsafe fn grow(&self, ptr: NonNull<u8>, old: Layout, new: Layout) -> Block {
            unsafe {
                if old.size() != 0 && new.size() != 0 && old.align() == new.align() {
                    let moved = $realloc(ptr.pointer as *mut u8, old.size(), old.align(), new.size());
                    return crate::alloc::alloc::block_at(moved, new.size());
                }
                let block = self.allocate(new)?;
                intrinsics::copy_nonoverlapping(ptr.pointer, block.pointer as *mut u8, old.size().min(new.size()));
                self.deallocate(ptr, old);
                Ok(block)
            }
        }
        unsafe fn grow_zeroed(&self, ptr: NonNull<u8>, old: Layout, new: Layout) -> Block {
            unsafe {
                let block = self.grow(ptr, old, new)?;
                (block.pointer as *mut u8).add(old.size()).write_bytes(0, new.size() - old.size());
                Ok(block)
            }
        }
        unsafe fn shrink(&self, ptr: NonNull<u8>, old: Layout, new: Layout) -> Block {
            unsafe { self.grow(ptr, old, new) }
        }
    };
    (@fresh $alloc:ident, $layout:ident, $zeroed:expr) => {
        match $layout.size() {
            0 => crate::alloc::alloc::block_at(intrinsics::without_provenance($layout.align()), 0),
            size => crate::alloc::alloc::block_at(unsafe { $alloc(size, $layout.align(), $zeroed) }, size),
        }
    };
}
pub(crate) use system_backed_allocator;

pub(crate) fn block_at(start: *mut u8, size: usize) -> Block {
    if intrinsics::address(start) == 0 {
        return Err(AllocError);
    }
    Ok(NonNull { pointer: intrinsics::slice_from_parts(start, size) })
}

unsafe impl Allocator for Global { system_backed_allocator!(global_alloc, global_realloc, global_dealloc); }

fn start_of(block: Block) -> *mut u8 {
    match block {
        Ok(block) => block.pointer as *mut u8,
        Err(_) => intrinsics::without_provenance(0),
    }
}

/// Null means failure. Nothing is allocated for a size of zero.
pub(crate) fn try_allocate_in<A: Allocator>(allocator: &A, size: usize, align: usize, zeroed: bool) -> *mut u8 {
    if size == 0 {
        intrinsics::without_provenance(align)
    } else if intrinsics::same_type::<A, Global>() {
        unsafe { global_alloc(size, align, zeroed) }
    } else if zeroed {
        start_of(allocator.allocate_zeroed(Layout::of(size, align)))
    } else {
        start_of(allocator.allocate(Layout::of(size, align)))
    }
}

pub(crate) fn allocate_in<A: Allocator>(allocator: &A, size: usize, align: usize, zeroed: bool) -> *mut u8 {
    let start = try_allocate_in(allocator, size, align, zeroed);
    if intrinsics::address(start) == 0 {
        allocation_failed(size, align);
    }
    start
}

/// Null means failure. Neither size is zero.
pub(crate) unsafe fn try_resize_in<A: Allocator>(
    allocator: &A, start: *mut u8, size: usize, align: usize, new_size: usize,
) -> *mut u8 {
    unsafe {
        if intrinsics::same_type::<A, Global>() {
            return global_realloc(start, size, align, new_size);
        }
        let (ptr, old, new) = (NonNull { pointer: start }, Layout::of(size, align), Layout::of(new_size, align));
        start_of(if new_size > size { allocator.grow(ptr, old, new) } else { allocator.shrink(ptr, old, new) })
    }
}

pub(crate) unsafe fn free_in<A: Allocator>(allocator: &A, pointer: *mut u8, size: usize, align: usize) {
    if size == 0 {
    } else if intrinsics::same_type::<A, Global>() {
        unsafe { global_dealloc(pointer, size, align) }
    } else {
        unsafe { allocator.deallocate(NonNull { pointer }, Layout::of(size, align)) }
    }
}

// The runtime sends the Global allocator's work here when the program has a `#[global_allocator]`.

pub(crate) unsafe fn custom_alloc<A: GlobalAlloc>(allocator: &A, size: usize, align: usize, zeroed: bool) -> *mut u8 {
    let layout = Layout::of(size, align);
    unsafe { if zeroed { allocator.alloc_zeroed(layout) } else { allocator.alloc(layout) } }
}

pub(crate) unsafe fn custom_realloc<A: GlobalAlloc>(
    allocator: &A, pointer: *mut u8, size: usize, align: usize, new_size: usize,
) -> *mut u8 {
    unsafe { allocator.realloc(pointer, Layout::of(size, align), new_size) }
}

pub(crate) unsafe fn custom_dealloc<A: GlobalAlloc>(allocator: &A, pointer: *mut u8, size: usize, align: usize) {
    unsafe { allocator.dealloc(pointer, Layout::of(size, align)) }
}
