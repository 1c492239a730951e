// Traits and types that state a property of a type, and have no behaviour.

use crate::core::cmp::Ordering;
use crate::core::{fmt, intrinsics};

#[fundamental]
#[on_unimplemented(
    message = "the size for values of type `{Self}` cannot be known at compilation time",
    label = "doesn't have a size known at compile-time"
)]
pub trait Sized {}

#[unstable(feature = "unsize")]
pub trait Unsize<T: ?Sized> {}

#[unstable(feature = "tuple_trait")]
#[on_unimplemented(message = "`{Self}` is not a tuple")]
pub trait Tuple {}

#[unstable(feature = "fn_ptr_trait")]
pub trait FnPtr: Copy {}

pub trait Copy: Clone {}

#[on_unimplemented(
    message = "`{Self}` cannot be sent between threads safely",
    label = "`{Self}` cannot be sent between threads safely"
)]
pub unsafe auto trait Send {}

impl<T: ?Sized> !Send for *const T {}
impl<T: ?Sized> !Send for *mut T {}
unsafe impl<T: Sync + ?Sized> Send for &T {}

#[on_unimplemented(
    message = "`{Self}` cannot be shared between threads safely",
    label = "`{Self}` cannot be shared between threads safely"
)]
pub unsafe auto trait Sync {}

impl<T: ?Sized> !Sync for *const T {}
impl<T: ?Sized> !Sync for *mut T {}

#[on_unimplemented(message = "`{Self}` cannot be unpinned", note = "pin it first, with `Box::pin` or the `pin!` macro")]
pub auto trait Unpin {}

impl<T: ?Sized> Unpin for &T {}
impl<T: ?Sized> Unpin for &mut T {}
impl<T: ?Sized> Unpin for *const T {}
impl<T: ?Sized> Unpin for *mut T {}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PhantomPinned;

impl !Unpin for PhantomPinned {}

pub struct PhantomData<T: ?Sized>;

unsafe impl<T: Send + ?Sized> Send for PhantomData<T> {}
unsafe impl<T: Sync + ?Sized> Sync for PhantomData<T> {}
impl<T: Unpin + ?Sized> Unpin for PhantomData<T> {}
impl<T: ?Sized> Copy for PhantomData<T> {}
impl<T: ?Sized> Eq for PhantomData<T> {}

impl<T: ?Sized> Clone for PhantomData<T> {
    fn clone(&self) -> Self { PhantomData }
}

impl<T: ?Sized> Default for PhantomData<T> {
    fn default() -> Self { PhantomData }
}

impl<T: ?Sized> PartialEq for PhantomData<T> {
    fn eq(&self, _: &Self) -> bool { true }
}

impl<T: ?Sized> PartialOrd for PhantomData<T> {
    fn partial_cmp(&self, _: &Self) -> Option<Ordering> { Some(Ordering::Equal) }
}

impl<T: ?Sized> Ord for PhantomData<T> {
    fn cmp(&self, _: &Self) -> Ordering { Ordering::Equal }
}

impl<T: ?Sized> fmt::Debug for PhantomData<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "PhantomData<{}>", intrinsics::type_name::<T>())
    }
}
