// Room for a value that may not have been written yet.

use super::ManuallyDrop;
use crate::core::{fmt, intrinsics};

#[repr(C)]
pub union MaybeUninit<T> {
    uninit: (),
    value: ManuallyDrop<T>,
}

impl<T> MaybeUninit<T> {
    #[must_use = "use `forget` to avoid running Drop code"]
    pub const fn new(val: T) -> MaybeUninit<T> { MaybeUninit { value: ManuallyDrop { value: val } } }
    #[must_use]
    pub const fn uninit() -> MaybeUninit<T> { MaybeUninit { uninit: () } }

    #[must_use]
    pub const fn zeroed() -> MaybeUninit<T> {
        let mut slot = MaybeUninit::<T>::uninit();
        unsafe { intrinsics::write_bytes(&raw mut slot, 0, 1) };
        slot
    }

    pub const fn write(&mut self, val: T) -> &mut T {
        let pointer = self as *mut Self as *mut T;
        unsafe {
            intrinsics::write(pointer, val);
            &mut *pointer
        }
    }

    pub const fn as_ptr(&self) -> *const T { self as *const Self as *const T }
    pub const fn as_mut_ptr(&mut self) -> *mut T { self as *mut Self as *mut T }
    pub const unsafe fn assume_init(self) -> T { unsafe { intrinsics::read(&raw const self as *const T) } }
    pub const unsafe fn assume_init_read(&self) -> T { unsafe { intrinsics::read(self as *const Self as *const T) } }
    pub unsafe fn assume_init_drop(&mut self) { unsafe { intrinsics::drop_in_place(self.as_mut_ptr()) } }
    pub const unsafe fn assume_init_ref(&self) -> &T { unsafe { &*self.as_ptr() } }
    pub const unsafe fn assume_init_mut(&mut self) -> &mut T { unsafe { &mut *self.as_mut_ptr() } }

    #[unstable(feature = "maybe_uninit_array_assume_init")]
    pub const unsafe fn array_assume_init<const N: usize>(array: [Self; N]) -> [T; N] {
        unsafe { intrinsics::transmute_unchecked(array) }
    }
}

impl<T> [MaybeUninit<T>] {
    pub const unsafe fn assume_init_ref(&self) -> &[T] { unsafe { &*(self as *const Self as *const [T]) } }
    pub const unsafe fn assume_init_mut(&mut self) -> &mut [T] { unsafe { &mut *(self as *mut Self as *mut [T]) } }
    pub unsafe fn assume_init_drop(&mut self) { unsafe { intrinsics::drop_in_place(self as *mut Self as *mut [T]) } }

    pub const fn write_copy_of_slice(&mut self, src: &[T]) -> &mut [T] where T: Copy {
        unsafe {
            self.copy_from_slice(&*(src as *const [T] as *const Self));
            self.assume_init_mut()
        }
    }

    pub fn write_clone_of_slice(&mut self, src: &[T]) -> &mut [T] where T: Clone {
        assert_eq!(self.len(), src.len(), "destination and source slices have different lengths");
        let mut written = PartlyWritten { start: self.as_mut_ptr() as *mut T, len: 0 };
        for value in src {
            unsafe { written.push(T::clone(value)) }
        }
        intrinsics::forget(written);
        unsafe { self.assume_init_mut() }
    }
}

/// Fills a buffer from its start, and drops what it has written if a panic interrupts.
pub(crate) struct PartlyWritten<T> {
    pub(crate) start: *mut T,
    pub(crate) len: usize,
}

impl<T> PartlyWritten<T> {
    pub(crate) unsafe fn push(&mut self, value: T) {
        unsafe { intrinsics::write(intrinsics::add(self.start as *const T, self.len) as *mut T, value) };
        self.len += 1;
    }
}

impl<T> Drop for PartlyWritten<T> {
    fn drop(&mut self) {
        unsafe { intrinsics::drop_in_place(intrinsics::slice_from_parts(self.start as *const T, self.len)) }
    }
}

impl<T: Copy> Copy for MaybeUninit<T> {}

impl<T: Copy> Clone for MaybeUninit<T> {
    fn clone(&self) -> Self { *self }
}

impl<T> fmt::Debug for MaybeUninit<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&intrinsics::type_name::<Self>()["core::mem::maybe_uninit::".len()..])
    }
}

impl<T, const N: usize> From<[MaybeUninit<T>; N]> for MaybeUninit<[T; N]> {
    fn from(array: [MaybeUninit<T>; N]) -> Self { unsafe { intrinsics::transmute_unchecked(array) } }
}

impl<T, const N: usize> From<MaybeUninit<[T; N]>> for [MaybeUninit<T>; N] {
    fn from(array: MaybeUninit<[T; N]>) -> Self { unsafe { intrinsics::transmute_unchecked(array) } }
}

macro_rules! array_views {
    ($($view:ty),*) => {$(
        impl<T, const N: usize> AsRef<$view> for MaybeUninit<[T; N]> {
            fn as_ref(&self) -> &$view { unsafe { &*(self.as_ptr() as *const [MaybeUninit<T>; N]) } }
        }
        impl<T, const N: usize> AsMut<$view> for MaybeUninit<[T; N]> {
            fn as_mut(&mut self) -> &mut $view { unsafe { &mut *(self.as_mut_ptr() as *mut [MaybeUninit<T>; N]) } }
        }
    )*};
}

#[impls_of(AsRef, AsMut)]
array_views!([MaybeUninit<T>; N], [MaybeUninit<T>]);
