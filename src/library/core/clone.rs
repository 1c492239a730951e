// Explicit duplication, and `Clone` and `Copy` for the primitive types.

pub trait Clone: Sized {
    #[must_use = "cloning is often expensive and is not expected to have side effects"]
    fn clone(&self) -> Self;

    fn clone_from(&mut self, source: &Self) { *self = source.clone() }
}

macro_rules! copied {
    ($($t:tt)*) => {$(
        impl Copy for $t {}
        impl Clone for $t {
            fn clone(&self) -> Self { *self }
        }
    )*};
}

#[impls_of(Copy, Clone)]
copied!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64 bool char !);

impl<T: ?Sized> Copy for &T {}
impl<T: ?Sized> Copy for *const T {}
impl<T: ?Sized> Copy for *mut T {}

impl<T: ?Sized> Clone for &T {
    fn clone(&self) -> Self { *self }
}

impl<T: ?Sized> Clone for *const T {
    fn clone(&self) -> Self { *self }
}

impl<T: ?Sized> Clone for *mut T {
    fn clone(&self) -> Self { *self }
}
