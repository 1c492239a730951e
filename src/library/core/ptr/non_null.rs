// A covariant raw pointer that is never null.

use crate::core::cmp::Ordering;
use crate::core::marker::Unsize;
use crate::core::mem::MaybeUninit;
use crate::core::num::NonZero;
use crate::core::ops::CoerceUnsized;
use crate::core::{fmt, intrinsics, ptr};

#[repr(transparent)]
#[valid_range(start = 1)]
pub struct NonNull<T: ?Sized> {
    pub(crate) pointer: *const T,
}

impl<T: ?Sized> !Send for NonNull<T> {}
impl<T: ?Sized> !Sync for NonNull<T> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<NonNull<U>> for NonNull<T> {}

macro_rules! raw {
    ($non_null:expr) => { $non_null.pointer };
}

macro_rules! from_raw {
    ($pointer:expr) => { NonNull { pointer: $pointer } };
}

impl<T> NonNull<T> {
    #[must_use]
    pub const fn dangling() -> Self {
        NonNull { pointer: intrinsics::without_provenance::<T>(intrinsics::align_of::<T>()) }
    }

    pub const fn without_provenance(addr: NonZero<usize>) -> Self {
        NonNull { pointer: ptr::without_provenance(addr.get()) }
    }

    pub fn with_exposed_provenance(addr: NonZero<usize>) -> Self { NonNull { pointer: addr.get() as *const T } }

    #[unstable(feature = "ptr_as_uninit")]
    pub const unsafe fn as_uninit_ref<'a>(self) -> &'a MaybeUninit<T> {
        unsafe { &*(self.pointer as *const MaybeUninit<T>) }
    }

    #[unstable(feature = "ptr_as_uninit")]
    pub const unsafe fn as_uninit_mut<'a>(self) -> &'a mut MaybeUninit<T> {
        unsafe { &mut *(self.pointer as *mut MaybeUninit<T>) }
    }
}

impl<T: ?Sized> NonNull<T> {
    pub const unsafe fn new_unchecked(ptr: *mut T) -> Self {
        precondition!(
            intrinsics::address(ptr as *const T) != 0,
            "NonNull::new_unchecked requires that the pointer is non-null"
        );
        NonNull { pointer: ptr }
    }

    pub const fn new(ptr: *mut T) -> Option<Self> {
        if intrinsics::address(ptr as *const T) == 0 { None } else { Some(NonNull { pointer: ptr }) }
    }

    pub const fn from_ref(r: &T) -> Self { NonNull { pointer: r } }
    pub const fn from_mut(r: &mut T) -> Self { NonNull { pointer: r as *mut T } }
    #[must_use]
    pub const fn as_ptr(self) -> *mut T { self.pointer as *mut T }
    #[must_use]
    pub const unsafe fn as_ref<'a>(&self) -> &'a T { unsafe { &*self.pointer } }
    #[must_use]
    pub const unsafe fn as_mut<'a>(&mut self) -> &'a mut T { unsafe { &mut *(self.pointer as *mut T) } }
    pub const fn cast<U>(self) -> NonNull<U> { NonNull { pointer: self.pointer as *const U } }

    pub fn addr(self) -> NonZero<usize> { NonZero(self.pointer.addr()) }
    pub fn expose_provenance(self) -> NonZero<usize> { NonZero(self.pointer.expose_provenance()) }
    pub fn with_addr(self, addr: NonZero<usize>) -> Self { NonNull { pointer: self.pointer.with_addr(addr.get()) } }
    pub fn map_addr(self, f: impl FnOnce(NonZero<usize>) -> NonZero<usize>) -> Self { self.with_addr(f(self.addr())) }

    shared_pointer_methods!(NonNull<T>, NonNull<U>);
    copying_out_methods!(NonNull<T>);
    writing_methods!(NonNull<T>);
}

impl<T> NonNull<[T]> {
    pub const fn slice_from_raw_parts(data: NonNull<T>, len: usize) -> Self {
        NonNull { pointer: intrinsics::slice_from_parts(data.pointer, len) }
    }

    pub const fn len(self) -> usize { intrinsics::slice_len(self.pointer) }
    pub const fn is_empty(self) -> bool { self.len() == 0 }
    #[unstable(feature = "slice_ptr_get")]
    pub const fn as_non_null_ptr(self) -> NonNull<T> { self.cast() }
    #[unstable(feature = "slice_ptr_get")]
    pub const fn as_mut_ptr(self) -> *mut T { self.pointer as *mut T }
}

impl<T: ?Sized> Copy for NonNull<T> {}
impl<T: ?Sized> Eq for NonNull<T> {}

impl<T: ?Sized> Clone for NonNull<T> {
    fn clone(&self) -> Self { *self }
}

impl<T: ?Sized> PartialEq for NonNull<T> {
    fn eq(&self, other: &Self) -> bool { self.pointer == other.pointer }
}

impl<T: ?Sized> PartialOrd for NonNull<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(Ord::cmp(self, other)) }
}

impl<T: ?Sized> Ord for NonNull<T> {
    fn cmp(&self, other: &Self) -> Ordering { Ord::cmp(&self.pointer, &other.pointer) }
}

impl<T: ?Sized> fmt::Debug for NonNull<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Pointer::fmt(&self.pointer, f) }
}

impl<T: ?Sized> fmt::Pointer for NonNull<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Pointer::fmt(&self.pointer, f) }
}

impl<T: ?Sized> From<&T> for NonNull<T> {
    fn from(r: &T) -> Self { NonNull { pointer: r } }
}

impl<T: ?Sized> From<&mut T> for NonNull<T> {
    fn from(r: &mut T) -> Self { NonNull { pointer: r as *mut T } }
}
