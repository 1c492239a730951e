// Adding or multiplying all that an iterator yields.

use crate::core::num::{Saturating, Wrapping};

#[on_unimplemented(
    message = "a value of type `{Self}` cannot be made by summing an iterator over elements of type `{A}`",
    label = "value of type `{Self}` cannot be made by summing a `std::iter::Iterator<Item={A}>`"
)]
pub trait Sum<A = Self>: Sized {
    fn sum<I: Iterator<Item = A>>(iter: I) -> Self;
}

#[on_unimplemented(
    message = "a value of type `{Self}` cannot be made by multiplying all elements of type `{A}` from an iterator",
    label = "value of type `{Self}` cannot be made by multiplying all elements from a `std::iter::Iterator<Item={A}>`"
)]
pub trait Product<A = Self>: Sized {
    fn product<I: Iterator<Item = A>>(iter: I) -> Self;
}

macro_rules! accumulate {
    ($name:ident $method:ident $op:tt, $integer:expr, $float:expr) => {
        accumulate!($name $method $op, $integer => u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
        accumulate!($name $method $op, $float => f32, f64);
        accumulate!($name $method $op, Wrapping($integer) => Wrapping<u8>, Wrapping<u16>, Wrapping<u32>, Wrapping<u64>,
            Wrapping<u128>, Wrapping<usize>, Wrapping<i8>, Wrapping<i16>, Wrapping<i32>, Wrapping<i64>, Wrapping<i128>,
            Wrapping<isize>);
        accumulate!($name $method $op, Saturating($integer) => Saturating<u8>, Saturating<u16>, Saturating<u32>,
            Saturating<u64>, Saturating<u128>, Saturating<usize>);
    };
    ($name:ident $method:ident $op:tt, $identity:expr => $($t:ty),*) => {$(
        impl $name for $t {
            fn $method<I: Iterator<Item = $t>>(mut iter: I) -> $t {
                let mut total: $t = $identity;
                while let Some(item) = iter.next() { total = total $op item }
                total
            }
        }
        impl<'a> $name<&'a $t> for $t {
            fn $method<I: Iterator<Item = &'a $t>>(mut iter: I) -> $t {
                let mut total: $t = $identity;
                while let Some(item) = iter.next() { total = total $op *item }
                total
            }
        }
    )*};
}

#[impls_of(Sum)]
accumulate!(Sum sum +, 0, -0.0);
#[impls_of(Product)]
accumulate!(Product product *, 1, 1.0);
