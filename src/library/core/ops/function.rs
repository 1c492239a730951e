// The call operator. The compiler implements it for closures, functions and function pointers.

use crate::core::marker::Tuple;

#[fundamental]
#[must_use = "closures are lazy and do nothing unless called"]
pub trait FnOnce<Args: Tuple> {
    type Output;
    #[unstable(feature = "fn_traits")]
    extern "rust-call" fn call_once(self, args: Args) -> Self::Output;
}

#[fundamental]
#[must_use = "closures are lazy and do nothing unless called"]
pub trait FnMut<Args: Tuple>: FnOnce<Args> {
    #[unstable(feature = "fn_traits")]
    extern "rust-call" fn call_mut(&mut self, args: Args) -> Self::Output;
}

#[fundamental]
#[must_use = "closures are lazy and do nothing unless called"]
pub trait Fn<Args: Tuple>: FnMut<Args> {
    #[unstable(feature = "fn_traits")]
    extern "rust-call" fn call(&self, args: Args) -> Self::Output;
}

impl<A: Tuple, F: ?Sized + Fn<A>> Fn<A> for &F {
    extern "rust-call" fn call(&self, args: A) -> F::Output { <F as Fn<A>>::call(*self, args) }
}

impl<A: Tuple, F: ?Sized + Fn<A>> FnMut<A> for &F {
    extern "rust-call" fn call_mut(&mut self, args: A) -> F::Output { <F as Fn<A>>::call(*self, args) }
}

impl<A: Tuple, F: ?Sized + Fn<A>> FnOnce<A> for &F {
    type Output = F::Output;
    extern "rust-call" fn call_once(self, args: A) -> F::Output { <F as Fn<A>>::call(self, args) }
}

impl<A: Tuple, F: ?Sized + FnMut<A>> FnMut<A> for &mut F {
    extern "rust-call" fn call_mut(&mut self, args: A) -> F::Output { <F as FnMut<A>>::call_mut(&mut **self, args) }
}

impl<A: Tuple, F: ?Sized + FnMut<A>> FnOnce<A> for &mut F {
    type Output = F::Output;
    extern "rust-call" fn call_once(self, args: A) -> F::Output { <F as FnMut<A>>::call_mut(self, args) }
}
