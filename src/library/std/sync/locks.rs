// Mutex and RwLock.

use super::poison::{LockResult, TryLockError, TryLockResult, unless_poisoned};
use crate::alloc::macros::formats;
use crate::core::cell::{Cell, UnsafeCell};
use crate::core::fmt::{self, Debug, Display};
use crate::core::intrinsics::deadlock;
use crate::core::mem;
use crate::core::ops::{Deref, DerefMut};
use crate::core::panic::{RefUnwindSafe, UnwindSafe};
use crate::std::thread::panicking;

/// `holders` counts readers, or is this while a writer has the lock.
const WRITER: u32 = u32::MAX;
const ALREADY_HELD: &str = "it asks for a lock that it already holds";

#[type_path = "std::sync::poison::mutex"]
pub struct Mutex<T: ?Sized> {
    holders: Cell<u32>,
    poisoned: Cell<bool>,
    data: UnsafeCell<T>,
}

#[type_path = "std::sync::poison::rwlock"]
pub struct RwLock<T: ?Sized> {
    holders: Cell<u32>,
    /// Rust's lock has a second word, to wake writers with.
    padding: u32,
    poisoned: Cell<bool>,
    data: UnsafeCell<T>,
}

#[must_use = "if unused the Mutex will immediately unlock"]
#[type_path = "std::sync::poison::mutex"]
pub struct MutexGuard<'a, T: ?Sized + 'a> { lock: &'a Mutex<T>, was_panicking: bool }

#[must_use = "if unused the RwLock will immediately unlock"]
#[type_path = "std::sync::poison::rwlock"]
pub struct RwLockWriteGuard<'a, T: ?Sized + 'a> { lock: &'a RwLock<T>, was_panicking: bool }

#[must_use = "if unused the RwLock will immediately unlock"]
#[type_path = "std::sync::poison::rwlock"]
pub struct RwLockReadGuard<'a, T: ?Sized + 'a> { data: *const T, holders: &'a Cell<u32> }

unsafe impl<T: ?Sized + Send> Send for Mutex<T> {}
unsafe impl<T: ?Sized + Send> Sync for Mutex<T> {}
unsafe impl<T: ?Sized + Send> Send for RwLock<T> {}
unsafe impl<T: ?Sized + Send + Sync> Sync for RwLock<T> {}
unsafe impl<T: ?Sized + Sync> Sync for RwLockReadGuard<'_, T> {}
impl<T: ?Sized> !Send for RwLockReadGuard<'_, T> {}

macro_rules! lock_methods {
    ($lock:ident $try_lock:ident $Guard:ident) => {
        pub fn $lock(&self) -> LockResult<$Guard<'_, T>> {
            if self.holders.replace(WRITER) != 0 {
                deadlock(ALREADY_HELD);
            }
            unless_poisoned(self.poisoned.get(), $Guard { lock: self, was_panicking: panicking() })
        }
        pub fn $try_lock(&self) -> TryLockResult<$Guard<'_, T>> {
            if self.holders.get() == 0 { Ok(self.$lock()?) } else { Err(TryLockError::WouldBlock) }
        }
        pub fn is_poisoned(&self) -> bool { self.poisoned.get() }
        pub fn clear_poison(&self) { self.poisoned.set(false) }
        pub fn into_inner(self) -> LockResult<T> where T: Sized {
            unless_poisoned(self.poisoned.get(), self.data.value)
        }
        pub fn get_mut(&mut self) -> LockResult<&mut T> { unless_poisoned(self.poisoned.get(), &mut self.data.value) }
    };
}

impl<T> Mutex<T> {
    pub const fn new(t: T) -> Mutex<T> {
        Mutex { holders: Cell::new(0), poisoned: Cell::new(false), data: UnsafeCell::new(t) }
    }
}

impl<T> RwLock<T> {
    pub const fn new(t: T) -> RwLock<T> {
        RwLock { holders: Cell::new(0), padding: 0, poisoned: Cell::new(false), data: UnsafeCell::new(t) }
    }
}

impl<T: ?Sized> Mutex<T> { lock_methods!(lock try_lock MutexGuard); }

impl<T: ?Sized> RwLock<T> {
    lock_methods!(write try_write RwLockWriteGuard);
    pub fn read(&self) -> LockResult<RwLockReadGuard<'_, T>> {
        if self.holders.get() == WRITER {
            deadlock(ALREADY_HELD);
        }
        self.holders.set(self.holders.get() + 1);
        unless_poisoned(self.poisoned.get(), RwLockReadGuard { data: self.data.get(), holders: &self.holders })
    }
    pub fn try_read(&self) -> TryLockResult<RwLockReadGuard<'_, T>> {
        if self.holders.get() == WRITER { Err(TryLockError::WouldBlock) } else { Ok(self.read()?) }
    }
}

