// What Rc and Arc share. With one thread they differ only in which auto traits they have, so each of their modules
// expands these macros under its own name, beside its own `Weak`.

use crate::alloc::alloc::{Global, Layout, allocate_in};
use crate::core::intrinsics;

#[repr(C)]
pub(crate) struct RcInner<T: ?Sized> {
    pub(crate) strong: usize,
    /// The strong pointers together hold one more weak count.
    pub(crate) weak: usize,
    pub(crate) value: T,
}

/// The address of a `Weak` that never pointed anywhere.
pub(crate) const DANGLING: usize = usize::MAX;

pub(crate) fn value_offset(align: usize) -> usize { if align > 16 { align } else { 16 } }

/// A block with the counts of one strong pointer, and room for a value of the given layout.
pub(crate) fn allocate_counted(value: Layout, zeroed: bool) -> *mut u8 {
    let layout = Layout::new::<RcInner<()>>().extend(value).unwrap().0.pad_to_align();
    let start = allocate_in(&Global, layout.size(), layout.align(), zeroed);
    unsafe { intrinsics::write(start as *mut RcInner<()>, RcInner { strong: 1, weak: 1, value: () }) };
    start
}

pub(crate) unsafe fn inner_of<T: ?Sized>(value: *const T) -> *const RcInner<T> {
    unsafe { value.byte_sub(value_offset(intrinsics::align_of_val(value))) as *const RcInner<T> }
}

/// The block, as a place. No reference to all of it is ever made, since the value may be borrowed or dead.
macro_rules! inner {
    ($pointer:expr) => { (*($pointer.ptr.pointer as *mut RcInner<T>)) };
}

macro_rules! sized_methods {
    ($Rc:ident) => {
        pub fn new(value: T) -> $Rc<T> {
            let block = intrinsics::box_into_raw(intrinsics::box_new(RcInner { strong: 1, weak: 1, value })).0;
            $Rc { ptr: NonNull { pointer: block }, owns: PhantomData }
        }
        pub fn new_cyclic<F: FnOnce(&Weak<T>) -> T>(data_fn: F) -> $Rc<T> {
            let pointer = allocate_counted(Layout::new::<T>(), false) as *const RcInner<T>;
            let weak = Weak { ptr: NonNull { pointer } };
            unsafe {
                inner!(weak).strong = 0;
                intrinsics::write(&raw mut inner!(weak).value, data_fn(&weak));
                inner!(weak).strong = 1;
                $Rc::at(ManuallyDrop::new(weak).ptr.pointer)
            }
        }
        #[must_use]
        pub fn new_uninit() -> $Rc<MaybeUninit<T>> { $Rc::at(allocate_counted(Layout::new::<T>(), false) as *const _) }
        #[must_use]
        pub fn new_zeroed() -> $Rc<MaybeUninit<T>> { $Rc::at(allocate_counted(Layout::new::<T>(), true) as *const _) }
        #[must_use]
        pub fn pin(value: T) -> Pin<$Rc<T>> { Pin { __pointer: $Rc::new(value) } }
        pub fn try_unwrap(this: Self) -> Result<T, Self> {
            if $Rc::strong_count(&this) != 1 {
                return Err(this);
            }
            let weak = Weak { ptr: ManuallyDrop::new(this).ptr };
            unsafe {
                inner!(weak).strong = 0;
                Ok(intrinsics::read(&raw const inner!(weak).value))
            }
        }
        pub fn into_inner(this: Self) -> Option<T> { $Rc::try_unwrap(this).ok() }
        pub fn unwrap_or_clone(this: Self) -> T where T: Clone {
            $Rc::try_unwrap(this).unwrap_or_else(|shared| T::clone(&shared))
        }
    };
}

macro_rules! slice_methods {
    ($Rc:ident) => {
        fn uninit_slice(len: usize, zeroed: bool) -> $Rc<[MaybeUninit<T>]> {
            let start = allocate_counted(Layout::array::<T>(len).unwrap(), zeroed);
            $Rc::at(intrinsics::slice_from_parts(start as *const MaybeUninit<T>, len) as *const RcInner<[_]>)
        }
        #[must_use]
        pub fn new_uninit_slice(len: usize) -> $Rc<[MaybeUninit<T>]> { Self::uninit_slice(len, false) }
        #[must_use]
        pub fn new_zeroed_slice(len: usize) -> $Rc<[MaybeUninit<T>]> { Self::uninit_slice(len, true) }
    };
}

