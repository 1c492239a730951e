// Atomics. With one thread they are plain cells, but they reject the same orderings.

use crate::core::cell::{UnsafeCell, inside};
use crate::core::panic::RefUnwindSafe;
use crate::core::{fmt, intrinsics};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ordering {
    Relaxed,
    Release,
    Acquire,
    AcqRel,
    SeqCst,
}

fn check_load(order: Ordering, kind: &str) {
    match order {
        Ordering::Release => panic!("there is no such thing as a release {kind}"),
        Ordering::AcqRel => panic!("there is no such thing as an acquire-release {kind}"),
        _ => {}
    }
}

fn check_store(order: Ordering) {
    match order {
        Ordering::Acquire => panic!("there is no such thing as an acquire store"),
        Ordering::AcqRel => panic!("there is no such thing as an acquire-release store"),
        _ => {}
    }
}

pub fn spin_loop_hint() {}

pub fn fence(order: Ordering) { assert!(order != Ordering::Relaxed, "there is no such thing as a relaxed fence") }

pub fn compiler_fence(order: Ordering) { fence(order) }

macro_rules! cell_methods {
    ($type:ty) => {
        pub const fn new(v: $type) -> Self { Self(UnsafeCell { value: v }) }
        pub const unsafe fn from_ptr<'a>(ptr: *mut $type) -> &'a Self { unsafe { &*(ptr as *const Self) } }
        pub const fn as_ptr(&self) -> *mut $type { inside!(self.0, $type) }
        pub fn get_mut(&mut self) -> &mut $type { &mut self.0.value }
        pub const fn into_inner(self) -> $type { self.0.value }
        fn get(&self) -> $type { unsafe { *(inside!(self.0, $type)) } }
        fn replace(&self, new: $type) -> $type {
            let old = self.get();
            unsafe { *(inside!(self.0, $type)) = new };
            old
        }
        pub fn load(&self, order: Ordering) -> $type {
            check_load(order, "load");
            self.get()
        }
        pub fn store(&self, val: $type, order: Ordering) {
            check_store(order);
            self.replace(val);
        }
        pub fn swap(&self, val: $type, _order: Ordering) -> $type { self.replace(val) }
        pub fn compare_and_swap(&self, current: $type, new: $type, _order: Ordering) -> $type {
            if self.get() == current { self.replace(new) } else { self.get() }
        }
        pub fn compare_exchange(
            &self, current: $type, new: $type, _success: Ordering, failure: Ordering,
        ) -> Result<$type, $type> {
            check_load(failure, "failure ordering");
            if self.get() == current { Ok(self.replace(new)) } else { Err(self.get()) }
        }
        pub fn compare_exchange_weak(
            &self, current: $type, new: $type, success: Ordering, failure: Ordering,
        ) -> Result<$type, $type> {
            self.compare_exchange(current, new, success, failure)
        }
        pub fn fetch_update<F: FnMut($type) -> Option<$type>>(
            &self, set_order: Ordering, fetch_order: Ordering, mut f: F,
        ) -> Result<$type, $type> {
            loop {
                let old = self.load(fetch_order);
                let Some(new) = f(old) else { return Err(old) };
                if self.compare_exchange(old, new, set_order, fetch_order).is_ok() {
                    return Ok(old);
                }
            }
        }
        pub fn try_update(
            &self, set_order: Ordering, fetch_order: Ordering, f: impl FnMut($type) -> Option<$type>,
        ) -> Result<$type, $type> {
            self.fetch_update(set_order, fetch_order, f)
        }
        pub fn update(&self, set_order: Ordering, fetch_order: Ordering, mut f: impl FnMut($type) -> $type) -> $type {
            let (Ok(old) | Err(old)) = self.fetch_update(set_order, fetch_order, |old| Some(f(old)));
            old
        }
    };
}

macro_rules! bit_methods {
    ($type:ty) => {
        cell_methods!($type);
        pub fn fetch_and(&self, val: $type, _order: Ordering) -> $type { self.replace(self.get() & val) }
        pub fn fetch_nand(&self, val: $type, _order: Ordering) -> $type { self.replace(!(self.get() & val)) }
        pub fn fetch_or(&self, val: $type, _order: Ordering) -> $type { self.replace(self.get() | val) }
        pub fn fetch_xor(&self, val: $type, _order: Ordering) -> $type { self.replace(self.get() ^ val) }
    };
}

macro_rules! integer_methods {
    ($type:ty) => {
        bit_methods!($type);
        pub fn fetch_add(&self, val: $type, _order: Ordering) -> $type {
            self.replace(intrinsics::wrapping_add(self.get(), val))
        }
        pub fn fetch_sub(&self, val: $type, _order: Ordering) -> $type {
            self.replace(intrinsics::wrapping_sub(self.get(), val))
        }
        pub fn fetch_max(&self, val: $type, _order: Ordering) -> $type { self.replace(self.get().max(val)) }
        pub fn fetch_min(&self, val: $type, _order: Ordering) -> $type { self.replace(self.get().min(val)) }
    };
}

