// Box and its methods. Dereferencing, moving out, unsizing and dropping are in the runtime.

use crate::alloc::alloc::{AllocError, Allocator, Global, allocate_in, capacity_overflow, try_allocate_in};
use crate::core::alloc::Layout;
use crate::alloc::clone::CloneToUninit;
use crate::core::intrinsics::{self, box_from_raw, box_into_raw};
use crate::core::mem::{self, MaybeUninit};
use crate::core::ops::{ControlFlow, FromResidual, Residual, Try};
use crate::core::pin::Pin;
use crate::core::ptr::{NonNull, Unique};

mod convert;
mod forward;
mod thin;

pub use self::thin::ThinBox;
pub(crate) use crate::alloc::alloc::free_in;

#[fundamental]
pub struct Box<T: ?Sized, A: Allocator = Global>(Unique<T>, A);

unsafe impl<#[may_dangle] T: ?Sized, A: Allocator> Drop for Box<T, A> {
    fn drop(&mut self) { unsafe { intrinsics::box_free(self) } }
}

type Uninit<T, A = Global> = Box<MaybeUninit<T>, A>;
type UninitSlice<T, A = Global> = Box<[MaybeUninit<T>], A>;

fn uninit_in<T, A: Allocator>(alloc: A, zeroed: bool) -> Uninit<T, A> {
    let start = allocate_in(&alloc, intrinsics::size_of::<T>(), intrinsics::align_of::<T>(), zeroed);
    unsafe { box_from_raw(start as *mut MaybeUninit<T>, alloc) }
}

fn try_allocate<A: Allocator>(alloc: &A, layout: Layout, zeroed: bool) -> Result<*mut u8, AllocError> {
    let start = try_allocate_in(alloc, layout.size(), layout.align(), zeroed);
    if intrinsics::address(start) == 0 { Err(AllocError) } else { Ok(start) }
}

fn try_uninit_in<T, A: Allocator>(alloc: A, zeroed: bool) -> Result<Uninit<T, A>, AllocError> {
    let start = try_allocate(&alloc, Layout::new::<T>(), zeroed)?;
    Ok(unsafe { box_from_raw(start as *mut MaybeUninit<T>, alloc) })
}

fn uninit_slice_in<T, A: Allocator>(len: usize, alloc: A, zeroed: bool) -> UninitSlice<T, A> {
    let Ok(layout) = Layout::array::<T>(len) else { capacity_overflow() };
    let start = allocate_in(&alloc, layout.size(), layout.align(), zeroed);
    unsafe { box_from_raw(intrinsics::slice_from_parts(start as *const MaybeUninit<T>, len), alloc) }
}

fn try_uninit_slice_in<T, A: Allocator>(len: usize, alloc: A, zeroed: bool) -> Result<UninitSlice<T, A>, AllocError> {
    let Ok(layout) = Layout::array::<T>(len) else { return Err(AllocError) };
    let start = try_allocate(&alloc, layout, zeroed)?;
    Ok(unsafe { box_from_raw(intrinsics::slice_from_parts(start as *const MaybeUninit<T>, len), alloc) })
}

/// The same allocation, seen as holding a `U`.
pub(crate) unsafe fn cast<T: ?Sized, U, A: Allocator>(boxed: Box<T, A>) -> Box<U, A> {
    let (raw, alloc) = box_into_raw(boxed);
    unsafe { box_from_raw(raw as *mut U, alloc) }
}

/// Boxes `value`, in `spare` if that has the right layout.
fn refill<T, U>(spare: Uninit<T>, value: U) -> Box<U> {
    if Layout::new::<T>() != Layout::new::<U>() {
        return Box::new(value);
    }
    Box::write(unsafe { cast::<_, MaybeUninit<U>, Global>(spare) }, value)
}

impl<T> Box<T> {
    #[must_use]
    pub fn new(x: T) -> Box<T> { intrinsics::box_new(x) }
    #[must_use]
    pub fn new_uninit() -> Box<MaybeUninit<T>> { uninit_in(Global, false) }
    #[must_use]
    pub fn new_zeroed() -> Box<MaybeUninit<T>> { uninit_in(Global, true) }
    #[must_use]
    pub fn pin(x: T) -> Pin<Box<T>> { Pin { __pointer: intrinsics::box_new(x) } }
    #[unstable(feature = "allocator_api")]
    pub fn try_new(x: T) -> Result<Box<T>, AllocError> { Box::try_new_in(x, Global) }
    #[unstable(feature = "allocator_api")]
    pub fn try_new_uninit() -> Result<Box<MaybeUninit<T>>, AllocError> { try_uninit_in(Global, false) }
    #[unstable(feature = "allocator_api")]
    pub fn try_new_zeroed() -> Result<Box<MaybeUninit<T>>, AllocError> { try_uninit_in(Global, true) }
    #[unstable(feature = "smart_pointer_try_map")]
    pub fn map<U>(this: Box<T>, f: impl FnOnce(T) -> U) -> Box<U> {
        let (value, spare) = Box::take(this);
        refill(spare, f(value))
    }
    #[unstable(feature = "smart_pointer_try_map")]
    pub fn try_map<R: Try>(this: Box<T>, f: impl FnOnce(T) -> R) -> <R::Residual as Residual<Box<R::Output>>>::TryType
    where R::Residual: Residual<Box<R::Output>> {
        let (value, spare) = Box::take(this);
        match f(value).branch() {
            ControlFlow::Continue(output) => Try::from_output(refill(spare, output)),
            ControlFlow::Break(residual) => FromResidual::from_residual(residual),
        }
    }
}

