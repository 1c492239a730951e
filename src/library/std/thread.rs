// The parts of `std::thread` that make sense with one thread.

use crate::core::any::Any;
use crate::core::cell::{Cell, RefCell, UnsafeCell};
use crate::core::time::Duration;
use crate::core::{fmt, intrinsics, mem};

pub type Result<T> = crate::core::result::Result<T, Box<dyn Any + Send + 'static>>;

#[must_use]
pub fn panicking() -> bool { unsafe { crate::std::panicking::PANIC_COUNT > 0 } }

pub fn yield_now() {}

/// Moves the program's clock on without waiting: nothing else could happen meanwhile.
pub fn sleep(dur: Duration) { crate::std::time::skip(dur) }

#[type_path = "std::thread::local"]
pub struct LocalKey<T: 'static> {
    init: fn() -> T,
    slot: UnsafeCell<Slot<T>>,
    link: Cell<Option<Destructor>>,
}

enum Slot<T> {
    Empty,
    Alive(T),
    Destroyed,
}

/// A link in the chain of keys whose values are dropped at exit, newest first.
#[derive(Clone, Copy)]
struct Destructor {
    key: *const (),
    destroy: unsafe fn(*const ()) -> Option<Destructor>,
}

static mut NEWEST: Option<Destructor> = None;

unsafe fn destroy<T: 'static>(key: *const ()) -> Option<Destructor> {
    unsafe {
        let key = &*(key as *const LocalKey<T>);
        // The next test stands for a new thread, which starts afresh.
        let in_test = crate::std::panicking::THREAD_NAME != "main";
        let value = mem::replace(&mut *key.slot.get(), if in_test { Slot::Empty } else { Slot::Destroyed });
        NEWEST = key.link.get();
        drop(value);
        NEWEST
    }
}

fn destroy_all() {
    let mut next = unsafe { NEWEST };
    while let Some(link) = next {
        next = unsafe { (link.destroy)(link.key) };
    }
}

unsafe impl<T> Sync for LocalKey<T> {}
impl<T> crate::core::panic::RefUnwindSafe for LocalKey<T> {}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[type_path = "std::thread::local"]
pub struct AccessError;

impl fmt::Display for AccessError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.pad("already destroyed") }
}

impl crate::core::error::Error for AccessError {}

impl<T: 'static> LocalKey<T> {
    pub const fn new(init: fn() -> T) -> LocalKey<T> {
        LocalKey { init, slot: UnsafeCell::new(Slot::Empty), link: Cell::new(None) }
    }
    fn is_empty(&self) -> bool { matches!(unsafe { &*self.slot.get() }, Slot::Empty) }
    fn fill(&'static self, value: T) {
        unsafe {
            let was_empty = self.is_empty();
            drop(mem::replace(&mut *self.slot.get(), Slot::Alive(value)));
            if was_empty && (intrinsics::needs_drop::<T>() || crate::std::panicking::THREAD_NAME != "main") {
                self.link.set(NEWEST);
                NEWEST = Some(Destructor { key: self as *const Self as *const (), destroy: destroy::<T> });
                crate::std::rt::AT_EXIT = Some(destroy_all);
            }
        }
    }
    pub fn try_with<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> crate::core::result::Result<R, AccessError> {
        if self.is_empty() {
            self.fill((self.init)());
        }
        match unsafe { &*self.slot.get() } {
            Slot::Alive(value) => Ok(f(value)),
            _ => Err(AccessError),
        }
    }
    pub fn with<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> R {
        match self.try_with(f) {
            Ok(result) => result,
            Err(_) => panic!("cannot access a Thread Local Storage value during or after destruction: AccessError"),
        }
    }
}

impl<T: 'static> LocalKey<Cell<T>> {
    pub fn set(&'static self, value: T) {
        if self.is_empty() { self.fill(Cell::new(value)) } else { self.with(|cell| cell.set(value)) }
    }
    pub fn get(&'static self) -> T where T: Copy { self.with(|cell| cell.get()) }
    pub fn take(&'static self) -> T where T: Default { self.with(|cell| cell.take()) }
    pub fn replace(&'static self, value: T) -> T { self.with(|cell| cell.replace(value)) }
}

impl<T: 'static> LocalKey<RefCell<T>> {
    pub fn with_borrow<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> R { self.with(|cell| f(&cell.borrow())) }
    pub fn with_borrow_mut<F: FnOnce(&mut T) -> R, R>(&'static self, f: F) -> R {
        self.with(|cell| f(&mut cell.borrow_mut()))
    }
    pub fn set(&'static self, value: T) {
        if self.is_empty() { self.fill(RefCell::new(value)) } else { self.with(|cell| *cell.borrow_mut() = value) }
    }
    pub fn take(&'static self) -> T where T: Default { self.with(|cell| cell.take()) }
    pub fn replace(&'static self, value: T) -> T { self.with(|cell| cell.replace(value)) }
}

impl<T: 'static> fmt::Debug for LocalKey<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.debug_struct("LocalKey").finish_non_exhaustive() }
}
