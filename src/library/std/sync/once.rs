// Work that happens once.

use crate::alloc::macros::formats;
use crate::core::cell::once::debug_once;
use crate::core::cell::{Cell, LazyCell, OnceCell};
use crate::core::fmt::Debug;
use crate::core::intrinsics::deadlock;
use crate::core::ops::{Deref, DerefMut};
use crate::core::panic::{RefUnwindSafe, UnwindSafe};

#[derive(Clone, Copy)]
#[repr(u32)]
enum Progress {
    Waiting,
    Running,
    Poisoned,
    Done,
}

pub struct Once(Cell<Progress>);

pub const ONCE_INIT: Once = Once::new();

#[derive(Debug)]
pub struct OnceState {
    poisoned: bool,
}

impl OnceState {
    pub fn is_poisoned(&self) -> bool { self.poisoned }
}

/// Records how the work ended, even if it panics.
struct Outcome<'a>(&'a Once, Progress);

impl Drop for Outcome<'_> {
    fn drop(&mut self) { self.0.0.set(self.1) }
}

impl Once {
    #[must_use]
    pub const fn new() -> Once { Once(Cell::new(Progress::Waiting)) }
    pub fn is_completed(&self) -> bool { matches!(self.0.get(), Progress::Done) }
    pub fn call_once<F: FnOnce()>(&self, f: F) {
        self.call_once_force(|state| {
            assert!(!state.poisoned, "Once instance has previously been poisoned");
            f()
        })
    }
    pub fn call_once_force<F: FnOnce(&OnceState)>(&self, f: F) {
        let poisoned = match self.0.get() {
            Progress::Done => return,
            Progress::Running => deadlock("`call_once` is called from inside itself"),
            Progress::Poisoned => true,
            Progress::Waiting => false,
        };
        self.0.set(Progress::Running);
        let mut outcome = Outcome(self, Progress::Poisoned);
        f(&OnceState { poisoned });
        outcome.1 = Progress::Done;
    }
}

#[derive(Clone, PartialEq, Eq)]
#[type_path = "std::sync::once_lock"]
pub struct OnceLock<T>(OnceCell<T>);

impl<T> OnceLock<T> {
    #[must_use]
    pub const fn new() -> OnceLock<T> { OnceLock(OnceCell::new()) }
    pub fn get(&self) -> Option<&T> { self.0.get() }
    pub fn get_mut(&mut self) -> Option<&mut T> { self.0.get_mut() }
    pub fn wait(&self) -> &T { self.get().unwrap_or_else(|| deadlock("no other thread can fill the `OnceLock`")) }
    pub fn set(&self, value: T) -> Result<(), T> { self.0.set(value) }
    pub fn get_or_init<F: FnOnce() -> T>(&self, f: F) -> &T { self.0.get_or_init(f) }
    pub fn into_inner(self) -> Option<T> { self.0.into_inner() }
    pub fn take(&mut self) -> Option<T> { self.0.take() }
}

impl<T> Default for OnceLock<T> {
    fn default() -> Self { OnceLock::new() }
}

impl<T> From<T> for OnceLock<T> {
    fn from(value: T) -> Self { OnceLock(OnceCell::from(value)) }
}

#[type_path = "std::sync::lazy_lock"]
pub struct LazyLock<T, F = fn() -> T>(LazyCell<T, F>);

impl<T, F: FnOnce() -> T> LazyLock<T, F> {
    pub const fn new(f: F) -> LazyLock<T, F> { LazyLock(LazyCell::new(f)) }
    pub fn force(this: &LazyLock<T, F>) -> &T { this.0.force_as("LazyLock") }
    pub fn force_mut(this: &mut LazyLock<T, F>) -> &mut T {
        LazyLock::force(this);
        LazyCell::force_mut(&mut this.0)
    }
}

impl<T, F> LazyLock<T, F> {
    pub fn get(this: &LazyLock<T, F>) -> Option<&T> { LazyCell::get(&this.0) }
    pub fn get_mut(this: &mut LazyLock<T, F>) -> Option<&mut T> { LazyCell::get_mut(&mut this.0) }
}

impl<T, F: FnOnce() -> T> Deref for LazyLock<T, F> {
    type Target = T;
    fn deref(&self) -> &T { LazyLock::force(self) }
}

impl<T, F: FnOnce() -> T> DerefMut for LazyLock<T, F> {
    fn deref_mut(&mut self) -> &mut T { LazyLock::force_mut(self) }
}

impl<T: Default> Default for LazyLock<T> {
    fn default() -> Self { LazyLock(LazyCell::default()) }
}

unsafe impl Sync for Once {}
unsafe impl<T: Sync + Send> Sync for OnceLock<T> {}
unsafe impl<T: Sync + Send, F: Send> Sync for LazyLock<T, F> {}
impl RefUnwindSafe for Once {}
impl<T: RefUnwindSafe + UnwindSafe> RefUnwindSafe for OnceLock<T> {}
impl<T: RefUnwindSafe + UnwindSafe, F: UnwindSafe> RefUnwindSafe for LazyLock<T, F> {}

#[impls_of(Debug)]
formats! { Debug:
    [] Once => |_, f| f.write_str("Once { .. }");
    [T: Debug] OnceLock<T> => |this, f| debug_once("OnceLock", this.get(), f);
    [T: Debug, F] LazyLock<T, F> => |this, f| debug_once("LazyLock", LazyLock::get(this), f);
}
