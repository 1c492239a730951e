// The pointer inside a Box or a Vec: non-null, and the owner of what it points to.

use super::NonNull;
use crate::core::marker::{PhantomData, Unsize};
use crate::core::ops::CoerceUnsized;

#[unstable(feature = "ptr_internals")]
#[repr(transparent)]
pub struct Unique<T: ?Sized> {
    pub(crate) pointer: NonNull<T>,
    pub(crate) owns: PhantomData<T>,
}

unsafe impl<T: Send + ?Sized> Send for Unique<T> {}
unsafe impl<T: Sync + ?Sized> Sync for Unique<T> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<Unique<U>> for Unique<T> {}
impl<T: ?Sized> Copy for Unique<T> {}

impl<T: ?Sized> Clone for Unique<T> {
    fn clone(&self) -> Self { *self }
}

impl<T> Unique<T> {
    pub const fn dangling() -> Self { Unique { pointer: NonNull::dangling(), owns: PhantomData } }
}

impl<T: ?Sized> Unique<T> {
    pub const unsafe fn new_unchecked(pointer: *mut T) -> Self {
        Unique { pointer: NonNull { pointer }, owns: PhantomData }
    }

    pub const fn as_ptr(self) -> *mut T { self.pointer.pointer as *mut T }
    pub const fn cast<U>(self) -> Unique<U> { Unique { pointer: self.pointer.cast(), owns: PhantomData } }
}