impl<T, A: Allocator> Box<T, A> {
    #[unstable(feature = "allocator_api")]
    #[must_use]
    pub fn new_in(x: T, alloc: A) -> Box<T, A> { Box::write(uninit_in(alloc, false), x) }
    #[unstable(feature = "allocator_api")]
    pub fn try_new_in(x: T, alloc: A) -> Result<Box<T, A>, AllocError> {
        Ok(Box::write(try_uninit_in(alloc, false)?, x))
    }
    #[unstable(feature = "allocator_api")]
    pub fn new_uninit_in(alloc: A) -> Box<MaybeUninit<T>, A> { uninit_in(alloc, false) }
    #[unstable(feature = "allocator_api")]
    pub fn try_new_uninit_in(alloc: A) -> Result<Box<MaybeUninit<T>, A>, AllocError> { try_uninit_in(alloc, false) }
    #[unstable(feature = "allocator_api")]
    pub fn new_zeroed_in(alloc: A) -> Box<MaybeUninit<T>, A> { uninit_in(alloc, true) }
    #[unstable(feature = "allocator_api")]
    pub fn try_new_zeroed_in(alloc: A) -> Result<Box<MaybeUninit<T>, A>, AllocError> { try_uninit_in(alloc, true) }
    #[unstable(feature = "allocator_api")]
    pub fn pin_in(x: T, alloc: A) -> Pin<Box<T, A>> where A: 'static { Pin { __pointer: Box::new_in(x, alloc) } }
    #[unstable(feature = "box_into_boxed_slice")]
    pub fn into_boxed_slice(boxed: Box<T, A>) -> Box<[T], A> { unsafe { cast::<T, [T; 1], A>(boxed) } }
    #[unstable(feature = "box_into_inner")]
    pub fn into_inner(boxed: Box<T, A>) -> T { *boxed }
    #[unstable(feature = "box_take")]
    pub fn take(boxed: Box<T, A>) -> (T, Box<MaybeUninit<T>, A>) {
        unsafe { (intrinsics::read(&raw const *boxed), cast(boxed)) }
    }
}

/// Frees a block that a panicking `clone` left unfilled.
struct Unfilled<'a, A: Allocator>(&'a A, *mut u8, Layout);

impl<A: Allocator> Drop for Unfilled<'_, A> {
    fn drop(&mut self) { unsafe { free_in(self.0, self.1, self.2.size(), self.2.align()) } }
}

impl<T: CloneToUninit + ?Sized> Box<T> {
    #[unstable(feature = "clone_from_ref")]
    pub fn clone_from_ref(src: &T) -> Box<T> { Box::clone_from_ref_in(src, Global) }
    #[unstable(feature = "clone_from_ref")]
    pub fn try_clone_from_ref(src: &T) -> Result<Box<T>, AllocError> { Box::try_clone_from_ref_in(src, Global) }
}

impl<T: CloneToUninit + ?Sized, A: Allocator> Box<T, A> {
    #[unstable(feature = "clone_from_ref")]
    pub fn clone_from_ref_in(src: &T, alloc: A) -> Box<T, A> {
        match Box::try_clone_from_ref_in(src, alloc) {
            Ok(boxed) => boxed,
            Err(_) => crate::alloc::alloc::handle_alloc_error(Layout::for_value(src)),
        }
    }
    #[unstable(feature = "clone_from_ref")]
    pub fn try_clone_from_ref_in(src: &T, alloc: A) -> Result<Box<T, A>, AllocError> {
        let layout = Layout::for_value(src);
        let start = try_allocate(&alloc, layout, false)?;
        let unfilled = Unfilled(&alloc, start, layout);
        unsafe { src.clone_to_uninit(start) };
        mem::forget(unfilled);
        Ok(unsafe { box_from_raw(intrinsics::with_metadata_of::<T>(start, src), alloc) })
    }
}