impl<'a, T: ?Sized> RwLockWriteGuard<'a, T> {
    pub fn downgrade(s: Self) -> RwLockReadGuard<'a, T> {
        let lock = s.lock;
        mem::forget(s);
        lock.holders.set(1);
        RwLockReadGuard { data: lock.data.get(), holders: &lock.holders }
    }
}

impl<T: ?Sized> Deref for RwLockReadGuard<'_, T> {
    type Target = T;
    fn deref(&self) -> &T { unsafe { &*self.data } }
}

impl<T: ?Sized> Drop for RwLockReadGuard<'_, T> {
    fn drop(&mut self) { self.holders.set(self.holders.get() - 1) }
}

macro_rules! lock_traits {
    ($($Lock:ident $Guard:ident),*) => {$(
        impl<T: ?Sized> !Send for $Guard<'_, T> {}
        unsafe impl<T: ?Sized + Sync> Sync for $Guard<'_, T> {}
        impl<T: ?Sized> UnwindSafe for $Lock<T> {}
        impl<T: ?Sized> RefUnwindSafe for $Lock<T> {}
        impl<T: ?Sized> Deref for $Guard<'_, T> {
            type Target = T;
            fn deref(&self) -> &T { unsafe { &*self.lock.data.get() } }
        }
        impl<T: ?Sized> DerefMut for $Guard<'_, T> {
            fn deref_mut(&mut self) -> &mut T { unsafe { &mut *self.lock.data.get() } }
        }
        impl<T: ?Sized> Drop for $Guard<'_, T> {
            fn drop(&mut self) {
                if !self.was_panicking && panicking() {
                    self.lock.poisoned.set(true);
                }
                self.lock.holders.set(0);
            }
        }
        impl<T: Default> Default for $Lock<T> {
            fn default() -> Self { $Lock::new(T::default()) }
        }
        impl<T> From<T> for $Lock<T> {
            fn from(value: T) -> Self { $Lock::new(value) }
        }
        impl<T: ?Sized + Debug> Debug for $Lock<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let mut fields = f.debug_struct(stringify!($Lock));
                match self.holders.get() {
                    WRITER if stringify!($Lock) == "Mutex" => fields.field("data", &"<locked>"),
                    WRITER => fields.field("data", &format_args!("<locked>")),
                    _ => fields.field("data", &unsafe { &*self.data.get() }),
                };
                fields.field("poisoned", &self.poisoned.get()).finish_non_exhaustive()
            }
        }
    )*};
}

#[impls_of(Send, Sync, UnwindSafe, RefUnwindSafe, Deref, DerefMut, Drop, Default, From, Debug)]
lock_traits!(Mutex MutexGuard, RwLock RwLockWriteGuard);

#[impls_of(Debug)]
formats! { Debug:
    [T: ?Sized + Debug] MutexGuard<'_, T> => |this, f| T::fmt(this, f);
    [T: ?Sized + Debug] RwLockReadGuard<'_, T> => |this, f| T::fmt(this, f);
    [T: ?Sized + Debug] RwLockWriteGuard<'_, T> => |this, f| T::fmt(this, f);
}

#[impls_of(Display)]
formats! { Display:
    [T: ?Sized + Display] MutexGuard<'_, T> => |this, f| T::fmt(this, f);
    [T: ?Sized + Display] RwLockReadGuard<'_, T> => |this, f| T::fmt(this, f);
    [T: ?Sized + Display] RwLockWriteGuard<'_, T> => |this, f| T::fmt(this, f);
}