#[repr(C)] pub struct AtomicI8(UnsafeCell<i8>);
#[repr(C)] pub struct AtomicU8(UnsafeCell<u8>);
#[repr(C)] pub struct AtomicI16(UnsafeCell<i16>);
#[repr(C)] pub struct AtomicU16(UnsafeCell<u16>);
#[repr(C)] pub struct AtomicI32(UnsafeCell<i32>);
#[repr(C)] pub struct AtomicU32(UnsafeCell<u32>);
#[repr(C)] pub struct AtomicI64(UnsafeCell<i64>);
#[repr(C)] pub struct AtomicU64(UnsafeCell<u64>);
#[repr(C)] pub struct AtomicIsize(UnsafeCell<isize>);
#[repr(C)] pub struct AtomicUsize(UnsafeCell<usize>);
#[repr(C)] pub struct AtomicBool(UnsafeCell<bool>);
#[repr(C)] pub struct AtomicPtr<T>(UnsafeCell<*mut T>);

impl AtomicI8 { integer_methods!(i8); }
impl AtomicU8 { integer_methods!(u8); }
impl AtomicI16 { integer_methods!(i16); }
impl AtomicU16 { integer_methods!(u16); }
impl AtomicI32 { integer_methods!(i32); }
impl AtomicU32 { integer_methods!(u32); }
impl AtomicI64 { integer_methods!(i64); }
impl AtomicU64 { integer_methods!(u64); }
impl AtomicIsize { integer_methods!(isize); }
impl AtomicUsize { integer_methods!(usize); }

impl<T> AtomicPtr<T> {
    cell_methods!(*mut T);
    fn readdress(&self, f: impl FnOnce(usize) -> usize) -> *mut T { self.replace(self.get().map_addr(f)) }
    pub fn fetch_ptr_add(&self, val: usize, _order: Ordering) -> *mut T { self.replace(self.get().wrapping_add(val)) }
    pub fn fetch_ptr_sub(&self, val: usize, _order: Ordering) -> *mut T { self.replace(self.get().wrapping_sub(val)) }
    pub fn fetch_byte_add(&self, val: usize, _order: Ordering) -> *mut T { self.readdress(|at| at.wrapping_add(val)) }
    pub fn fetch_byte_sub(&self, val: usize, _order: Ordering) -> *mut T { self.readdress(|at| at.wrapping_sub(val)) }
    pub fn fetch_or(&self, val: usize, _order: Ordering) -> *mut T { self.readdress(|at| at | val) }
    pub fn fetch_and(&self, val: usize, _order: Ordering) -> *mut T { self.readdress(|at| at & val) }
    pub fn fetch_xor(&self, val: usize, _order: Ordering) -> *mut T { self.readdress(|at| at ^ val) }
}

impl AtomicBool {
    bit_methods!(bool);
    pub fn fetch_not(&self, _order: Ordering) -> bool { self.replace(!self.get()) }
}

pub const ATOMIC_BOOL_INIT: AtomicBool = AtomicBool::new(false);
pub const ATOMIC_ISIZE_INIT: AtomicIsize = AtomicIsize::new(0);
pub const ATOMIC_USIZE_INIT: AtomicUsize = AtomicUsize::new(0);

unsafe impl<T> Send for AtomicPtr<T> {}

macro_rules! atomic_traits {
    ($($name:ident $(<$param:ident>)?: $type:ty),*) => {$(
        unsafe impl<$($param)?> Sync for $name<$($param)?> {}
        impl<$($param)?> RefUnwindSafe for $name<$($param)?> {}
        impl<$($param)?> Default for $name<$($param)?> {
            fn default() -> Self { unsafe { crate::core::mem::zeroed() } }
        }
        impl<$($param)?> From<$type> for $name<$($param)?> {
            fn from(value: $type) -> Self { Self::new(value) }
        }
        impl<$($param)?> fmt::Debug for $name<$($param)?> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Debug::fmt(&self.get(), f) }
        }
    )*};
}

#[impls_of(Sync, RefUnwindSafe, Default, From, Debug)]
atomic_traits!(AtomicI8: i8, AtomicU8: u8, AtomicI16: i16, AtomicU16: u16, AtomicI32: i32, AtomicU32: u32,
    AtomicI64: i64, AtomicU64: u64, AtomicIsize: isize, AtomicUsize: usize, AtomicBool: bool, AtomicPtr<T>: *mut T);
