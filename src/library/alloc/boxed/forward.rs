// The traits that a Box has because its contents have them.

use crate::alloc::alloc::{Allocator, Layout};
use crate::alloc::clone::CloneToUninit;
use crate::alloc::vec;
use crate::core::alloc::{Block, forward_allocator};
use crate::core::borrow::{Borrow, BorrowMut};
use crate::core::cmp::Ordering;
use crate::core::error::Error;
use crate::core::future::Future;
use crate::core::hash::{Hash, Hasher, forward_hasher};
use crate::core::iter::FusedIterator;
use crate::core::marker::{Tuple, Unsize};
use crate::core::ops::{CoerceUnsized, Deref, DerefMut};
use crate::core::pin::Pin;
use crate::core::ptr::NonNull;
use crate::core::task::{Context, Poll};
use crate::core::{fmt, slice};

impl<T: ?Sized + Unsize<U>, U: ?Sized, A: Allocator> CoerceUnsized<Box<U, A>> for Box<T, A> {}
impl<T: ?Sized, A: Allocator> Unpin for Box<T, A> {}

impl<T: ?Sized, A: Allocator> Deref for Box<T, A> {
    type Target = T;
    fn deref(&self) -> &T { &**self }
}

impl<T: ?Sized, A: Allocator> DerefMut for Box<T, A> {
    fn deref_mut(&mut self) -> &mut T { &mut **self }
}

impl<T: ?Sized, A: Allocator> AsRef<T> for Box<T, A> {
    fn as_ref(&self) -> &T { &**self }
}

impl<T: ?Sized, A: Allocator> AsMut<T> for Box<T, A> {
    fn as_mut(&mut self) -> &mut T { &mut **self }
}

impl<T: ?Sized, A: Allocator> Borrow<T> for Box<T, A> {
    fn borrow(&self) -> &T { &**self }
}

impl<T: ?Sized, A: Allocator> BorrowMut<T> for Box<T, A> {
    fn borrow_mut(&mut self) -> &mut T { &mut **self }
}

impl<T: Clone, A: Allocator + Clone> Clone for Box<T, A> {
    // The new block is allocated before the value is cloned, which an allocator can observe.
    fn clone(&self) -> Self {
        let mut copy = Box::<T, A>::new_uninit_in(self.1.clone());
        unsafe {
            T::clone_to_uninit(self, &raw mut *copy as *mut u8);
            copy.assume_init()
        }
    }
    fn clone_from(&mut self, source: &Self) { (**self).clone_from(&**source) }
}

impl<T: Clone, A: Allocator + Clone> Clone for Box<[T], A> {
    fn clone(&self) -> Self { self.to_vec_in(self.1.clone()).into_boxed_slice() }
    fn clone_from(&mut self, source: &Self) {
        if self.len() == source.len() { self.clone_from_slice(source) } else { *self = source.clone() }
    }
}

impl Clone for Box<str> {
    fn clone(&self) -> Self { String::from(&**self).into_boxed_str() }
}

impl<T: Default> Default for Box<T> {
    fn default() -> Self { Box::write(Box::<T>::new_uninit(), T::default()) }
}

impl<T> Default for Box<[T]> {
    fn default() -> Self { Box::<[T; 0]>::new([]) }
}

impl Default for Box<str> {
    fn default() -> Self { String::new().into_boxed_str() }
}

impl<T: ?Sized> Default for Pin<Box<T>> where Box<T>: Default {
    fn default() -> Self { Pin { __pointer: <Box<T> as Default>::default() } }
}

impl<T: ?Sized + PartialEq, A: Allocator> PartialEq for Box<T, A> {
    fn eq(&self, other: &Self) -> bool { T::eq(self, other) }
    fn ne(&self, other: &Self) -> bool { T::ne(self, other) }
}

impl<T: ?Sized + Eq, A: Allocator> Eq for Box<T, A> {}

impl<T: ?Sized + PartialOrd, A: Allocator> PartialOrd for Box<T, A> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { T::partial_cmp(self, other) }
    fn lt(&self, other: &Self) -> bool { T::lt(self, other) }
    fn le(&self, other: &Self) -> bool { T::le(self, other) }
    fn gt(&self, other: &Self) -> bool { T::gt(self, other) }
    fn ge(&self, other: &Self) -> bool { T::ge(self, other) }
}

