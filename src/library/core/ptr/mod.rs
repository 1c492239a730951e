// Functions on raw pointers.

#[macro_use]
mod methods;
mod metadata;
mod compare;
mod non_null;
mod unique;

pub use self::metadata::*;
pub use self::non_null::NonNull;
pub use self::unique::Unique;
pub use crate::{addr_of, addr_of_mut};

use crate::core::hash::{Hash, Hasher};
use crate::core::intrinsics;
use crate::core::marker::FnPtr;
use crate::core::mem::MaybeUninit;

#[must_use]
pub const fn null<T>() -> *const T { intrinsics::without_provenance::<T>(0) }
#[must_use]
pub const fn null_mut<T>() -> *mut T { intrinsics::without_provenance(0) }
pub const fn dangling<T>() -> *const T { dangling_mut::<T>() }
pub const fn dangling_mut<T>() -> *mut T { intrinsics::without_provenance(intrinsics::align_of::<T>()) }
pub const fn without_provenance<T>(addr: usize) -> *const T { intrinsics::without_provenance::<T>(addr) }
pub const fn without_provenance_mut<T>(addr: usize) -> *mut T { intrinsics::without_provenance(addr) }
pub const fn with_exposed_provenance<T>(addr: usize) -> *const T { addr as *const T }
pub const fn with_exposed_provenance_mut<T>(addr: usize) -> *mut T { addr as *mut T }
pub const fn from_ref<T: ?Sized>(r: &T) -> *const T { r }
pub const fn from_mut<T: ?Sized>(r: &mut T) -> *mut T { r }

pub const fn slice_from_raw_parts<T>(data: *const T, len: usize) -> *const [T] {
    intrinsics::slice_from_parts(data, len)
}

pub const fn slice_from_raw_parts_mut<T>(data: *mut T, len: usize) -> *mut [T] {
    intrinsics::slice_from_parts(data as *const T, len)
}

pub unsafe fn drop_in_place<T: ?Sized>(to_drop: *mut T) {
    unsafe {
        if intrinsics::checks_enabled() { drop_exclusively(&mut *to_drop) } else { intrinsics::drop_in_place(to_drop) }
    }
}

/// Dropping needs the same exclusive access as a `&mut` argument.
unsafe fn drop_exclusively<T: ?Sized>(value: &mut T) { unsafe { intrinsics::drop_in_place(value) } }

pub const unsafe fn read<T>(src: *const T) -> T { unsafe { intrinsics::read(src) } }
pub const unsafe fn write<T>(dst: *mut T, src: T) { unsafe { intrinsics::write(dst, src) } }
pub unsafe fn read_volatile<T>(src: *const T) -> T { unsafe { intrinsics::read(src) } }
pub unsafe fn write_volatile<T>(dst: *mut T, src: T) { unsafe { intrinsics::write(dst, src) } }

pub const unsafe fn write_bytes<T>(dst: *mut T, val: u8, count: usize) {
    unsafe { intrinsics::write_bytes(dst, val, count) }
}

pub const unsafe fn copy<T>(src: *const T, dst: *mut T, count: usize) { unsafe { intrinsics::copy(src, dst, count) } }

pub const unsafe fn copy_nonoverlapping<T>(src: *const T, dst: *mut T, count: usize) {
    unsafe { intrinsics::copy_nonoverlapping(src, dst, count) }
}

pub const unsafe fn swap_nonoverlapping<T>(x: *mut T, y: *mut T, count: usize) {
    unsafe { intrinsics::swap_nonoverlapping(x, y, count) }
}

pub const unsafe fn read_unaligned<T>(src: *const T) -> T {
    let mut aligned = MaybeUninit::<T>::uninit();
    unsafe {
        intrinsics::copy_nonoverlapping(src as *const u8, &raw mut aligned as *mut u8, intrinsics::size_of::<T>());
        aligned.assume_init()
    }
}

pub const unsafe fn write_unaligned<T>(dst: *mut T, src: T) {
    unsafe { intrinsics::copy_nonoverlapping(&raw const src as *const u8, dst as *mut u8, intrinsics::size_of::<T>()) };
    intrinsics::forget(src);
}

pub const unsafe fn replace<T>(dst: *mut T, src: T) -> T {
    unsafe {
        let old = intrinsics::read(dst as *const T);
        intrinsics::write(dst, src);
        old
    }
}

/// The two places may overlap, and need not hold valid values.
pub const unsafe fn swap<T>(x: *mut T, y: *mut T) {
    let mut spare = MaybeUninit::<T>::uninit();
    unsafe {
        intrinsics::copy_nonoverlapping(x as *const T, &raw mut spare as *mut T, 1);
        intrinsics::copy(y as *const T, x, 1);
        intrinsics::copy_nonoverlapping(&raw const spare as *const T, y, 1);
    }
}

#[must_use = "pointer comparison produces a value"]
pub fn eq<T: ?Sized>(a: *const T, b: *const T) -> bool { a == b }

pub fn addr_eq<T: ?Sized, U: ?Sized>(p: *const T, q: *const U) -> bool {
    intrinsics::address(p) == intrinsics::address(q)
}

pub fn fn_addr_eq<T: FnPtr, U: FnPtr>(f: T, g: U) -> bool { function_address(f) == function_address(g) }
pub fn hash<T: ?Sized, S: Hasher>(hashee: *const T, into: &mut S) { Hash::hash(&hashee, into) }

pub(crate) fn function_address<F: FnPtr>(function: F) -> usize {
    intrinsics::address(unsafe { intrinsics::transmute_unchecked::<F, *const ()>(function) })
}
