// The second word of a wide pointer: a slice's length, or a trait object's vtable.

use super::NonNull;
use crate::core::alloc::Layout;
use crate::core::cmp::Ordering;
use crate::core::fmt::{self, Debug, Formatter};
use crate::core::hash::{Hash, Hasher};
use crate::core::intrinsics;
use crate::core::marker::PhantomData;

/// The compiler implements this for every type.
#[unstable(feature = "ptr_metadata")]
pub trait Pointee {
    type Metadata: Debug + Copy + Send + Sync + Ord + Hash + Unpin;
}

#[unstable(feature = "ptr_metadata")]
pub trait Thin: Pointee<Metadata = ()> {}

impl<T: ?Sized + Pointee<Metadata = ()>> Thin for T {}

#[repr(C)]
struct Parts<M> {
    address: *const (),
    metadata: M,
}

#[unstable(feature = "ptr_metadata")]
pub const fn metadata<T: ?Sized>(ptr: *const T) -> <T as Pointee>::Metadata {
    unsafe { intrinsics::transmute_unchecked::<*const T, Parts<<T as Pointee>::Metadata>>(ptr).metadata }
}

#[unstable(feature = "ptr_metadata")]
pub const fn from_raw_parts<T: ?Sized>(data_pointer: *const impl Sized, metadata: <T as Pointee>::Metadata) -> *const T {
    unsafe { intrinsics::transmute_unchecked(Parts { address: data_pointer as *const (), metadata }) }
}

#[unstable(feature = "ptr_metadata")]
pub const fn from_raw_parts_mut<T: ?Sized>(data_pointer: *mut impl Sized, metadata: <T as Pointee>::Metadata) -> *mut T {
    from_raw_parts::<T>(data_pointer as *const (), metadata) as *mut T
}

impl<T: ?Sized> *const T {
    #[unstable(feature = "ptr_metadata")]
    pub const fn to_raw_parts(self) -> (*const (), <T as Pointee>::Metadata) { (self.cast(), metadata(self)) }
}

impl<T: ?Sized> *mut T {
    #[unstable(feature = "ptr_metadata")]
    pub const fn to_raw_parts(self) -> (*mut (), <T as Pointee>::Metadata) { (self.cast(), metadata::<T>(self)) }
}

impl<T: ?Sized> NonNull<T> {
    #[unstable(feature = "ptr_metadata")]
    pub const fn to_raw_parts(self) -> (NonNull<()>, <T as Pointee>::Metadata) { (self.cast(), metadata(self.pointer)) }

    #[unstable(feature = "ptr_metadata")]
    pub const fn from_raw_parts(data_pointer: NonNull<impl Sized>, metadata: <T as Pointee>::Metadata) -> NonNull<T> {
        NonNull { pointer: from_raw_parts::<T>(data_pointer.pointer, metadata) }
    }
}

#[unstable(feature = "ptr_metadata")]
pub struct DynMetadata<Dyn: ?Sized> {
    vtable: NonNull<()>,
    describes: PhantomData<Dyn>,
}

impl<Dyn: ?Sized> DynMetadata<Dyn> {
    pub fn size_of(self) -> usize { unsafe { intrinsics::size_of_val(self.pointer()) } }
    pub fn align_of(self) -> usize { unsafe { intrinsics::align_of_val(self.pointer()) } }
    pub fn layout(self) -> Layout { unsafe { Layout::from_size_align_unchecked(self.size_of(), self.align_of()) } }

    fn pointer(self) -> *const Dyn {
        unsafe { intrinsics::transmute_unchecked(Parts { address: super::null(), metadata: self }) }
    }
}

unsafe impl<Dyn: ?Sized> Send for DynMetadata<Dyn> {}
unsafe impl<Dyn: ?Sized> Sync for DynMetadata<Dyn> {}
impl<Dyn: ?Sized> Unpin for DynMetadata<Dyn> {}
impl<Dyn: ?Sized> Copy for DynMetadata<Dyn> {}
impl<Dyn: ?Sized> Eq for DynMetadata<Dyn> {}

impl<Dyn: ?Sized> Clone for DynMetadata<Dyn> {
    fn clone(&self) -> Self { *self }
}

impl<Dyn: ?Sized> PartialEq for DynMetadata<Dyn> {
    fn eq(&self, other: &Self) -> bool { self.vtable == other.vtable }
}

impl<Dyn: ?Sized> PartialOrd for DynMetadata<Dyn> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(Ord::cmp(self, other)) }
}

impl<Dyn: ?Sized> Ord for DynMetadata<Dyn> {
    fn cmp(&self, other: &Self) -> Ordering { Ord::cmp(&self.vtable, &other.vtable) }
}

impl<Dyn: ?Sized> Hash for DynMetadata<Dyn> {
    fn hash<H: Hasher>(&self, state: &mut H) { self.vtable.hash(state) }
}

impl<Dyn: ?Sized> Debug for DynMetadata<Dyn> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_tuple("DynMetadata").field(&self.vtable).finish() }
}
