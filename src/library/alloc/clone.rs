// Cloning into memory that holds nothing yet, which works for unsized values too.

use crate::core::ffi::CStr;
use crate::core::intrinsics::{self, slice_from_parts};

#[unstable(feature = "clone_to_uninit")]
#[type_path = "core::clone"]
pub unsafe trait CloneToUninit {
    unsafe fn clone_to_uninit(&self, dest: *mut u8);
}

unsafe impl<T: Clone> CloneToUninit for T {
    // A large `Copy` value is copied directly, as in Rust, since it may not fit on the stack.
    unsafe fn clone_to_uninit(&self, dest: *mut u8) {
        if const { intrinsics::is_copy::<T>() && intrinsics::size_of::<T>() > 4096 } {
            unsafe { intrinsics::copy_nonoverlapping(self, dest as *mut T, 1) }
        } else {
            unsafe { intrinsics::write(dest as *mut T, T::clone(self)) }
        }
    }
}

/// Drops the clones made so far if a later one panics.
struct Cloned<T>(*mut T, usize);

impl<T> Drop for Cloned<T> {
    fn drop(&mut self) { unsafe { intrinsics::drop_in_place(slice_from_parts(self.0, self.1)) } }
}

unsafe impl<T: Clone> CloneToUninit for [T] {
    unsafe fn clone_to_uninit(&self, dest: *mut u8) {
        if intrinsics::is_copy::<T>() {
            return unsafe { intrinsics::copy_nonoverlapping(self.as_ptr(), dest as *mut T, self.len()) };
        }
        let mut cloned = Cloned(dest as *mut T, 0);
        for item in self {
            unsafe { cloned.0.add(cloned.1).write(T::clone(item)) };
            cloned.1 += 1;
        }
        intrinsics::forget(cloned);
    }
}

unsafe impl CloneToUninit for str {
    unsafe fn clone_to_uninit(&self, dest: *mut u8) { unsafe { <[u8]>::clone_to_uninit(self.as_bytes(), dest) } }
}

unsafe impl CloneToUninit for CStr {
    unsafe fn clone_to_uninit(&self, dest: *mut u8) {
        unsafe { <[u8]>::clone_to_uninit(self.to_bytes_with_nul(), dest) }
    }
}
