// RefCell, which checks borrows while the program runs, and its guards.

use super::{UnsafeCell, inside};
use crate::alloc::macros::formats;
use crate::core::cmp::Ordering;
use crate::core::fmt::{Debug, Display};
use crate::core::marker::{PhantomData, Unsize};
use crate::core::mem;
use crate::core::ops::{CoerceUnsized, Deref, DerefMut};
use crate::core::panicking::panic;
use crate::core::ptr::NonNull;

#[type_path = "core::cell"]
pub struct RefCell<T: ?Sized> {
    /// The number of shared borrows, or minus the number of mutable ones.
    borrow: UnsafeCell<isize>,
    value: UnsafeCell<T>,
}

unsafe impl<T: ?Sized + Send> Send for RefCell<T> {}
impl<T: ?Sized> !Sync for RefCell<T> {}
impl<T: CoerceUnsized<U>, U> CoerceUnsized<RefCell<U>> for RefCell<T> {}

/// One borrow's share of the count.
struct Claim<'b>(&'b UnsafeCell<isize>);

impl<'b> Claim<'b> {
    fn another(&self) -> Claim<'b> {
        let count = self.0.get();
        unsafe { *count += if *count > 0 { 1 } else { -1 } };
        Claim(self.0)
    }
}

impl Drop for Claim<'_> {
    fn drop(&mut self) {
        let count = inside!(*self.0, isize);
        unsafe { *count = if *count > 0 { *count - 1 } else { *count + 1 } };
    }
}

#[derive(Debug)]
#[non_exhaustive]
#[type_path = "core::cell"]
pub struct BorrowError;

#[derive(Debug)]
#[non_exhaustive]
#[type_path = "core::cell"]
pub struct BorrowMutError;

impl<T> RefCell<T> {
    pub const fn new(value: T) -> RefCell<T> {
        RefCell { borrow: UnsafeCell { value: 0 }, value: UnsafeCell { value } }
    }
    pub const fn into_inner(self) -> T { self.value.value }
    pub fn replace(&self, t: T) -> T { mem::replace(&mut *self.borrow_mut(), t) }
    pub fn replace_with<F: FnOnce(&mut T) -> T>(&self, f: F) -> T {
        let value = &mut *self.borrow_mut();
        let replacement = f(value);
        mem::replace(value, replacement)
    }
    pub fn swap(&self, other: &Self) { mem::swap(&mut *self.borrow_mut(), &mut *other.borrow_mut()) }
}

impl<T: Default> RefCell<T> {
    pub fn take(&self) -> T { self.replace(T::default()) }
}

impl<T: ?Sized> RefCell<T> {
    fn count(&self) -> isize { unsafe { *self.borrow.get() } }
    pub fn borrow(&self) -> Ref<'_, T> {
        let count = inside!(self.borrow, isize);
        if unsafe { *count } < 0 {
            panic("RefCell already mutably borrowed");
        }
        unsafe { *count += 1 };
        Ref { value: NonNull { pointer: inside!(self.value, T) }, borrow: Claim(&self.borrow) }
    }
    pub fn borrow_mut(&self) -> RefMut<'_, T> {
        let count = inside!(self.borrow, isize);
        if unsafe { *count } != 0 {
            panic("RefCell already borrowed");
        }
        unsafe { *count = -1 };
        RefMut { value: NonNull { pointer: inside!(self.value, T) }, borrow: Claim(&self.borrow), unique: PhantomData }
    }
    pub fn try_borrow(&self) -> Result<Ref<'_, T>, BorrowError> {
        if self.count() < 0 { Err(BorrowError) } else { Ok(self.borrow()) }
    }
    pub fn try_borrow_mut(&self) -> Result<RefMut<'_, T>, BorrowMutError> {
        if self.count() != 0 { Err(BorrowMutError) } else { Ok(self.borrow_mut()) }
    }
    pub unsafe fn try_borrow_unguarded(&self) -> Result<&T, BorrowError> {
        if self.count() < 0 { Err(BorrowError) } else { Ok(unsafe { &*self.value.get() }) }
    }
    pub const fn as_ptr(&self) -> *mut T { self.value.get() }
    pub const fn get_mut(&mut self) -> &mut T { &mut self.value.value }
}

impl<T: Clone> Clone for RefCell<T> {
    fn clone(&self) -> Self { RefCell::new(T::clone(&self.borrow())) }
}

impl<T: Default> Default for RefCell<T> {
    fn default() -> Self { RefCell::new(T::default()) }
}

impl<T> From<T> for RefCell<T> {
    fn from(value: T) -> Self { RefCell::new(value) }
}

impl<T: ?Sized + PartialEq> PartialEq for RefCell<T> {
    fn eq(&self, other: &Self) -> bool { *self.borrow() == *other.borrow() }
}

impl<T: ?Sized + Eq> Eq for RefCell<T> {}

impl<T: ?Sized + PartialOrd> PartialOrd for RefCell<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { T::partial_cmp(&*self.borrow(), &*other.borrow()) }
}

