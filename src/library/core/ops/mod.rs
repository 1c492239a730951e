// The traits behind operators and other syntax.

mod arith;
mod control_flow;
mod function;
mod primitives;
mod range;

pub use self::arith::*;
pub use self::control_flow::{ControlFlow, FromResidual, Residual, Try};
pub use self::function::{Fn, FnMut, FnOnce};
pub use self::range::{Bound, Range, RangeBounds, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive};

use crate::core::marker::Unsize;
use crate::core::pin::Pin;
use crate::core::ptr::NonNull;

macro_rules! dispatchable {
    ($($from:ty => $to:ty),*) => {$(impl<T: ?Sized + Unsize<U>, U: ?Sized> DispatchFromDyn<$to> for $from {})*};
}

#[type_path = "core::ops::drop"]
pub trait Drop {
    fn drop(&mut self);
}

#[type_path = "core::ops::deref"]
pub trait Deref {
    type Target: ?Sized;
    #[must_use]
    fn deref(&self) -> &Self::Target;
}

#[type_path = "core::ops::deref"]
pub trait DerefMut: Deref {
    fn deref_mut(&mut self) -> &mut Self::Target;
}

impl<T: ?Sized> Deref for &T {
    type Target = T;
    fn deref(&self) -> &T { *self }
}

impl<T: ?Sized> Deref for &mut T {
    type Target = T;
    fn deref(&self) -> &T { &**self }
}

impl<T: ?Sized> DerefMut for &mut T {
    fn deref_mut(&mut self) -> &mut T { &mut **self }
}

#[type_path = "core::ops::index"]
#[on_unimplemented(
    message = "the type `{Self}` cannot be indexed by `{Idx}`",
    label = "`{Self}` cannot be indexed by `{Idx}`"
)]
pub trait Index<Idx: ?Sized> {
    type Output: ?Sized;
    fn index(&self, index: Idx) -> &Self::Output;
}

#[type_path = "core::ops::index"]
#[on_unimplemented(
    message = "the type `{Self}` cannot be mutably indexed by `{Idx}`",
    label = "`{Self}` cannot be mutably indexed by `{Idx}`"
)]
pub trait IndexMut<Idx: ?Sized>: Index<Idx> {
    fn index_mut(&mut self, index: Idx) -> &mut Self::Output;
}

#[unstable(feature = "arbitrary_self_types")]
pub trait Receiver {
    type Target: ?Sized;
}

impl<P: ?Sized + Deref> Receiver for P { type Target = P::Target; }

#[unstable(feature = "dispatch_from_dyn")]
pub trait DispatchFromDyn<T> {}

#[impls_of(DispatchFromDyn)]
dispatchable!(&T => &U, &mut T => &mut U, *const T => *const U, *mut T => *mut U, NonNull<T> => NonNull<U>, Box<T> => Box<U>);

impl<P: DispatchFromDyn<Q>, Q> DispatchFromDyn<Pin<Q>> for Pin<P> {}

#[unstable(feature = "coerce_unsized")]
pub trait CoerceUnsized<T: ?Sized> {}

impl<'a, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<&'a mut U> for &'a mut T {}
impl<'a, 'b: 'a, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<&'a U> for &'b mut T {}
impl<'a, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<*mut U> for &'a mut T {}
impl<'a, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<*const U> for &'a mut T {}
impl<'a, 'b: 'a, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<&'a U> for &'b T {}
impl<'a, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<*const U> for &'a T {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<*mut U> for *mut T {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<*const U> for *mut T {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<*const U> for *const T {}
