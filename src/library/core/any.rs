// Telling types apart at run time.

use crate::core::hash::{Hash, Hasher};
use crate::core::{fmt, intrinsics};

pub trait Any: 'static {
    fn type_id(&self) -> TypeId;
}

impl<T: 'static + ?Sized> Any for T {
    fn type_id(&self) -> TypeId { TypeId::of::<T>() }
}

macro_rules! downcasts {
    () => {
        pub fn is<T: Any>(&self) -> bool { Any::type_id(self).0 == intrinsics::type_id::<T>() }
        pub fn downcast_ref<T: Any>(&self) -> Option<&T> {
            if self.is::<T>() { Some(unsafe { &*(self as *const Self as *const T) }) } else { None }
        }
        pub fn downcast_mut<T: Any>(&mut self) -> Option<&mut T> {
            if Self::is::<T>(self) { Some(unsafe { &mut *(self as *mut Self as *mut T) }) } else { None }
        }
    };
}

impl dyn Any { downcasts!(); }
impl dyn Any + Send { downcasts!(); }
impl dyn Any + Send + Sync { downcasts!(); }

impl fmt::Debug for dyn Any {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str("Any { .. }") }
}

impl fmt::Debug for dyn Any + Send {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str("Any { .. }") }
}

impl fmt::Debug for dyn Any + Send + Sync {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str("Any { .. }") }
}

/// Rust's is 16 bytes. The first word is enough here.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct TypeId(pub(crate) u64, u64);

impl TypeId {
    #[must_use]
    pub const fn of<T: ?Sized + 'static>() -> TypeId { TypeId(intrinsics::type_id::<T>(), 0) }
}

impl Hash for TypeId {
    fn hash<H: Hasher>(&self, state: &mut H) { state.write_u64(self.0) }
}

impl fmt::Debug for TypeId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let scattered = (self.0 as u128 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15_f39c_c060_5ced_c835);
        write!(f, "TypeId({scattered:#034x})")
    }
}

#[must_use]
pub const fn type_name<T: ?Sized>() -> &'static str { intrinsics::type_name::<T>() }

#[must_use]
pub const fn type_name_of_val<T: ?Sized>(_val: &T) -> &'static str { intrinsics::type_name::<T>() }