macro_rules! pointer_methods {
    ($Rc:ident) => {
        fn at(block: *const RcInner<T>) -> $Rc<T> { $Rc { ptr: NonNull { pointer: block }, owns: PhantomData } }
        /// A new block shaped for a value like `model`, which the caller must fill.
        unsafe fn unfilled_like(model: &T) -> *mut RcInner<T> {
            let start = allocate_counted(Layout::for_value(model), false);
            intrinsics::with_metadata_of(start, model as *const T as *const RcInner<T>)
        }
        /// Copies the bytes, so the caller must not drop a `value` that owns anything.
        pub(crate) unsafe fn copy_of(value: &T) -> $Rc<T> {
            unsafe {
                let block = Self::unfilled_like(value);
                let target = &raw mut (*block).value as *mut u8;
                intrinsics::copy_nonoverlapping(value as *const T as *const u8, target, size_of_val(value));
                $Rc::at(block)
            }
        }
        fn clone_of(value: &T) -> $Rc<T> where T: CloneToUninit {
            unsafe {
                // As a Weak, the block is freed if cloning panics.
                let weak = Weak { ptr: NonNull { pointer: Self::unfilled_like(value) } };
                value.clone_to_uninit(&raw mut inner!(weak).value as *mut u8);
                $Rc::at(ManuallyDrop::new(weak).ptr.pointer)
            }
        }
        pub unsafe fn from_raw(ptr: *const T) -> $Rc<T> { $Rc::at(unsafe { inner_of(ptr) }) }
        #[must_use = "losing the pointer will leak memory"]
        pub fn into_raw(this: Self) -> *const T { $Rc::as_ptr(&*ManuallyDrop::new(this)) }
        #[must_use]
        pub fn as_ptr(this: &Self) -> *const T { unsafe { &raw const inner!(this).value } }
        pub unsafe fn increment_strong_count(ptr: *const T) { unsafe { (*inner_of(ptr).cast_mut()).strong += 1 } }
        pub unsafe fn decrement_strong_count(ptr: *const T) { drop(unsafe { $Rc::from_raw(ptr) }) }
        #[must_use = "this returns a new `Weak` pointer, without modifying the original"]
        pub fn downgrade(this: &Self) -> Weak<T> {
            unsafe { inner!(this).weak += 1 };
            Weak { ptr: this.ptr }
        }
        pub fn strong_count(this: &Self) -> usize { unsafe { inner!(this).strong } }
        pub fn weak_count(this: &Self) -> usize { unsafe { inner!(this).weak - 1 } }
        pub fn ptr_eq(this: &Self, other: &Self) -> bool {
            intrinsics::address(this.ptr.pointer) == intrinsics::address(other.ptr.pointer)
        }
        pub fn get_mut(this: &mut Self) -> Option<&mut T> {
            unsafe {
                if inner!(this).strong == 1 && inner!(this).weak == 1 { Some(&mut inner!(this).value) } else { None }
            }
        }
        #[unstable(feature = "get_mut_unchecked")]
        pub unsafe fn get_mut_unchecked(this: &mut Self) -> &mut T { unsafe { &mut inner!(this).value } }
        pub fn make_mut(this: &mut Self) -> &mut T where T: CloneToUninit {
            unsafe {
                if inner!(this).strong != 1 {
                    *this = Self::clone_of(&**this);
                } else if inner!(this).weak != 1 {
                    // Only Weaks share the value: it moves out from under them.
                    let (moved, left_behind) = (Self::copy_of(&**this), Weak { ptr: this.ptr });
                    inner!(left_behind).strong = 0;
                    intrinsics::write(this, moved);
                }
                &mut inner!(this).value
            }
        }
    };
}

macro_rules! weak_methods {
    ($Rc:ident) => {
        fn is_dangling(&self) -> bool { intrinsics::address(self.ptr.pointer) == DANGLING }
        #[must_use = "this returns a new pointer, without modifying the original weak pointer"]
        pub fn upgrade(&self) -> Option<$Rc<T>> {
            if self.strong_count() == 0 {
                return None;
            }
            unsafe { inner!(self).strong += 1 };
            Some($Rc { ptr: self.ptr, owns: PhantomData })
        }
        #[must_use]
        pub fn strong_count(&self) -> usize { if self.is_dangling() { 0 } else { unsafe { inner!(self).strong } } }
        #[must_use]
        pub fn weak_count(&self) -> usize {
            if self.strong_count() == 0 { 0 } else { unsafe { inner!(self).weak - 1 } }
        }
        #[must_use]
        pub fn ptr_eq(&self, other: &Self) -> bool {
            intrinsics::address(self.ptr.pointer) == intrinsics::address(other.ptr.pointer)
        }
        #[must_use]
        pub fn as_ptr(&self) -> *const T {
            if self.is_dangling() { self.ptr.pointer as *const T } else { unsafe { &raw const inner!(self).value } }
        }
        #[must_use = "losing the pointer will leak memory"]
        pub fn into_raw(self) -> *const T { ManuallyDrop::new(self).as_ptr() }
        pub unsafe fn from_raw(ptr: *const T) -> Weak<T> {
            let dangling = intrinsics::address(ptr) == DANGLING;
            let pointer = if dangling { ptr as *const RcInner<T> } else { unsafe { inner_of(ptr) } };
            Weak { ptr: NonNull { pointer } }
        }
    };
}

