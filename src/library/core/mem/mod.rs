// Sizes, and moving values in and out of places.

mod manually_drop;
mod maybe_uninit;

pub use self::manually_drop::ManuallyDrop;
pub use self::maybe_uninit::MaybeUninit;
pub(crate) use self::maybe_uninit::PartlyWritten;
pub use crate::core::intrinsics::transmute;
pub use crate::offset_of;

use crate::core::marker::PhantomData;
use crate::core::{fmt, intrinsics, ptr};

#[must_use]
pub const fn size_of<T>() -> usize { intrinsics::size_of::<T>() }
#[must_use]
pub const fn align_of<T>() -> usize { intrinsics::align_of::<T>() }
#[must_use]
pub const fn size_of_val<T: ?Sized>(val: &T) -> usize { unsafe { intrinsics::size_of_val(val as *const T) } }
#[must_use]
pub const fn align_of_val<T: ?Sized>(val: &T) -> usize { unsafe { intrinsics::align_of_val(val as *const T) } }
#[unstable(feature = "layout_for_ptr")]
pub const unsafe fn size_of_val_raw<T: ?Sized>(val: *const T) -> usize { unsafe { intrinsics::size_of_val(val) } }
#[unstable(feature = "layout_for_ptr")]
pub const unsafe fn align_of_val_raw<T: ?Sized>(val: *const T) -> usize { unsafe { intrinsics::align_of_val(val) } }
pub fn min_align_of<T>() -> usize { intrinsics::align_of::<T>() }
pub fn min_align_of_val<T: ?Sized>(val: &T) -> usize { align_of_val(val) }
#[must_use]
pub const fn needs_drop<T: ?Sized>() -> bool { intrinsics::needs_drop::<T>() }

pub fn drop<T>(_x: T) {}
pub const fn forget<T>(t: T) { intrinsics::forget(t) }

pub const fn swap<T>(x: &mut T, y: &mut T) { unsafe { intrinsics::swap_values(&raw mut *x, &raw mut *y) } }

#[must_use = "if you don't need the old value, you can just assign the new value directly"]
pub const fn replace<T>(dest: &mut T, src: T) -> T {
    unsafe {
        let old = intrinsics::read(&raw const *dest);
        intrinsics::write(&raw mut *dest, src);
        old
    }
}

pub fn take<T: Default>(dest: &mut T) -> T { replace(dest, T::default()) }

pub const unsafe fn zeroed<T>() -> T { unsafe { MaybeUninit::<T>::zeroed().assume_init() } }
pub unsafe fn uninitialized<T>() -> T { unsafe { MaybeUninit::<T>::uninit().assume_init() } }

pub const unsafe fn transmute_copy<Src, Dst>(src: &Src) -> Dst {
    assert!(size_of::<Src>() >= size_of::<Dst>(), "cannot transmute_copy if Dst is larger than Src");
    unsafe { ptr::read_unaligned(src as *const Src as *const Dst) }
}

pub struct Discriminant<T>(pub(crate) isize, PhantomData<fn(T) -> T>);

pub const fn discriminant<T>(v: &T) -> Discriminant<T> { Discriminant(intrinsics::discriminant_value(v), PhantomData) }

impl<T> Copy for Discriminant<T> {}
impl<T> Eq for Discriminant<T> {}

impl<T> Clone for Discriminant<T> {
    fn clone(&self) -> Self { *self }
}

impl<T> PartialEq for Discriminant<T> {
    fn eq(&self, other: &Self) -> bool { self.0 == other.0 }
}

impl<T> fmt::Debug for Discriminant<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.debug_tuple("Discriminant").field(&self.0).finish() }
}
