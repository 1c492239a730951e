// `Wrapping` and `Saturating`: integers whose operators never overflow.

use crate::core::fmt::{self, Binary, Debug, Display, Formatter, LowerHex, Octal, UpperHex};
use crate::core::intrinsics;
use crate::core::ops::*;

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
#[type_path = "core::num::wrapping"]
pub struct Wrapping<T>(pub T);

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
#[type_path = "core::num::saturating"]
pub struct Saturating<T>(pub T);

/// The operations that the wrappers need, so that each operator has one impl and not one for every integer type.
#[unstable(feature = "integer_internals")]
pub trait Integer: Copy + BitAnd<Output = Self> + BitOr<Output = Self> + BitXor<Output = Self> + Not<Output = Self> {
    const ZERO: Self;
    fn wrapping_add(self, rhs: Self) -> Self;
    fn wrapping_sub(self, rhs: Self) -> Self;
    fn wrapping_mul(self, rhs: Self) -> Self;
    fn wrapping_div(self, rhs: Self) -> Self;
    fn wrapping_rem(self, rhs: Self) -> Self;
    fn saturating_add(self, rhs: Self) -> Self;
    fn saturating_sub(self, rhs: Self) -> Self;
    fn saturating_mul(self, rhs: Self) -> Self;
    fn saturating_div(self, rhs: Self) -> Self;
    fn strict_rem(self, rhs: Self) -> Self;
}

macro_rules! integers {
    ($($t:ident)*) => {$(
        impl Integer for $t {
            const ZERO: $t = 0;
            integers!($t: wrapping_add wrapping_sub wrapping_mul wrapping_div wrapping_rem saturating_add saturating_sub
                saturating_mul saturating_div strict_rem);
        }
    )*};
    ($t:ident: $($method:ident)*) => {$(fn $method(self, rhs: $t) -> $t { <$t>::$method(self, rhs) })*};
}

#[impls_of(Integer)]
integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! operator {
    ($name:ident $method:ident $assign:ident $assign_method:ident, $wrapping:ident $saturating:ident) => {
        operator!(Wrapping: $name $method $assign $assign_method $wrapping);
        operator!(Saturating: $name $method $assign $assign_method $saturating);
    };
    ($wrapper:ident: $name:ident $method:ident $assign:ident $assign_method:ident $operation:ident) => {
        operator!($wrapper $name $method $operation: $wrapper<T>, $wrapper<T>; $wrapper<T>, &$wrapper<T>;
            &$wrapper<T>, $wrapper<T>; &$wrapper<T>, &$wrapper<T>;);
        impl<T: Integer> $assign for $wrapper<T> {
            fn $assign_method(&mut self, rhs: Self) { self.0 = T::$operation(self.0, rhs.0) }
        }
        impl<T: Integer> $assign<&$wrapper<T>> for $wrapper<T> {
            fn $assign_method(&mut self, rhs: &Self) { self.0 = T::$operation(self.0, rhs.0) }
        }
        impl<T: Integer> $assign<T> for $wrapper<T> {
            fn $assign_method(&mut self, rhs: T) { self.0 = T::$operation(self.0, rhs) }
        }
        impl<T: Integer> $assign<&T> for $wrapper<T> {
            fn $assign_method(&mut self, rhs: &T) { self.0 = T::$operation(self.0, *rhs) }
        }
    };
    ($wrapper:ident $name:ident $method:ident $operation:ident: $($left:ty, $right:ty;)*) => {$(
        impl<T: Integer> $name<$right> for $left {
            type Output = $wrapper<T>;
            fn $method(self, rhs: $right) -> $wrapper<T> { $wrapper(T::$operation(self.0, rhs.0)) }
        }
    )*};
}

#[impls_of(Add, AddAssign)]
operator!(Add add AddAssign add_assign, wrapping_add saturating_add);
#[impls_of(Sub, SubAssign)]
operator!(Sub sub SubAssign sub_assign, wrapping_sub saturating_sub);
#[impls_of(Mul, MulAssign)]
operator!(Mul mul MulAssign mul_assign, wrapping_mul saturating_mul);
#[impls_of(Div, DivAssign)]
operator!(Div div DivAssign div_assign, wrapping_div saturating_div);
#[impls_of(Rem, RemAssign)]
operator!(Rem rem RemAssign rem_assign, wrapping_rem strict_rem);
#[impls_of(BitAnd, BitAndAssign)]
operator!(BitAnd bitand BitAndAssign bitand_assign, bitand bitand);
#[impls_of(BitOr, BitOrAssign)]
operator!(BitOr bitor BitOrAssign bitor_assign, bitor bitor);
#[impls_of(BitXor, BitXorAssign)]
operator!(BitXor bitxor BitXorAssign bitxor_assign, bitxor bitxor);