impl<T> Box<[T]> {
    #[must_use]
    pub fn new_uninit_slice(len: usize) -> Box<[MaybeUninit<T>]> { uninit_slice_in(len, Global, false) }
    #[must_use]
    pub fn new_zeroed_slice(len: usize) -> Box<[MaybeUninit<T>]> { uninit_slice_in(len, Global, true) }
    #[unstable(feature = "allocator_api")]
    pub fn try_new_uninit_slice(len: usize) -> Result<Box<[MaybeUninit<T>]>, AllocError> {
        try_uninit_slice_in(len, Global, false)
    }
    #[unstable(feature = "allocator_api")]
    pub fn try_new_zeroed_slice(len: usize) -> Result<Box<[MaybeUninit<T>]>, AllocError> {
        try_uninit_slice_in(len, Global, true)
    }
    #[unstable(feature = "alloc_slice_into_array")]
    #[must_use]
    pub fn into_array<const N: usize>(self) -> Option<Box<[T; N]>> {
        if self.len() == N { Some(unsafe { cast(self) }) } else { None }
    }
}

impl<T, A: Allocator> Box<[T], A> {
    #[unstable(feature = "allocator_api")]
    pub fn new_uninit_slice_in(len: usize, alloc: A) -> Box<[MaybeUninit<T>], A> { uninit_slice_in(len, alloc, false) }
    #[unstable(feature = "allocator_api")]
    pub fn new_zeroed_slice_in(len: usize, alloc: A) -> Box<[MaybeUninit<T>], A> { uninit_slice_in(len, alloc, true) }
    #[unstable(feature = "allocator_api")]
    pub fn try_new_uninit_slice_in(len: usize, alloc: A) -> Result<Box<[MaybeUninit<T>], A>, AllocError> {
        try_uninit_slice_in(len, alloc, false)
    }
    #[unstable(feature = "allocator_api")]
    pub fn try_new_zeroed_slice_in(len: usize, alloc: A) -> Result<Box<[MaybeUninit<T>], A>, AllocError> {
        try_uninit_slice_in(len, alloc, true)
    }
}

impl<T, A: Allocator> Box<MaybeUninit<T>, A> {
    pub unsafe fn assume_init(self) -> Box<T, A> { unsafe { cast(self) } }
    pub fn write(mut boxed: Box<MaybeUninit<T>, A>, value: T) -> Box<T, A> {
        unsafe {
            intrinsics::write(&raw mut *boxed as *mut T, value);
            cast(boxed)
        }
    }
}

impl<T, A: Allocator> Box<[MaybeUninit<T>], A> {
    pub unsafe fn assume_init(self) -> Box<[T], A> {
        let (raw, alloc) = box_into_raw(self);
        unsafe { box_from_raw(raw as *mut [T], alloc) }
    }
}

impl<T: ?Sized> Box<T> {
    #[must_use = "call `drop(Box::from_raw(ptr))` if you intend to drop the `Box`"]
    pub unsafe fn from_raw(raw: *mut T) -> Box<T> { unsafe { box_from_raw(raw, Global) } }
    #[unstable(feature = "box_vec_non_null")]
    pub unsafe fn from_non_null(ptr: NonNull<T>) -> Box<T> { unsafe { box_from_raw(ptr.pointer as *mut T, Global) } }
    #[must_use = "losing the pointer will leak memory"]
    pub fn into_raw(b: Box<T>) -> *mut T { box_into_raw(b).0 }
    #[unstable(feature = "box_vec_non_null")]
    #[must_use = "losing the pointer will leak memory"]
    pub fn into_non_null(b: Box<T>) -> NonNull<T> { NonNull { pointer: box_into_raw(b).0 } }
}

impl<T: ?Sized, A: Allocator> Box<T, A> {
    #[unstable(feature = "allocator_api")]
    pub unsafe fn from_raw_in(raw: *mut T, alloc: A) -> Box<T, A> { unsafe { box_from_raw(raw, alloc) } }
    #[unstable(feature = "allocator_api")]
    pub unsafe fn from_non_null_in(raw: NonNull<T>, alloc: A) -> Box<T, A> {
        unsafe { box_from_raw(raw.pointer as *mut T, alloc) }
    }
    #[unstable(feature = "allocator_api")]
    pub fn into_raw_with_allocator(b: Box<T, A>) -> (*mut T, A) { box_into_raw(b) }
    #[unstable(feature = "allocator_api")]
    pub fn into_non_null_with_allocator(b: Box<T, A>) -> (NonNull<T>, A) {
        let (pointer, alloc) = box_into_raw(b);
        (NonNull { pointer }, alloc)
    }
    #[unstable(feature = "box_as_ptr")]
    pub fn as_mut_ptr(b: &mut Box<T, A>) -> *mut T { b.0.pointer.pointer as *mut T }
    #[unstable(feature = "box_as_ptr")]
    pub fn as_ptr(b: &Box<T, A>) -> *const T { b.0.pointer.pointer }
    #[unstable(feature = "allocator_api")]
    pub const fn allocator(b: &Box<T, A>) -> &A { &b.1 }
    pub fn leak<'a>(b: Box<T, A>) -> &'a mut T where A: 'a {
        let (raw, alloc) = box_into_raw(b);
        intrinsics::forget(alloc);
        unsafe { &mut *raw }
    }
    pub fn into_pin(boxed: Box<T, A>) -> Pin<Box<T, A>> where A: 'static { Pin { __pointer: boxed } }
}
