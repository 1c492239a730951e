// Formatting addresses, and the length or vtable that a wide pointer carries.

use super::formatter::{ALTERNATE, ZERO_PAD};
use super::{Debug, Formatter, Pointer, Result, num};
use crate::core::marker::FnPtr;
use crate::core::{intrinsics, ptr};

struct Address(usize);

impl Debug for Address {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let (flags, width) = (f.flags, f.width);
        if f.alternate() {
            f.flags |= ZERO_PAD;
            if let None = width { f.width = Some(18) }
        }
        f.flags |= ALTERNATE;
        let result = num::in_radix(true, self.0 as u128, 16, false, f);
        (f.flags, f.width) = (flags, width);
        result
    }
}

#[derive(Debug)]
struct DynMetadata(Address);

impl<T: ?Sized> Pointer for *const T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let address = Address(*self as *const () as usize);
        if intrinsics::size_of::<Self>() == intrinsics::size_of::<usize>() { return Debug::fmt(&address, f) }
        let words = self as *const Self as *const *const ();
        let metadata = intrinsics::address(unsafe { intrinsics::read(intrinsics::add(words, 1)) });
        let vtable = DynMetadata(Address(metadata));
        let shown: &dyn Debug = if intrinsics::has_vtable::<T>() { &vtable } else { &metadata };
        f.debug_struct("Pointer").field("addr", &address).field("metadata", shown).finish()
    }
}

macro_rules! as_const_pointer {
    ($($name:ident for $t:ty),*) => {$(
        impl<T: ?Sized> $name for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result { <*const T as Pointer>::fmt(&(&raw const **self), f) }
        }
    )*};
}

#[impls_of(Pointer, Debug)]
as_const_pointer!(Pointer for *mut T, Pointer for &T, Pointer for &mut T, Debug for *const T, Debug for *mut T);

impl<F: FnPtr> Pointer for F {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { Debug::fmt(&Address(ptr::function_address(*self)), f) }
}

impl<F: FnPtr> Debug for F {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { Pointer::fmt(self, f) }
}