/// The impls that nearly every use of the pointer needs.
macro_rules! ownership_traits {
    ($Rc:ident) => {
        impl<T: ?Sized> Deref for $Rc<T> {
            type Target = T;
            fn deref(&self) -> &T { unsafe { &inner!(self).value } }
        }
        impl<T: ?Sized> Clone for $Rc<T> {
            fn clone(&self) -> $Rc<T> {
                unsafe { inner!(self).strong += 1 };
                $Rc { ptr: self.ptr, owns: PhantomData }
            }
        }
        impl<T: ?Sized> Clone for Weak<T> {
            fn clone(&self) -> Weak<T> {
                if !self.is_dangling() {
                    unsafe { inner!(self).weak += 1 };
                }
                Weak { ptr: self.ptr }
            }
        }
        unsafe impl<#[may_dangle] T: ?Sized> Drop for $Rc<T> {
            fn drop(&mut self) {
                unsafe {
                    inner!(self).strong -= 1;
                    if inner!(self).strong == 0 {
                        let _frees_the_block = Weak { ptr: self.ptr };
                        intrinsics::drop_in_place(&raw mut inner!(self).value);
                    }
                }
            }
        }
        unsafe impl<#[may_dangle] T: ?Sized> Drop for Weak<T> {
            fn drop(&mut self) {
                let block = self.ptr.pointer;
                if intrinsics::address(block) == DANGLING {
                    return;
                }
                unsafe {
                    inner!(self).weak -= 1;
                    if inner!(self).weak == 0 {
                        let (size, align) = (intrinsics::size_of_val(block), intrinsics::align_of_val(block));
                        intrinsics::global_dealloc(block as *mut u8, size, align);
                    }
                }
            }
        }
    };
}

macro_rules! value_traits {
    ($Rc:ident) => {
        impl<T: ?Sized + PartialEq> PartialEq for $Rc<T> {
            fn eq(&self, other: &Self) -> bool { T::eq(self, other) }
        }
        impl<T: ?Sized + Eq> Eq for $Rc<T> {}
        impl<T: ?Sized + PartialOrd> PartialOrd for $Rc<T> {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> { T::partial_cmp(self, other) }
        }
        impl<T: ?Sized + Ord> Ord for $Rc<T> {
            fn cmp(&self, other: &Self) -> Ordering { T::cmp(self, other) }
        }
        impl<T: ?Sized + Hash> Hash for $Rc<T> {
            fn hash<H: Hasher>(&self, state: &mut H) { T::hash(self, state) }
        }
        impl<T: ?Sized> AsRef<T> for $Rc<T> {
            fn as_ref(&self) -> &T { self }
        }
        impl<T: ?Sized> Borrow<T> for $Rc<T> {
            fn borrow(&self) -> &T { self }
        }
        formats! { Display: [T: ?Sized + fmt::Display] $Rc<T> => |this, f| T::fmt(this, f); }
        formats! { Pointer: [T: ?Sized] $Rc<T> => |this, f| fmt::Pointer::fmt(&$Rc::as_ptr(this), f); }
        formats! { Debug:
            [T: ?Sized + fmt::Debug] $Rc<T> => |this, f| T::fmt(this, f);
            [T: ?Sized] Weak<T> => |_, f| f.write_str("(Weak)");
        }
    };
}

