// Rc and its Weak: shared ownership on one thread.

use crate::alloc::counted::vocabulary::*;
use crate::core::any::Any;

pub struct Rc<T: ?Sized> {
    ptr: NonNull<RcInner<T>>,
    owns: PhantomData<RcInner<T>>,
}

pub struct Weak<T: ?Sized> {
    ptr: NonNull<RcInner<T>>,
}

impl<T: ?Sized> !Send for Rc<T> {}
impl<T: ?Sized> !Sync for Rc<T> {}
impl<T: ?Sized> !Send for Weak<T> {}
impl<T: ?Sized> !Sync for Weak<T> {}
impl<T: ?Sized> Unpin for Rc<T> {}
impl<T: ?Sized + RefUnwindSafe> UnwindSafe for Rc<T> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<Rc<U>> for Rc<T> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<Weak<U>> for Weak<T> {}

impl<T> Rc<T> { sized_methods!(Rc); }
impl<T> Rc<[T]> { slice_methods!(Rc); }
impl<T: ?Sized> Rc<T> { pointer_methods!(Rc); }
impl<T: ?Sized> Weak<T> { weak_methods!(Rc); }

impl<T> Weak<T> {
    #[must_use]
    pub const fn new() -> Weak<T> { Weak { ptr: NonNull { pointer: intrinsics::without_provenance(DANGLING) } } }
}

impl<T> Rc<MaybeUninit<T>> {
    pub unsafe fn assume_init(self) -> Rc<T> { unsafe { Rc::from_raw(Rc::into_raw(self) as *const T) } }
}

impl<T> Rc<[MaybeUninit<T>]> {
    pub unsafe fn assume_init(self) -> Rc<[T]> { unsafe { Rc::from_raw(Rc::into_raw(self) as *const [T]) } }
}

impl Rc<dyn Any> {
    pub fn downcast<T: Any>(self) -> Result<Rc<T>, Self> {
        if (*self).is::<T>() { Ok(unsafe { Rc::from_raw(Rc::into_raw(self) as *const T) }) } else { Err(self) }
    }
}

#[impls_of(Deref, Clone, Drop)]
ownership_traits!(Rc);
#[impls_of(PartialEq, Eq, PartialOrd, Ord, Hash, AsRef, Borrow, Display, Pointer, Debug)]
value_traits!(Rc);
#[impls_of(Default, FromIterator, TryFrom, From)]
construction_traits!(Rc);
