// UnsafeCell and Cell.

use crate::core::cmp::Ordering;
use crate::core::ops::CoerceUnsized;
use crate::core::{fmt, intrinsics};

pub(crate) mod once;
mod ref_cell;

pub use self::once::{LazyCell, OnceCell};
pub use self::ref_cell::{BorrowError, BorrowMutError, Ref, RefCell, RefMut};

#[repr(transparent)]
pub struct UnsafeCell<T: ?Sized> {
    pub(crate) value: T,
}

/// The pointer inside an UnsafeCell, with no call in between.
macro_rules! inside {
    ($cell:expr, $type:ty) => { &raw const $cell as *const $type as *mut $type };
}
pub(crate) use inside;

impl<T: ?Sized> !Sync for UnsafeCell<T> {}
impl<T: CoerceUnsized<U>, U> CoerceUnsized<UnsafeCell<U>> for UnsafeCell<T> {}

impl<T> UnsafeCell<T> {
    pub const fn new(value: T) -> UnsafeCell<T> { UnsafeCell { value } }
    pub const fn into_inner(self) -> T { self.value }
}

impl<T: ?Sized> UnsafeCell<T> {
    pub const fn from_mut(value: &mut T) -> &mut UnsafeCell<T> { unsafe { &mut *(value as *mut T as *mut Self) } }
    pub const fn get(&self) -> *mut T { inside!(*self, T) }
    pub const fn get_mut(&mut self) -> &mut T { &mut self.value }
    pub const fn raw_get(this: *const Self) -> *mut T { this as *const T as *mut T }
}

impl<T: Default> Default for UnsafeCell<T> {
    fn default() -> Self { UnsafeCell::new(T::default()) }
}

impl<T> From<T> for UnsafeCell<T> {
    fn from(value: T) -> Self { UnsafeCell { value } }
}

impl<T: ?Sized> fmt::Debug for UnsafeCell<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str("UnsafeCell { .. }") }
}

#[repr(transparent)]
pub struct Cell<T: ?Sized> {
    value: UnsafeCell<T>,
}

unsafe impl<T: ?Sized + Send> Send for Cell<T> {}
impl<T: ?Sized> !Sync for Cell<T> {}
impl<T: CoerceUnsized<U>, U> CoerceUnsized<Cell<U>> for Cell<T> {}

impl<T> Cell<T> {
    pub const fn new(value: T) -> Cell<T> { Cell { value: UnsafeCell { value } } }
    pub fn set(&self, val: T) {
        if intrinsics::needs_drop::<T>() {
            self.replace(val);
        } else {
            unsafe { intrinsics::write(inside!(self.value, T), val) };
        }
    }
    pub const fn replace(&self, val: T) -> T {
        unsafe {
            let old = intrinsics::read(inside!(self.value, T));
            intrinsics::write(inside!(self.value, T), val);
            old
        }
    }
    pub fn swap(&self, other: &Self) {
        let distance = intrinsics::address(self).abs_diff(intrinsics::address(other));
        if distance == 0 {
            return;
        }
        assert!(distance >= size_of::<T>(), "`Cell::swap` on overlapping non-identical `Cell`s");
        unsafe { intrinsics::swap_nonoverlapping(self.as_ptr(), other.as_ptr(), 1) }
    }
    pub const fn into_inner(self) -> T { self.value.value }
}

impl<T: Copy> Cell<T> {
    pub const fn get(&self) -> T { unsafe { *(inside!(self.value, T)) } }
    pub fn update(&self, f: impl FnOnce(T) -> T) { self.set(f(self.get())) }
}

impl<T: Default> Cell<T> {
    pub fn take(&self) -> T { self.replace(T::default()) }
}

impl<T: ?Sized> Cell<T> {
    pub const fn as_ptr(&self) -> *mut T { inside!(self.value, T) }
    pub const fn get_mut(&mut self) -> &mut T { &mut self.value.value }
    pub const fn from_mut(t: &mut T) -> &Cell<T> { unsafe { &*(t as *mut T as *const Cell<T>) } }
}

impl<T> Cell<[T]> {
    pub const fn as_slice_of_cells(&self) -> &[Cell<T>] { unsafe { &*(self as *const Self as *const [Cell<T>]) } }
}

impl<T, const N: usize> Cell<[T; N]> {
    pub const fn as_array_of_cells(&self) -> &[Cell<T>; N] { unsafe { &*(self as *const Self as *const [Cell<T>; N]) } }
}

impl<T> AsRef<[Cell<T>]> for Cell<[T]> {
    fn as_ref(&self) -> &[Cell<T>] { self.as_slice_of_cells() }
}

impl<T, const N: usize> AsRef<[Cell<T>]> for Cell<[T; N]> {
    fn as_ref(&self) -> &[Cell<T>] { self.as_array_of_cells() }
}

impl<T, const N: usize> AsRef<[Cell<T>; N]> for Cell<[T; N]> {
    fn as_ref(&self) -> &[Cell<T>; N] { self.as_array_of_cells() }
}

impl<T: Copy> Clone for Cell<T> {
    fn clone(&self) -> Self { Cell::new(self.get()) }
}

impl<T: Default> Default for Cell<T> {
    fn default() -> Self { Cell::new(T::default()) }
}

impl<T> From<T> for Cell<T> {
    fn from(value: T) -> Self { Cell::new(value) }
}

impl<T: PartialEq + Copy> PartialEq for Cell<T> {
    fn eq(&self, other: &Self) -> bool { self.get() == other.get() }
}

impl<T: Eq + Copy> Eq for Cell<T> {}

impl<T: PartialOrd + Copy> PartialOrd for Cell<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { self.get().partial_cmp(&other.get()) }
}

impl<T: Ord + Copy> Ord for Cell<T> {
    fn cmp(&self, other: &Self) -> Ordering { self.get().cmp(&other.get()) }
}

impl<T: Copy + fmt::Debug> fmt::Debug for Cell<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cell").field("value", &self.get()).finish()
    }
}