macro_rules! construction_traits {
    ($Rc:ident) => {
        impl<T: Default> Default for $Rc<T> {
            fn default() -> Self { $Rc::new(T::default()) }
        }
        impl<T> Default for $Rc<[T]> {
            fn default() -> Self { $Rc::<[T; 0]>::new([]) }
        }
        impl Default for $Rc<str> {
            fn default() -> Self { unsafe { $Rc::copy_of("") } }
        }
        impl<T: ?Sized> Default for Pin<$Rc<T>> where $Rc<T>: Default {
            fn default() -> Self { Pin { __pointer: <$Rc<T> as Default>::default() } }
        }
        impl<T> Default for Weak<T> {
            fn default() -> Self { Weak::new() }
        }
        impl<T> FromIterator<T> for $Rc<[T]> {
            fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
                let iter = iter.into_iter();
                if !intrinsics::has_global_allocator() || iter.size_hint().1 != Some(iter.size_hint().0) {
                    return Self::from(Vec::from_iter(iter));
                }
                // Rust fills the block directly, so a reader's allocator sees no other.
                let mut items = Vec::new_in(crate::std::alloc::System);
                items.extend(iter);
                unsafe {
                    let counted = $Rc::<[T]>::copy_of(&items);
                    items.set_len(0);
                    counted
                }
            }
        }
        impl<T, const N: usize> TryFrom<$Rc<[T]>> for $Rc<[T; N]> {
            type Error = $Rc<[T]>;
            fn try_from(items: $Rc<[T]>) -> Result<Self, $Rc<[T]>> {
                if items.len() == N {
                    Ok(unsafe { $Rc::from_raw($Rc::into_raw(items) as *const [T; N]) })
                } else {
                    Err(items)
                }
            }
        }
        impl<'a, B: ToOwned + ?Sized> From<Cow<'a, B>> for $Rc<B> where $Rc<B>: From<&'a B> + From<B::Owned> {
            fn from(value: Cow<'a, B>) -> Self {
                match value {
                    Cow::Borrowed(borrowed) => <Self as From<&'a B>>::from(borrowed),
                    Cow::Owned(owned) => <Self as From<B::Owned>>::from(owned),
                }
            }
        }
        conversions! {
            [T] |value: T| -> $Rc<T> { $Rc::new(value) }
            [T: ?Sized] |boxed: Box<T>| -> $Rc<T> {
                let emptied = unsafe { Box::from_raw(Box::into_raw(boxed) as *mut ManuallyDrop<T>) };
                unsafe { Self::copy_of(&**emptied) }
            }
            [T] |items: Vec<T>| -> $Rc<[T]> {
                let mut items = items;
                let shared = unsafe { Self::copy_of(items.as_slice()) };
                items.len = 0;
                shared
            }
            [T, const N: usize] |items: [T; N]| -> $Rc<[T]> { $Rc::<[T; N]>::new(items) }
            [T: Clone] |items: &[T]| -> $Rc<[T]> { Self::clone_of(items) }
            [T: Clone] |items: &mut [T]| -> $Rc<[T]> { Self::clone_of(items) }
            [] |text: &str| -> $Rc<str> { unsafe { Self::copy_of(text) } }
            [] |text: &mut str| -> $Rc<str> { unsafe { Self::copy_of(text) } }
            [] |text: String| -> $Rc<str> { unsafe { Self::copy_of(text.as_str()) } }
            [] |text: $Rc<str>| -> $Rc<[u8]> { unsafe { $Rc::from_raw($Rc::into_raw(text) as *const [u8]) } }
        }
    };
}

pub(crate) use {
    construction_traits, inner, ownership_traits, pointer_methods, sized_methods, slice_methods, value_traits,
    weak_methods,
};

// The names that those macros use.
pub(crate) mod vocabulary {
    pub(crate) use super::{
        DANGLING, RcInner, allocate_counted, construction_traits, inner, inner_of, ownership_traits, pointer_methods,
        sized_methods, slice_methods, value_traits, weak_methods,
    };
    pub(crate) use crate::alloc::borrow::{Borrow, Cow};
    pub(crate) use crate::alloc::macros::{conversions, formats};
    pub(crate) use crate::core::alloc::Layout;
    pub(crate) use crate::alloc::clone::CloneToUninit;
    pub(crate) use crate::core::cmp::Ordering;
    pub(crate) use crate::core::hash::{Hash, Hasher};
    pub(crate) use crate::core::marker::{PhantomData, Unsize};
    pub(crate) use crate::core::mem::{ManuallyDrop, MaybeUninit};
    pub(crate) use crate::core::ops::{CoerceUnsized, Deref};
    pub(crate) use crate::core::panic::{RefUnwindSafe, UnwindSafe};
    pub(crate) use crate::core::pin::Pin;
    pub(crate) use crate::core::ptr::NonNull;
    pub(crate) use crate::core::{fmt, intrinsics};
}