impl<T: ?Sized + Ord, A: Allocator> Ord for Box<T, A> {
    fn cmp(&self, other: &Self) -> Ordering { T::cmp(self, other) }
}

impl<T: ?Sized + Hash, A: Allocator> Hash for Box<T, A> {
    fn hash<H: Hasher>(&self, state: &mut H) { T::hash(self, state) }
}

impl<T: ?Sized + Hasher, A: Allocator> Hasher for Box<T, A> { forward_hasher!(); }
unsafe impl<T: ?Sized + Allocator, A: Allocator> Allocator for Box<T, A> { forward_allocator!(); }

impl<T: ?Sized + fmt::Display, A: Allocator> fmt::Display for Box<T, A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Display::fmt(&**self, f) }
}

impl<T: ?Sized + fmt::Debug, A: Allocator> fmt::Debug for Box<T, A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Debug::fmt(&**self, f) }
}

impl<T: ?Sized, A: Allocator> fmt::Pointer for Box<T, A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Pointer::fmt(&&raw const **self, f) }
}

impl<E: Error> Error for Box<E> {
    fn cause(&self) -> Option<&dyn Error> { E::cause(self) }
    fn source(&self) -> Option<&(dyn Error + 'static)> { E::source(self) }
}

impl<Args: Tuple, F: FnOnce<Args> + ?Sized, A: Allocator> FnOnce<Args> for Box<F, A> {
    type Output = <F as FnOnce<Args>>::Output;
    extern "rust-call" fn call_once(self, args: Args) -> Self::Output { <F as FnOnce<Args>>::call_once(*self, args) }
}

impl<Args: Tuple, F: FnMut<Args> + ?Sized, A: Allocator> FnMut<Args> for Box<F, A> {
    extern "rust-call" fn call_mut(&mut self, args: Args) -> Self::Output { <F as FnMut<Args>>::call_mut(&mut **self, args) }
}

impl<Args: Tuple, F: Fn<Args> + ?Sized, A: Allocator> Fn<Args> for Box<F, A> {
    extern "rust-call" fn call(&self, args: Args) -> Self::Output { <F as Fn<Args>>::call(&**self, args) }
}

impl<F: ?Sized + Future + Unpin, A: Allocator> Future for Box<F, A> {
    type Output = F::Output;
    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<F::Output> {
        F::poll(Pin { __pointer: &mut **self.__pointer }, cx)
    }
}

impl<I: Iterator + ?Sized, A: Allocator> Iterator for Box<I, A> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> { I::next(&mut **self) }
    fn size_hint(&self) -> (usize, Option<usize>) { I::size_hint(&**self) }
    fn nth(&mut self, n: usize) -> Option<I::Item> { I::nth(&mut **self, n) }
}

impl<I: DoubleEndedIterator + ?Sized, A: Allocator> DoubleEndedIterator for Box<I, A> {
    fn next_back(&mut self) -> Option<I::Item> { I::next_back(&mut **self) }
    fn nth_back(&mut self, n: usize) -> Option<I::Item> { I::nth_back(&mut **self, n) }
}

impl<I: ExactSizeIterator + ?Sized, A: Allocator> ExactSizeIterator for Box<I, A> {
    fn len(&self) -> usize { I::len(&**self) }
}

impl<I: FusedIterator + ?Sized, A: Allocator> FusedIterator for Box<I, A> {}

impl<I, A: Allocator> IntoIterator for Box<[I], A> {
    type Item = I;
    type IntoIter = vec::IntoIter<I, A>;
    fn into_iter(self) -> vec::IntoIter<I, A> { <[I]>::into_vec(self).into_iter() }
}

impl<'a, I, A: Allocator> IntoIterator for &'a Box<[I], A> {
    type Item = &'a I;
    type IntoIter = slice::Iter<'a, I>;
    fn into_iter(self) -> slice::Iter<'a, I> { self.iter() }
}

impl<'a, I, A: Allocator> IntoIterator for &'a mut Box<[I], A> {
    type Item = &'a mut I;
    type IntoIter = slice::IterMut<'a, I>;
    fn into_iter(self) -> slice::IterMut<'a, I> { self.iter_mut() }
}