impl<T: ?Sized + Ord> Ord for RefCell<T> {
    fn cmp(&self, other: &Self) -> Ordering { T::cmp(&*self.borrow(), &*other.borrow()) }
}

#[type_path = "core::cell"]
pub struct Ref<'b, T: ?Sized + 'b> {
    value: NonNull<T>,
    borrow: Claim<'b>,
}

#[type_path = "core::cell"]
pub struct RefMut<'b, T: ?Sized + 'b> {
    value: NonNull<T>,
    borrow: Claim<'b>,
    unique: PhantomData<&'b mut T>,
}

impl<'b, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<Ref<'b, U>> for Ref<'b, T> {}
impl<'b, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<RefMut<'b, U>> for RefMut<'b, T> {}

impl<T: ?Sized> Deref for Ref<'_, T> {
    type Target = T;
    fn deref(&self) -> &T { unsafe { &*self.value.pointer } }
}

impl<T: ?Sized> Deref for RefMut<'_, T> {
    type Target = T;
    fn deref(&self) -> &T { unsafe { &*self.value.pointer } }
}

impl<T: ?Sized> DerefMut for RefMut<'_, T> {
    fn deref_mut(&mut self) -> &mut T { unsafe { &mut *(self.value.pointer as *mut T) } }
}

impl<'b, T: ?Sized> Ref<'b, T> {
    #[must_use]
    pub fn clone(orig: &Ref<'b, T>) -> Ref<'b, T> { Ref { value: orig.value, borrow: orig.borrow.another() } }
    pub fn map<U: ?Sized, F: FnOnce(&T) -> &U>(orig: Ref<'b, T>, f: F) -> Ref<'b, U> {
        Ref { value: NonNull::from_ref(f(&*orig)), borrow: orig.borrow }
    }
    pub fn filter_map<U: ?Sized, F: FnOnce(&T) -> Option<&U>>(orig: Ref<'b, T>, f: F) -> Result<Ref<'b, U>, Self> {
        match f(&*orig) {
            Some(part) => Ok(Ref { value: NonNull::from_ref(part), borrow: orig.borrow }),
            None => Err(orig),
        }
    }
    pub fn map_split<U: ?Sized, V: ?Sized, F: FnOnce(&T) -> (&U, &V)>(
        orig: Ref<'b, T>, f: F,
    ) -> (Ref<'b, U>, Ref<'b, V>) {
        let (a, b) = f(&*orig);
        let first = Ref { value: NonNull::from_ref(a), borrow: orig.borrow.another() };
        (first, Ref { value: NonNull::from_ref(b), borrow: orig.borrow })
    }
}

impl<'b, T: ?Sized> RefMut<'b, T> {
    fn of(value: NonNull<T>, borrow: Claim<'b>) -> Self { RefMut { value, borrow, unique: PhantomData } }
    pub fn map<U: ?Sized, F: FnOnce(&mut T) -> &mut U>(mut orig: RefMut<'b, T>, f: F) -> RefMut<'b, U> {
        RefMut::of(NonNull::from_mut(f(&mut *orig)), orig.borrow)
    }
    pub fn filter_map<U: ?Sized, F: FnOnce(&mut T) -> Option<&mut U>>(
        mut orig: RefMut<'b, T>, f: F,
    ) -> Result<RefMut<'b, U>, Self> {
        match f(&mut *orig) {
            Some(part) => Ok(RefMut::of(NonNull::from_mut(part), orig.borrow)),
            None => Err(orig),
        }
    }
    pub fn map_split<U: ?Sized, V: ?Sized, F: FnOnce(&mut T) -> (&mut U, &mut V)>(
        mut orig: RefMut<'b, T>, f: F,
    ) -> (RefMut<'b, U>, RefMut<'b, V>) {
        let another = orig.borrow.another();
        let (a, b) = f(&mut *orig);
        (RefMut::of(NonNull::from_mut(a), another), RefMut::of(NonNull::from_mut(b), orig.borrow))
    }
}

#[impls_of(Debug)]
formats! { Debug:
    [T: ?Sized + Debug] Ref<'_, T> => |this, f| T::fmt(this, f);
    [T: ?Sized + Debug] RefMut<'_, T> => |this, f| T::fmt(this, f);
    [T: ?Sized + Debug] RefCell<T> => |this, f| match this.try_borrow() {
        Ok(value) => f.debug_struct("RefCell").field("value", &value).finish(),
        Err(_) => f.debug_struct("RefCell").field("value", &format_args!("<borrowed>")).finish(),
    };
}

#[impls_of(Display)]
formats! { Display:
    [T: ?Sized + Display] Ref<'_, T> => |this, f| T::fmt(this, f);
    [T: ?Sized + Display] RefMut<'_, T> => |this, f| T::fmt(this, f);
    [] BorrowError => |_, f| f.pad("RefCell already mutably borrowed");
    [] BorrowMutError => |_, f| f.pad("RefCell already borrowed");
}
