// The `Error` trait, and its impls for core's error types.

use crate::core::fmt::{self, Debug, Display};
use crate::core::{alloc, array, cell, char, convert, ffi, intrinsics, num, slice, str, time};

/// Only the library can name this, so only it can call or override `concrete_type`.
pub(crate) struct Private;

pub trait Error: Debug + Display {
    fn source(&self) -> Option<&(dyn Error + 'static)> { None }
    fn description(&self) -> &str { "description() is deprecated; use Display" }
    fn cause(&self) -> Option<&dyn Error> { self.source() }
    #[unstable(feature = "error_type_id")]
    fn concrete_type(&self, _: Private) -> u64 where Self: 'static { intrinsics::type_id::<Self>() }
}

macro_rules! downcasts {
    () => {
        pub fn is<T: Error + 'static>(&self) -> bool { self.concrete_type(Private) == intrinsics::type_id::<T>() }
        pub fn downcast_ref<T: Error + 'static>(&self) -> Option<&T> {
            if self.is::<T>() { Some(unsafe { &*(self as *const Self as *const T) }) } else { None }
        }
        pub fn downcast_mut<T: Error + 'static>(&mut self) -> Option<&mut T> {
            if self.is::<T>() { Some(unsafe { &mut *(self as *mut Self as *mut T) }) } else { None }
        }
    };
}

impl dyn Error { downcasts!(); }
impl dyn Error + Send { downcasts!(); }
impl dyn Error + Send + Sync { downcasts!(); }

impl<T: Error + ?Sized> Error for &T {
    fn source(&self) -> Option<&(dyn Error + 'static)> { T::source(*self) }
    fn cause(&self) -> Option<&dyn Error> { T::cause(*self) }
}

impl Error for ! {}
impl Error for alloc::AllocError {}
impl Error for alloc::LayoutError {}
impl Error for array::TryFromSliceError {}
impl Error for cell::BorrowError {}
impl Error for cell::BorrowMutError {}
impl Error for char::CharTryFromError {}
impl Error for char::DecodeUtf16Error {}
impl Error for char::ParseCharError {}
impl Error for char::TryFromCharError {}
impl Error for convert::Infallible {}
impl Error for ffi::FromBytesUntilNulError {}
impl Error for ffi::FromBytesWithNulError {}
impl Error for fmt::Error {}
impl Error for num::ParseFloatError {}
impl Error for num::ParseIntError {}
impl Error for num::TryFromIntError {}
impl Error for slice::GetDisjointMutError {}
impl Error for str::ParseBoolError {}
impl Error for str::Utf8Error {}
impl Error for time::TryFromFloatSecsError {}
