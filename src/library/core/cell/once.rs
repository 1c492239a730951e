// Cells that are written once.

use super::UnsafeCell;
use crate::core::fmt;
use crate::core::mem;
use crate::core::ops::{Deref, DerefMut};

pub struct OnceCell<T> {
    inner: UnsafeCell<Option<T>>,
}

impl<T> !Sync for OnceCell<T> {}

impl<T> OnceCell<T> {
    #[must_use]
    pub const fn new() -> OnceCell<T> { OnceCell { inner: UnsafeCell::new(None) } }
    pub fn get(&self) -> Option<&T> { unsafe { &*self.inner.get() }.as_ref() }
    pub fn get_mut(&mut self) -> Option<&mut T> { self.inner.value.as_mut() }
    pub fn set(&self, value: T) -> Result<(), T> {
        if self.get().is_some() {
            return Err(value);
        }
        unsafe { *self.inner.get() = Some(value) };
        Ok(())
    }
    pub fn get_or_init<F: FnOnce() -> T>(&self, f: F) -> &T {
        if self.get().is_none() && self.set(f()).is_err() {
            panic!("reentrant init");
        }
        self.get().unwrap()
    }
    pub const fn into_inner(self) -> Option<T> { self.inner.value }
    pub fn take(&mut self) -> Option<T> { self.inner.value.take() }
}

impl<T> Default for OnceCell<T> {
    fn default() -> Self { OnceCell::new() }
}

impl<T: Clone> Clone for OnceCell<T> {
    fn clone(&self) -> Self { OnceCell { inner: UnsafeCell::new(self.get().cloned()) } }
}

impl<T> From<T> for OnceCell<T> {
    fn from(value: T) -> Self { OnceCell { inner: UnsafeCell::new(Some(value)) } }
}

impl<T: PartialEq> PartialEq for OnceCell<T> {
    fn eq(&self, other: &Self) -> bool { self.get() == other.get() }
}

impl<T: Eq> Eq for OnceCell<T> {}

impl<T: fmt::Debug> fmt::Debug for OnceCell<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { debug_once("OnceCell", self.get(), f) }
}

pub(crate) fn debug_once<T: fmt::Debug>(name: &str, value: Option<&T>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    match value {
        Some(value) => f.debug_tuple(name).field(value).finish(),
        None => f.debug_tuple(name).field(&format_args!("<uninit>")).finish(),
    }
}

enum State<T, F> {
    Waiting(F),
    Ready(T),
    Poisoned,
}

#[type_path = "core::cell::lazy"]
pub struct LazyCell<T, F = fn() -> T> {
    state: UnsafeCell<State<T, F>>,
}

impl<T, F: FnOnce() -> T> LazyCell<T, F> {
    pub const fn new(f: F) -> LazyCell<T, F> { LazyCell { state: UnsafeCell::new(State::Waiting(f)) } }
    /// `name` is the type that the reader used: LazyLock is built on this one.
    pub(crate) fn force_as(&self, name: &str) -> &T {
        if LazyCell::get(self).is_none() {
            let State::Waiting(init) = mem::replace(unsafe { &mut *self.state.get() }, State::Poisoned) else {
                panic!("{name} instance has previously been poisoned")
            };
            let value = init();
            unsafe { self.state.get().write(State::Ready(value)) };
        }
        LazyCell::get(self).unwrap()
    }
    pub fn force(this: &LazyCell<T, F>) -> &T { this.force_as("LazyCell") }
    pub fn force_mut(this: &mut LazyCell<T, F>) -> &mut T {
        LazyCell::force(this);
        LazyCell::get_mut(this).unwrap()
    }
}

impl<T, F> LazyCell<T, F> {
    pub fn get(this: &LazyCell<T, F>) -> Option<&T> {
        if let State::Ready(value) = unsafe { &*this.state.get() } { Some(value) } else { None }
    }
    pub fn get_mut(this: &mut LazyCell<T, F>) -> Option<&mut T> {
        if let State::Ready(value) = &mut this.state.value { Some(value) } else { None }
    }
}

impl<T, F: FnOnce() -> T> Deref for LazyCell<T, F> {
    type Target = T;
    fn deref(&self) -> &T { LazyCell::force(self) }
}

impl<T, F: FnOnce() -> T> DerefMut for LazyCell<T, F> {
    fn deref_mut(&mut self) -> &mut T { LazyCell::force_mut(self) }
}

impl<T: Default> Default for LazyCell<T> {
    fn default() -> Self { LazyCell::<T>::new(T::default) }
}

impl<T: fmt::Debug, F> fmt::Debug for LazyCell<T, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { debug_once("LazyCell", LazyCell::get(self), f) }
}
