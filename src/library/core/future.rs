// The `Future` trait and the simplest futures.

use crate::core::fmt;
use crate::core::marker::PhantomData;
use crate::core::ops::DerefMut;
use crate::core::pin::Pin;
use crate::core::task::{Context, Poll};

#[must_use = "futures do nothing unless you `.await` or poll them"]
#[on_unimplemented(message = "`{Self}` is not a future", label = "`{Self}` is not a future")]
#[type_path = "core::future::future"]
pub trait Future {
    type Output;
    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output>;
}

impl<F: ?Sized + Future + Unpin> Future for &mut F {
    type Output = F::Output;
    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<F::Output> {
        F::poll(Pin { __pointer: &mut **self.__pointer }, cx)
    }
}

impl<P: DerefMut> Future for Pin<P> where P::Target: Future {
    type Output = <P::Target as Future>::Output;
    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output> {
        <P::Target as Future>::poll(Pin::<P>::as_mut(self.__pointer), cx)
    }
}

#[on_unimplemented(message = "`{Self}` is not a future", label = "`{Self}` is not a future")]
pub trait IntoFuture {
    type Output;
    type IntoFuture: Future<Output = Self::Output>;
    fn into_future(self) -> Self::IntoFuture;
}

impl<F: Future> IntoFuture for F {
    type Output = F::Output;
    type IntoFuture = F;
    fn into_future(self) -> F { self }
}

#[derive(Debug, Clone)]
#[must_use = "futures do nothing unless you `.await` or poll them"]
#[type_path = "core::future::ready"]
pub struct Ready<T>(Option<T>);

pub fn ready<T>(t: T) -> Ready<T> { Ready(Some(t)) }

impl<T> Ready<T> {
    #[must_use]
    pub fn into_inner(self) -> T { self.0.expect("Called `into_inner()` on `Ready` after completion") }
}

impl<T> Unpin for Ready<T> {}

impl<T> Future for Ready<T> {
    type Output = T;
    fn poll(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<T> {
        Poll::Ready(self.__pointer.0.take().expect("`Ready` polled after completion"))
    }
}

#[must_use = "futures do nothing unless you `.await` or poll them"]
#[type_path = "core::future::pending"]
pub struct Pending<T>(PhantomData<fn() -> T>);

pub fn pending<T>() -> Pending<T> { Pending(PhantomData) }

impl<T> Future for Pending<T> {
    type Output = T;
    fn poll(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<T> { Poll::Pending }
}

impl<T> Clone for Pending<T> {
    fn clone(&self) -> Self { pending() }
}

impl<T> fmt::Debug for Pending<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str("Pending") }
}

#[must_use = "futures do nothing unless you `.await` or poll them"]
#[type_path = "core::future::poll_fn"]
pub struct PollFn<F>(F);

pub fn poll_fn<T, F: FnMut(&mut Context<'_>) -> Poll<T>>(f: F) -> PollFn<F> { PollFn(f) }

impl<T, F: FnMut(&mut Context<'_>) -> Poll<T>> Future for PollFn<F> {
    type Output = T;
    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<T> { (self.__pointer.0)(cx) }
}

impl<F> fmt::Debug for PollFn<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str("PollFn") }
}
