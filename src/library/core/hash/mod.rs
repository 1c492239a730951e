// The hashing traits, and `Hash` for the built-in types.

use crate::core::fmt;
use crate::core::intrinsics::{self, slice_from_parts};
use crate::core::marker::{FnPtr, PhantomData};
use crate::core::mem::Discriminant;
use crate::core::ptr::NonNull;

mod sip;

pub use self::sip::SipHasher;

pub trait Hash {
    fn hash<H: Hasher>(&self, state: &mut H);
    fn hash_slice<H: Hasher>(data: &[Self], state: &mut H) where Self: Sized {
        for item in data {
            Self::hash(item, state);
        }
    }
}

pub trait Hasher {
    #[must_use]
    fn finish(&self) -> u64;
    fn write(&mut self, bytes: &[u8]);
    fn write_u8(&mut self, i: u8) { self.write(&[i]) }
    fn write_u16(&mut self, i: u16) { self.write(&i.to_ne_bytes()) }
    fn write_u32(&mut self, i: u32) { self.write(&i.to_ne_bytes()) }
    fn write_u64(&mut self, i: u64) { self.write(&i.to_ne_bytes()) }
    fn write_u128(&mut self, i: u128) { self.write(&i.to_ne_bytes()) }
    fn write_usize(&mut self, i: usize) { self.write(&i.to_ne_bytes()) }
    fn write_i8(&mut self, i: i8) { self.write_u8(i as u8) }
    fn write_i16(&mut self, i: i16) { self.write_u16(i as u16) }
    fn write_i32(&mut self, i: i32) { self.write_u32(i as u32) }
    fn write_i64(&mut self, i: i64) { self.write_u64(i as u64) }
    fn write_i128(&mut self, i: i128) { self.write_u128(i as u128) }
    fn write_isize(&mut self, i: isize) { self.write_usize(i as usize) }
}

/// The methods of a pointer that hashes through the hasher it points to.
macro_rules! forward_hasher {
    () => {
        fn finish(&self) -> u64 { (**self).finish() }
        crate::core::hash::forward_hasher!(write &[u8], write_u8 u8, write_u16 u16, write_u32 u32, write_u64 u64,
            write_u128 u128, write_usize usize, write_i8 i8, write_i16 i16, write_i32 i32, write_i64 i64,
            write_i128 i128, write_isize isize);
    };
    ($($method:ident $type:ty),+) => { $(fn $method(&mut self, value: $type) { (**self).$method(value) })+ };
}
pub(crate) use forward_hasher;

impl<H: Hasher + ?Sized> Hasher for &mut H { forward_hasher!(); }

pub trait BuildHasher {
    type Hasher: Hasher;
    fn build_hasher(&self) -> Self::Hasher;
    fn hash_one<T: Hash>(&self, x: T) -> u64 where Self: Sized {
        let mut hasher = self.build_hasher();
        T::hash(&x, &mut hasher);
        hasher.finish()
    }
}

pub struct BuildHasherDefault<H>(PhantomData<fn() -> H>);

impl<H> BuildHasherDefault<H> {
    pub const fn new() -> Self { BuildHasherDefault(PhantomData) }
}

impl<H: Default + Hasher> BuildHasher for BuildHasherDefault<H> {
    type Hasher = H;
    fn build_hasher(&self) -> H { H::default() }
}

impl<H> Clone for BuildHasherDefault<H> {
    fn clone(&self) -> Self { Self::new() }
}

impl<H> Default for BuildHasherDefault<H> {
    fn default() -> Self { Self::new() }
}

impl<H> PartialEq for BuildHasherDefault<H> {
    fn eq(&self, _: &Self) -> bool { true }
}

impl<H> Eq for BuildHasherDefault<H> {}

impl<H> fmt::Debug for BuildHasherDefault<H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str("BuildHasherDefault") }
}

macro_rules! hash_integers {
    ($($type:ident $write:ident),*) => {$(
        impl Hash for $type {
            fn hash<H: Hasher>(&self, state: &mut H) { state.$write(*self) }
            fn hash_slice<H: Hasher>(data: &[$type], state: &mut H) {
                state.write(unsafe { &*slice_from_parts(data.as_ptr() as *const u8, size_of_val(data)) })
            }
        }
    )*};
}

#[impls_of(Hash)]
hash_integers!(u8 write_u8, u16 write_u16, u32 write_u32, u64 write_u64, u128 write_u128, usize write_usize,
    i8 write_i8, i16 write_i16, i32 write_i32, i64 write_i64, i128 write_i128, isize write_isize);

macro_rules! hashes {
    ($([$($generics:tt)*] $type:ty => |$this:pat_param, $state:pat_param| $body:expr;)*) => {$(
        impl<$($generics)*> Hash for $type {
            fn hash<S: Hasher>(&self, state: &mut S) {
                let $this = self;
                let $state = state;
                $body
            }
        }
    )*};
}

#[impls_of(Hash)]
hashes! {
    [] bool => |this, state| state.write_u8(*this as u8);
    [] char => |this, state| state.write_u32(*this as u32);
    [] () => |_, _| ();
    [] ! => |_, _| ();
    [T: ?Sized] PhantomData<T> => |_, _| ();
    [] str => |this, state| {
        state.write(this.as_bytes());
        state.write_u8(0xff)
    };
    [T: Hash] [T] => |this, state| {
        state.write_usize(this.len());
        T::hash_slice(this, state)
    };
    [T: Hash, const N: usize] [T; N] => |this, state| <[T]>::hash(this, state);
    [T: Hash + ?Sized] &T => |this, state| T::hash(*this, state);
    [T: Hash + ?Sized] &mut T => |this, state| T::hash(&**this, state);
    [T: ?Sized] *const T => |this, state| hash_pointer(*this, state);
    [T: ?Sized] *mut T => |this, state| hash_pointer(*this as *const T, state);
    [T: ?Sized] NonNull<T> => |this, state| hash_pointer(this.pointer, state);
    [F: FnPtr] F => |this, state| hash_pointer(unsafe { *(this as *const F as *const *const ()) }, state);
    [T] Discriminant<T> => |this, state| state.write_isize(this.0);
}

fn hash_pointer<T: ?Sized, H: Hasher>(pointer: *const T, state: &mut H) {
    state.write_usize(intrinsics::address(pointer));
    if size_of::<*const T>() > 8 {
        state.write_usize(intrinsics::address(unsafe { *(&raw const pointer as *const *const ()).add(1) }));
    }
}

macro_rules! hash_tuples {
    () => {};
    ($first:ident $($rest:ident)*) => {
        impl<$first: Hash, $($rest: Hash),*> Hash for ($first, $($rest),*) {
            fn hash<S: Hasher>(&self, state: &mut S) {
                let ($first, $($rest),*) = self;
                Hash::hash($first, state);
                $(Hash::hash($rest, state);)*
            }
        }
        hash_tuples!($($rest)*);
    };
}

#[impls_of(Hash)]
hash_tuples!(A B C D E F G H I J K L);