macro_rules! shift {
    ($name:ident $method:ident $assign:ident $assign_method:ident $operation:ident) => {
        shift!($name $method $assign $assign_method $operation, usize);
        shift!($name $method $assign $assign_method $operation, &usize);
    };
    ($name:ident $method:ident $assign:ident $assign_method:ident $operation:ident, $by:ty) => {
        impl<T: Integer> $name<$by> for Wrapping<T> {
            type Output = Wrapping<T>;
            fn $method(self, by: $by) -> Wrapping<T> { Wrapping(intrinsics::$operation(self.0, (by % 128) as u32)) }
        }
        impl<T: Integer> $name<$by> for &Wrapping<T> {
            type Output = Wrapping<T>;
            fn $method(self, by: $by) -> Wrapping<T> { $name::$method(*self, by) }
        }
        impl<T: Integer> $assign<$by> for Wrapping<T> {
            fn $assign_method(&mut self, by: $by) { *self = $name::$method(*self, by) }
        }
    };
}

#[impls_of(Shl, ShlAssign)]
shift!(Shl shl ShlAssign shl_assign wrapping_shl);
#[impls_of(Shr, ShrAssign)]
shift!(Shr shr ShrAssign shr_assign wrapping_shr);

macro_rules! unary {
    ($($name:ident $method:ident $wrapper:ident<T $(: $bound:ident)?> |$x:ident| $result:expr;)*) => {$(
        impl<T: Integer $(+ $bound)?> $name for $wrapper<T> {
            type Output = $wrapper<T>;
            fn $method(self) -> $wrapper<T> { let $x = self.0; $wrapper($result) }
        }
        impl<T: Integer $(+ $bound)?> $name for &$wrapper<T> {
            type Output = $wrapper<T>;
            fn $method(self) -> $wrapper<T> { $name::$method(*self) }
        }
    )*};
}

#[impls_of(Not, Neg)]
unary! {
    Not not Wrapping<T> |x| !x;
    Not not Saturating<T> |x| !x;
    Neg neg Wrapping<T> |x| T::wrapping_sub(T::ZERO, x);
    Neg neg Saturating<T: Neg> |x| T::saturating_sub(T::ZERO, x);
}

macro_rules! formats {
    ($($name:ident)*) => {$(
        impl<T: $name> $name for Wrapping<T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { <T as $name>::fmt(&self.0, f) }
        }
        impl<T: $name> $name for Saturating<T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { <T as $name>::fmt(&self.0, f) }
        }
    )*};
}

#[impls_of(Debug, Display, Binary, Octal, LowerHex, UpperHex)]
formats!(Debug Display Binary Octal LowerHex UpperHex);

macro_rules! saturating_methods {
    ($t:ident) => {
        pub const MIN: Self = Saturating(<$t>::MIN);
        pub const MAX: Self = Saturating(<$t>::MAX);
        pub const BITS: u32 = <$t>::BITS;
        pub const fn pow(self, exp: u32) -> Self { Saturating(self.0.saturating_pow(exp)) }
        pub const fn rotate_left(self, n: u32) -> Self { Saturating(self.0.rotate_left(n)) }
        pub const fn rotate_right(self, n: u32) -> Self { Saturating(self.0.rotate_right(n)) }
        pub const fn swap_bytes(self) -> Self { Saturating(self.0.swap_bytes()) }
        pub const fn reverse_bits(self) -> Self { Saturating(self.0.reverse_bits()) }
        pub const fn to_be(self) -> Self { self.swap_bytes() }
        pub const fn to_le(self) -> Self { self }
        pub const fn from_be(x: Self) -> Self { x.swap_bytes() }
        pub const fn from_le(x: Self) -> Self { x }
        pub const fn count_ones(self) -> u32 { self.0.count_ones() }
        pub const fn count_zeros(self) -> u32 { self.0.count_zeros() }
        pub const fn leading_zeros(self) -> u32 { self.0.leading_zeros() }
        pub const fn trailing_zeros(self) -> u32 { self.0.trailing_zeros() }
    };
    (unsigned $t:ident) => {
        saturating_methods!($t);
        pub const fn is_power_of_two(self) -> bool { self.0.is_power_of_two() }
    };
    (signed $t:ident) => {
        saturating_methods!($t);
        pub const fn abs(self) -> Self { Saturating(self.0.saturating_abs()) }
        pub const fn signum(self) -> Self { Saturating(self.0.signum()) }
        pub const fn is_positive(self) -> bool { self.0 > 0 }
        pub const fn is_negative(self) -> bool { self.0 < 0 }
    };
}

impl Saturating<u8> { saturating_methods!(unsigned u8); }
impl Saturating<i8> { saturating_methods!(signed i8); }
impl Saturating<u16> { saturating_methods!(unsigned u16); }
impl Saturating<i16> { saturating_methods!(signed i16); }
impl Saturating<u32> { saturating_methods!(unsigned u32); }
impl Saturating<i32> { saturating_methods!(signed i32); }
impl Saturating<u64> { saturating_methods!(unsigned u64); }
impl Saturating<i64> { saturating_methods!(signed i64); }
impl Saturating<u128> { saturating_methods!(unsigned u128); }
impl Saturating<i128> { saturating_methods!(signed i128); }
impl Saturating<usize> { saturating_methods!(unsigned usize); }
impl Saturating<isize> { saturating_methods!(signed isize); }
