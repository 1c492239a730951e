// Arc and its Weak: shared ownership that may cross threads.

use crate::alloc::counted::vocabulary::*;
use crate::core::any::Any;
use crate::core::error::Error;

pub struct Arc<T: ?Sized> {
    ptr: NonNull<RcInner<T>>,
    owns: PhantomData<RcInner<T>>,
}

pub struct Weak<T: ?Sized> {
    ptr: NonNull<RcInner<T>>,
}

unsafe impl<T: ?Sized + Sync + Send> Send for Arc<T> {}
unsafe impl<T: ?Sized + Sync + Send> Sync for Arc<T> {}
unsafe impl<T: ?Sized + Sync + Send> Send for Weak<T> {}
unsafe impl<T: ?Sized + Sync + Send> Sync for Weak<T> {}
impl<T: ?Sized> Unpin for Arc<T> {}
impl<T: ?Sized + RefUnwindSafe> UnwindSafe for Arc<T> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<Arc<U>> for Arc<T> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<Weak<U>> for Weak<T> {}

impl<T> Arc<T> { sized_methods!(Arc); }
impl<T> Arc<[T]> { slice_methods!(Arc); }
impl<T: ?Sized> Arc<T> { pointer_methods!(Arc); }
impl<T: ?Sized> Weak<T> { weak_methods!(Arc); }

impl<T> Weak<T> {
    #[must_use]
    pub const fn new() -> Weak<T> { Weak { ptr: NonNull { pointer: intrinsics::without_provenance(DANGLING) } } }
}

impl<T> Arc<MaybeUninit<T>> {
    pub unsafe fn assume_init(self) -> Arc<T> { unsafe { Arc::from_raw(Arc::into_raw(self) as *const T) } }
}

impl<T> Arc<[MaybeUninit<T>]> {
    pub unsafe fn assume_init(self) -> Arc<[T]> { unsafe { Arc::from_raw(Arc::into_raw(self) as *const [T]) } }
}

impl Arc<dyn Any + Send + Sync> {
    pub fn downcast<T: Any + Send + Sync>(self) -> Result<Arc<T>, Self> {
        if (*self).is::<T>() { Ok(unsafe { Arc::from_raw(Arc::into_raw(self) as *const T) }) } else { Err(self) }
    }
}

#[impls_of(Deref, Clone, Drop)]
ownership_traits!(Arc);
#[impls_of(PartialEq, Eq, PartialOrd, Ord, Hash, AsRef, Borrow, Display, Pointer, Debug)]
value_traits!(Arc);
#[impls_of(Default, FromIterator, TryFrom, From)]
construction_traits!(Arc);

impl<T: Error + ?Sized> Error for Arc<T> {
    fn source(&self) -> Option<&(dyn Error + 'static)> { T::source(self) }
}
