// Comparing raw pointers and function pointers.

use super::function_address;
use crate::core::cmp::Ordering;
use crate::core::intrinsics;
use crate::core::marker::FnPtr;

macro_rules! raw_pointer_traits {
    ($($t:ty),*) => {$(
        impl<T: ?Sized> Eq for $t {}
        impl<T: ?Sized> PartialEq for $t {
            fn eq(&self, other: &Self) -> bool { *self == *other }
        }
        impl<T: ?Sized> PartialOrd for $t {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(Ord::cmp(self, other)) }
        }
        impl<T: ?Sized> Ord for $t {
            fn cmp(&self, other: &Self) -> Ordering {
                if *self < *other {
                    Ordering::Less
                } else if *self == *other {
                    Ordering::Equal
                } else {
                    Ordering::Greater
                }
            }
        }
        impl<T> Default for $t {
            fn default() -> Self { intrinsics::without_provenance::<T>(0) }
        }
    )*};
}

#[impls_of(PartialEq, Eq, PartialOrd, Ord, Default)]
raw_pointer_traits!(*const T, *mut T);

impl<F: FnPtr> Eq for F {}

impl<F: FnPtr> PartialEq for F {
    fn eq(&self, other: &F) -> bool { function_address(*self) == function_address(*other) }
}

impl<F: FnPtr> PartialOrd for F {
    fn partial_cmp(&self, other: &F) -> Option<Ordering> { Some(Ord::cmp(self, other)) }
}

impl<F: FnPtr> Ord for F {
    fn cmp(&self, other: &F) -> Ordering { Ord::cmp(&function_address(*self), &function_address(*other)) }
}
