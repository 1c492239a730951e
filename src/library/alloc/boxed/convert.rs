// Conversions to and from boxes, and downcasting.

use super::cast;
use crate::alloc::alloc::Allocator;
use crate::alloc::borrow::Cow;
use crate::alloc::macros::conversions;
use crate::core::any::Any;
use crate::core::error::Error;
use crate::core::panicking::require;
use crate::core::pin::Pin;
use crate::core::{fmt, intrinsics};

#[impls_of(From)]
conversions! {
    [T] |value: T| -> Box<T> { Box::new(value) }
    [T: ?Sized, A: Allocator + 'static] |boxed: Box<T, A>| -> Pin<Box<T, A>> { Box::into_pin(boxed) }
    [T: Clone] |items: &[T]| -> Box<[T]> { items.to_vec().into_boxed_slice() }
    [T: Clone] |items: &mut [T]| -> Box<[T]> { items.to_vec().into_boxed_slice() }
    [T: Clone] |items: Cow<'_, [T]>| -> Box<[T]> { items.into_owned().into_boxed_slice() }
    [T, const N: usize] |items: [T; N]| -> Box<[T]> { Box::<[T; N]>::new(items) }
    [T, A: Allocator] |items: Vec<T, A>| -> Box<[T], A> { items.into_boxed_slice() }
    [] |text: &str| -> Box<str> { String::from(text).into_boxed_str() }
    [] |text: &mut str| -> Box<str> { String::from(&*text).into_boxed_str() }
    [] |text: Cow<'_, str>| -> Box<str> { text.into_owned().into_boxed_str() }
    [] |text: String| -> Box<str> { text.into_boxed_str() }
    [A: Allocator] |text: Box<str, A>| -> Box<[u8], A> {
        let (raw, alloc) = intrinsics::box_into_raw(text);
        unsafe { intrinsics::box_from_raw(raw as *mut [u8], alloc) }
    }
    ['a, E: Error + 'a] |error: E| -> Box<dyn Error + 'a> { Box::<E>::new(error) }
    ['a] |text: String| -> Box<dyn Error + 'a> { Box::new(StringError(text)) }
    ['a] |text: &str| -> Box<dyn Error + 'a> { Box::new(StringError(String::from(text))) }
    ['a] |text: Cow<'_, str>| -> Box<dyn Error + 'a> { Box::new(StringError(text.into_owned())) }
    ['a, E: Error + Send + Sync + 'a] |error: E| -> Box<dyn Error + Send + Sync + 'a> { Box::<E>::new(error) }
    ['a] |text: String| -> Box<dyn Error + Send + Sync + 'a> { Box::new(StringError(text)) }
    ['a] |text: &str| -> Box<dyn Error + Send + Sync + 'a> { Box::new(StringError(String::from(text))) }
    ['a] |text: Cow<'_, str>| -> Box<dyn Error + Send + Sync + 'a> { Box::new(StringError(text.into_owned())) }
}

struct StringError(String);

impl Error for StringError {}

impl fmt::Display for StringError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Display::fmt(&self.0, f) }
}

impl fmt::Debug for StringError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Debug::fmt(&self.0, f) }
}

impl<T, const N: usize> TryFrom<Box<[T]>> for Box<[T; N]> {
    type Error = Box<[T]>;
    fn try_from(items: Box<[T]>) -> Result<Self, Box<[T]>> {
        if items.len() == N { Ok(unsafe { cast(items) }) } else { Err(items) }
    }
}

impl<T, const N: usize> TryFrom<Vec<T>> for Box<[T; N]> {
    type Error = Vec<T>;
    fn try_from(items: Vec<T>) -> Result<Self, Vec<T>> {
        if items.len() == N { Ok(unsafe { cast(items.into_boxed_slice()) }) } else { Err(items) }
    }
}

impl<I> FromIterator<I> for Box<[I]> {
    fn from_iter<T: IntoIterator<Item = I>>(iter: T) -> Self { Vec::from_iter(iter).into_boxed_slice() }
}

macro_rules! collect_text {
    ($([$($generics:tt)*] $piece:ty;)*) => {$(
        impl<$($generics)*> FromIterator<$piece> for Box<str> {
            fn from_iter<I: IntoIterator<Item = $piece>>(iter: I) -> Self { String::from_iter(iter).into_boxed_str() }
        }
    )*};
}

#[impls_of(FromIterator)]
collect_text! { [] char; ['a] &'a char; ['a] &'a str; [] String; [A: Allocator] Box<str, A>; ['a] Cow<'a, str>; }

macro_rules! downcast_any {
    () => {
        pub fn downcast<T: Any>(self) -> Result<Box<T, A>, Self> {
            if (*self).is::<T>() { Ok(unsafe { cast(self) }) } else { Err(self) }
        }
        #[unstable(feature = "downcast_unchecked")]
        pub unsafe fn downcast_unchecked<T: Any>(self) -> Box<T, A> {
            require!((*self).is::<T>(), "`downcast_unchecked` needs the box to hold a value of the type asked for");
            unsafe { cast(self) }
        }
    };
}

impl<A: Allocator> Box<dyn Any, A> { downcast_any!(); }
impl<A: Allocator> Box<dyn Any + Send, A> { downcast_any!(); }
impl<A: Allocator> Box<dyn Any + Send + Sync, A> { downcast_any!(); }

macro_rules! downcast_error {
    () => {
        pub fn downcast<T: Error + 'static>(self: Box<Self>) -> Result<Box<T>, Box<Self>> {
            if (*self).is::<T>() { Ok(unsafe { cast(self) }) } else { Err(self) }
        }
    };
}

impl dyn Error { downcast_error!(); }
impl dyn Error + Send { downcast_error!(); }
impl dyn Error + Send + Sync { downcast_error!(); }
