// ThinBox: one pointer wide, with the length or vtable stored in the word before the value.

use crate::alloc::alloc::{AllocError, Global, Layout, free_in, handle_alloc_error, try_allocate_in};
use crate::core::error::Error;
use crate::core::marker::{PhantomData, Unsize};
use crate::core::ops::{Deref, DerefMut};
use crate::core::ptr::NonNull;
use crate::core::{fmt, intrinsics};

#[unstable(feature = "thin_box")]
pub struct ThinBox<T: ?Sized> {
    ptr: NonNull<u8>,
    owns: PhantomData<T>,
    // The stored metadata was made for exactly this `T`.
    invariant: PhantomData<fn(&T) -> &T>,
}

unsafe impl<T: ?Sized + Send> Send for ThinBox<T> {}
unsafe impl<T: ?Sized + Sync> Sync for ThinBox<T> {}

/// The second word of a wide pointer. It is typed as a pointer so that a vtable keeps its provenance.
type Metadata = *const ();

const fn is_wide<T: ?Sized>() -> bool { intrinsics::size_of::<*const T>() > 8 }

/// The layout of the whole block, and where in it the value starts.
fn block_for<T: ?Sized>(value: Layout) -> (Layout, usize) {
    let header = if is_wide::<T>() { Layout::new::<Metadata>() } else { Layout::new::<()>() };
    header.extend(value).unwrap()
}

/// Rust keeps the header of a zero-sized value in static memory. These blocks stand in for that.
static mut STATIC_HEADERS: *mut StaticHeader = intrinsics::without_provenance(0);

struct StaticHeader {
    types: (u64, u64),
    value: *mut u8,
    next: *mut StaticHeader,
}

impl<T: ?Sized> ThinBox<T> {
    /// Moves `value` into a new block. `model` points to it, as a `T`.
    unsafe fn try_place<V>(value: V, model: *const T) -> Result<ThinBox<T>, AllocError> {
        let (layout, offset) = block_for::<T>(Layout::new::<V>());
        unsafe {
            let place = if is_wide::<T>() && intrinsics::size_of::<V>() == 0 {
                static_place((intrinsics::type_id::<T>(), intrinsics::type_id::<V>()), layout, offset)
            } else {
                let start = try_allocate_in(&Global, layout.size(), layout.align(), false);
                if start.is_null() {
                    return Err(AllocError);
                }
                start.add(offset)
            };
            if is_wide::<T>() {
                let words = &raw const model as *const Metadata;
                (place as *mut Metadata).sub(1).write(words.add(1).read());
            }
            (place as *mut V).write(value);
            Ok(ThinBox { ptr: NonNull { pointer: place }, owns: PhantomData, invariant: PhantomData })
        }
    }

    fn value(&self) -> *mut T {
        let place = self.ptr.pointer as Metadata;
        unsafe {
            let words = [place, if is_wide::<T>() { (place as *const Metadata).sub(1).read() } else { place }];
            (&raw const words as *const *mut T).read()
        }
    }

    #[unstable(feature = "thin_box")]
    pub fn new_unsize<V: Unsize<T>>(value: V) -> ThinBox<T> {
        let model: *const T = intrinsics::without_provenance::<V>(intrinsics::align_of::<V>());
        match unsafe { ThinBox::try_place(value, model) } {
            Ok(boxed) => boxed,
            Err(_) => handle_alloc_error(block_for::<T>(Layout::new::<V>()).0),
        }
    }
}

unsafe fn static_place(types: (u64, u64), layout: Layout, offset: usize) -> *mut u8 {
    unsafe {
        let mut known = STATIC_HEADERS;
        while !known.is_null() {
            if (*known).types == types {
                return (*known).value;
            }
            known = (*known).next;
        }
        let value = intrinsics::system_alloc(layout.size(), layout.align(), false).add(offset);
        let entry = intrinsics::system_alloc(size_of::<StaticHeader>(), 8, false) as *mut StaticHeader;
        entry.write(StaticHeader { types, value, next: STATIC_HEADERS });
        STATIC_HEADERS = entry;
        value
    }
}

impl<T> ThinBox<T> {
    #[unstable(feature = "thin_box")]
    pub fn new(value: T) -> ThinBox<T> {
        match ThinBox::try_new(value) {
            Ok(boxed) => boxed,
            Err(_) => handle_alloc_error(Layout::new::<T>()),
        }
    }
    #[unstable(feature = "thin_box")]
    pub fn try_new(value: T) -> Result<ThinBox<T>, AllocError> {
        unsafe { ThinBox::try_place(value, intrinsics::without_provenance::<T>(0)) }
    }
}

/// Frees the block even when the value's destructor panics.
struct FreeOnDrop(*mut u8, Layout);

impl Drop for FreeOnDrop {
    fn drop(&mut self) { unsafe { free_in(&Global, self.0, self.1.size(), self.1.align()) } }
}

impl<T: ?Sized> Drop for ThinBox<T> {
    fn drop(&mut self) {
        unsafe {
            let value = self.value();
            let value_layout = Layout::for_value_raw(value);
            let (layout, offset) = block_for::<T>(value_layout);
            let start = (value as *mut u8).sub(offset);
            let _block = if value_layout.size() == 0 { None } else { Some(FreeOnDrop(start, layout)) };
            intrinsics::drop_in_place(value);
        }
    }
}

impl<T: ?Sized> Deref for ThinBox<T> {
    type Target = T;
    fn deref(&self) -> &T { unsafe { &*self.value() } }
}

impl<T: ?Sized> DerefMut for ThinBox<T> {
    fn deref_mut(&mut self) -> &mut T { unsafe { &mut *self.value() } }
}

impl<T: ?Sized + fmt::Debug> fmt::Debug for ThinBox<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Debug::fmt(&**self, f) }
}

impl<T: ?Sized + fmt::Display> fmt::Display for ThinBox<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Display::fmt(&**self, f) }
}

impl<T: ?Sized + Error> Error for ThinBox<T> {
    fn source(&self) -> Option<&(dyn Error + 'static)> { T::source(self) }
}
