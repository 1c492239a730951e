// What a future is polled with, and what it answers.

use crate::core::convert::Infallible;
use crate::core::marker::PhantomData;
use crate::core::ops::{ControlFlow, FromResidual, Try};
use crate::core::{fmt, intrinsics};

pub use crate::ready;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[must_use = "this `Poll` may be a `Pending` variant, which should be handled"]
#[type_path = "core::task::poll"]
pub enum Poll<T> {
    Ready(T),
    Pending,
}

impl<T> Poll<T> {
    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> Poll<U> {
        match self {
            Poll::Ready(value) => Poll::Ready(f(value)),
            Poll::Pending => Poll::Pending,
        }
    }
    pub const fn is_ready(&self) -> bool { matches!(self, Poll::Ready(_)) }
    pub const fn is_pending(&self) -> bool { !self.is_ready() }
}

impl<T, E> Poll<Result<T, E>> {
    pub fn map_ok<U, F: FnOnce(T) -> U>(self, f: F) -> Poll<Result<U, E>> { self.map(|result| result.map(f)) }
    pub fn map_err<U, F: FnOnce(E) -> U>(self, f: F) -> Poll<Result<T, U>> { self.map(|result| result.map_err(f)) }
}

impl<T, E> Poll<Option<Result<T, E>>> {
    pub fn map_ok<U, F: FnOnce(T) -> U>(self, f: F) -> Poll<Option<Result<U, E>>> {
        self.map(|next| Some(next?.map(f)))
    }
    pub fn map_err<U, F: FnOnce(E) -> U>(self, f: F) -> Poll<Option<Result<T, U>>> {
        self.map(|next| Some(next?.map_err(f)))
    }
}

impl<T> From<T> for Poll<T> {
    fn from(value: T) -> Poll<T> { Poll::Ready(value) }
}

impl<T, E> Try for Poll<Result<T, E>> {
    type Output = Poll<T>;
    type Residual = Result<Infallible, E>;
    fn from_output(output: Poll<T>) -> Self { output.map(Ok) }
    fn branch(self) -> ControlFlow<Result<Infallible, E>, Poll<T>> {
        match self {
            Poll::Ready(Ok(value)) => ControlFlow::Continue(Poll::Ready(value)),
            Poll::Ready(Err(error)) => ControlFlow::Break(Err(error)),
            Poll::Pending => ControlFlow::Continue(Poll::Pending),
        }
    }
}

impl<T, E, F: From<E>> FromResidual<Result<Infallible, E>> for Poll<Result<T, F>> {
    fn from_residual(residual: Result<Infallible, E>) -> Self { Poll::Ready(FromResidual::from_residual(residual)) }
}

impl<T, E> Try for Poll<Option<Result<T, E>>> {
    type Output = Poll<Option<T>>;
    type Residual = Result<Infallible, E>;
    fn from_output(output: Poll<Option<T>>) -> Self { output.map(|item| item.map(Ok)) }
    fn branch(self) -> ControlFlow<Result<Infallible, E>, Poll<Option<T>>> { self.map(Option::transpose).branch() }
}

impl<T, E, F: From<E>> FromResidual<Result<Infallible, E>> for Poll<Option<Result<T, F>>> {
    fn from_residual(residual: Result<Infallible, E>) -> Self { Poll::Ready(Some(FromResidual::from_residual(residual))) }
}

#[derive(Debug, PartialEq)]
#[type_path = "core::task::wake"]
pub struct RawWaker {
    data: *const (),
    vtable: &'static RawWakerVTable,
}

impl RawWaker {
    #[must_use]
    pub const fn new(data: *const (), vtable: &'static RawWakerVTable) -> RawWaker { RawWaker { data, vtable } }
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[type_path = "core::task::wake"]
pub struct RawWakerVTable {
    clone: unsafe fn(*const ()) -> RawWaker,
    wake: unsafe fn(*const ()),
    wake_by_ref: unsafe fn(*const ()),
    drop: unsafe fn(*const ()),
}

impl RawWakerVTable {
    pub const fn new(
        clone: unsafe fn(*const ()) -> RawWaker, wake: unsafe fn(*const ()), wake_by_ref: unsafe fn(*const ()),
        drop: unsafe fn(*const ()),
    ) -> RawWakerVTable {
        RawWakerVTable { clone, wake, wake_by_ref, drop }
    }
}

#[repr(transparent)]
#[type_path = "core::task::wake"]
pub struct Waker(RawWaker);

unsafe impl Send for Waker {}
unsafe impl Sync for Waker {}

fn do_nothing(_: *const ()) {}
fn clone_noop(data: *const ()) -> RawWaker { RawWaker { data, vtable: &NOOP_VTABLE } }

static NOOP_VTABLE: RawWakerVTable = RawWakerVTable::new(clone_noop, do_nothing, do_nothing, do_nothing);
static NOOP: Waker = Waker(RawWaker { data: intrinsics::without_provenance::<()>(0), vtable: &NOOP_VTABLE });

impl Waker {
    #[must_use]
    pub const unsafe fn new(data: *const (), vtable: &'static RawWakerVTable) -> Waker {
        Waker(RawWaker { data, vtable })
    }
    #[must_use]
    pub const unsafe fn from_raw(waker: RawWaker) -> Waker { Waker(waker) }
    #[must_use]
    pub const fn noop() -> &'static Waker { &NOOP }
    pub fn wake(self) {
        let (wake, data) = (self.0.vtable.wake, self.0.data);
        intrinsics::forget(self);
        unsafe { wake(data) }
    }
    pub fn wake_by_ref(&self) { unsafe { (self.0.vtable.wake_by_ref)(self.0.data) } }
    #[must_use]
    pub fn will_wake(&self, other: &Waker) -> bool { self.0 == other.0 }
    #[must_use]
    pub fn data(&self) -> *const () { self.0.data }
    #[must_use]
    pub fn vtable(&self) -> &'static RawWakerVTable { self.0.vtable }
}

impl Clone for Waker {
    fn clone(&self) -> Waker { Waker(unsafe { (self.0.vtable.clone)(self.0.data) }) }
}

impl Drop for Waker {
    fn drop(&mut self) { unsafe { (self.0.vtable.drop)(self.0.data) } }
}

impl fmt::Debug for Waker {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Waker").field("data", &self.0.data).field("vtable", &&raw const *self.0.vtable).finish()
    }
}

#[type_path = "core::task::wake"]
pub struct Context<'a> {
    waker: &'a Waker,
    // Invariant in `'a`, and neither Send nor Sync.
    marker: PhantomData<*mut &'a ()>,
}

impl<'a> Context<'a> {
    #[must_use]
    pub const fn from_waker(waker: &'a Waker) -> Context<'a> { Context { waker, marker: PhantomData } }
    #[must_use]
    pub const fn waker(&self) -> &'a Waker { self.waker }
}

impl fmt::Debug for Context<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Context").field("waker", self.waker).finish()
    }
}
