// A wrapper whose contents the compiler never drops.

use crate::core::fmt::{self, Debug, Formatter};
use crate::core::intrinsics;
use crate::core::ops::{Deref, DerefMut};

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct ManuallyDrop<T: ?Sized> {
    pub(crate) value: T,
}

impl<T> ManuallyDrop<T> {
    #[must_use = "if you don't need the wrapper, use `mem::forget` instead"]
    pub const fn new(value: T) -> ManuallyDrop<T> { ManuallyDrop { value } }
    pub const fn into_inner(slot: ManuallyDrop<T>) -> T { slot.value }
    pub unsafe fn take(slot: &mut ManuallyDrop<T>) -> T { unsafe { intrinsics::read(&raw const slot.value) } }
}

impl<T: ?Sized> ManuallyDrop<T> {
    pub unsafe fn drop(slot: &mut ManuallyDrop<T>) { unsafe { intrinsics::drop_in_place(&raw mut slot.value) } }
}

impl<T: ?Sized> Deref for ManuallyDrop<T> {
    type Target = T;
    fn deref(&self) -> &T { &self.value }
}

impl<T: ?Sized> DerefMut for ManuallyDrop<T> {
    fn deref_mut(&mut self) -> &mut T { &mut self.value }
}

/// Rust prints this inner wrapper, which ours has no other use for.
#[derive(Debug)]
struct MaybeDangling<T>(T);

impl<T: ?Sized + Debug> Debug for ManuallyDrop<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("ManuallyDrop").field("value", &MaybeDangling(&self.value)).finish()
    }
}
