// Integers known not to be zero, which leaves zero free for `Option`'s `None`.

use super::{IntErrorKind, ParseIntError, TryFromIntError};
use crate::core::fmt::{self, Binary, Debug, Display, Formatter, LowerExp, LowerHex, Octal, UpperExp, UpperHex};
use crate::core::intrinsics;
use crate::core::ops::{BitOr, BitOrAssign, Div, DivAssign, Neg, Rem, RemAssign};
use crate::core::str::FromStr;

#[unstable(feature = "nonzero_internals")]
pub unsafe trait ZeroablePrimitive: Copy {}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
#[valid_range(start = 1)]
pub struct NonZero<T: ZeroablePrimitive>(pub(crate) T);

pub type NonZeroU8 = NonZero<u8>;
pub type NonZeroU16 = NonZero<u16>;
pub type NonZeroU32 = NonZero<u32>;
pub type NonZeroU64 = NonZero<u64>;
pub type NonZeroU128 = NonZero<u128>;
pub type NonZeroUsize = NonZero<usize>;
pub type NonZeroI8 = NonZero<i8>;
pub type NonZeroI16 = NonZero<i16>;
pub type NonZeroI32 = NonZero<i32>;
pub type NonZeroI64 = NonZero<i64>;
pub type NonZeroI128 = NonZero<i128>;
pub type NonZeroIsize = NonZero<isize>;

impl<T: ZeroablePrimitive> NonZero<T> {
    pub const fn new(n: T) -> Option<Self> { if intrinsics::count_ones(n) == 0 { None } else { Some(NonZero(n)) } }
    pub const fn get(self) -> T { self.0 }

    pub const unsafe fn new_unchecked(n: T) -> Self {
        precondition!(intrinsics::count_ones(n) != 0, "NonZero::new_unchecked requires the argument to be non-zero");
        NonZero(n)
    }
}

impl<T: ZeroablePrimitive + BitOr<Output = T>> BitOr for NonZero<T> {
    type Output = Self;
    fn bitor(self, rhs: Self) -> Self { NonZero(self.0 | rhs.0) }
}

impl<T: ZeroablePrimitive + BitOr<Output = T>> BitOr<T> for NonZero<T> {
    type Output = Self;
    fn bitor(self, rhs: T) -> Self { NonZero(self.0 | rhs) }
}

impl<T: ZeroablePrimitive + BitOr<Output = T>> BitOrAssign for NonZero<T> {
    fn bitor_assign(&mut self, rhs: Self) { self.0 = self.0 | rhs.0 }
}

impl<T: ZeroablePrimitive + BitOr<Output = T>> BitOrAssign<T> for NonZero<T> {
    fn bitor_assign(&mut self, rhs: T) { self.0 = self.0 | rhs }
}

macro_rules! formats {
    ($($name:ident)*) => {$(
        impl<T: ZeroablePrimitive + $name> $name for NonZero<T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { <T as $name>::fmt(&self.0, f) }
        }
    )*};
}

macro_rules! conversions {
    ($($t:ident)*) => {$(
        unsafe impl ZeroablePrimitive for $t {}
        impl From<NonZero<$t>> for $t {
            fn from(value: NonZero<$t>) -> $t { value.0 }
        }
        impl TryFrom<$t> for NonZero<$t> {
            type Error = TryFromIntError;
            fn try_from(value: $t) -> Result<Self, TryFromIntError> { NonZero::new(value).ok_or(TryFromIntError(())) }
        }
        impl FromStr for NonZero<$t> {
            type Err = ParseIntError;
            fn from_str(src: &str) -> Result<Self, ParseIntError> {
                NonZero::new(ok!(<$t>::from_str_radix(src, 10))).ok_or(ParseIntError { kind: IntErrorKind::Zero })
            }
        }
    )*};
}

macro_rules! widening {
    ($($source:ident => $($target:ident)*;)*) => {$($(
        impl From<NonZero<$source>> for NonZero<$target> {
            fn from(value: NonZero<$source>) -> Self { NonZero(value.0 as $target) }
        }
    )*)*};
}

macro_rules! narrowing {
    ($($source:ident => $($target:ident)*;)*) => {$($(
        impl TryFrom<NonZero<$source>> for NonZero<$target> {
            type Error = TryFromIntError;
            fn try_from(value: NonZero<$source>) -> Result<Self, TryFromIntError> {
                Ok(NonZero(ok!(<$target>::try_from(value.0))))
            }
        }
    )*)*};
}

macro_rules! as_right_operand {
    ($name:ident $method:ident $op:tt: $($t:ident)*) => {$(
        impl $name<NonZero<$t>> for $t {
            type Output = $t;
            fn $method(self, rhs: NonZero<$t>) -> $t { self $op rhs.0 }
        }
    )*};
    (assigning $name:ident $method:ident $op:tt: $($t:ident)*) => {$(
        impl $name<NonZero<$t>> for $t {
            fn $method(&mut self, rhs: NonZero<$t>) { *self $op rhs.0 }
        }
    )*};
}

macro_rules! ored_into {
    ($($t:ident)*) => {$(
        impl BitOr<NonZero<$t>> for $t {
            type Output = NonZero<$t>;
            fn bitor(self, rhs: NonZero<$t>) -> NonZero<$t> { NonZero(self | rhs.0) }
        }
    )*};
}

impl<T: ZeroablePrimitive + Neg<Output = T>> Neg for NonZero<T> {
    type Output = Self;
    fn neg(self) -> Self { NonZero(-self.0) }
}

impl<T: ZeroablePrimitive + Neg<Output = T>> Neg for &NonZero<T> {
    type Output = NonZero<T>;
    fn neg(self) -> NonZero<T> { -*self }
}

#[impls_of(Debug, Display, Binary, Octal, LowerHex, UpperHex, LowerExp, UpperExp)]
formats!(Debug Display Binary Octal LowerHex UpperHex LowerExp UpperExp);
#[impls_of(ZeroablePrimitive, From, TryFrom, FromStr)]
conversions!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
#[impls_of(From)]
widening_pairs!(widening);
#[impls_of(TryFrom)]
narrowing_pairs!(narrowing);
#[impls_of(BitOr)]
ored_into!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
#[impls_of(Div)]
as_right_operand!(Div div /: u8 u16 u32 u64 u128 usize);
#[impls_of(Rem)]
as_right_operand!(Rem rem %: u8 u16 u32 u64 u128 usize);
#[impls_of(DivAssign)]
as_right_operand!(assigning DivAssign div_assign /=: u8 u16 u32 u64 u128 usize);
#[impls_of(RemAssign)]
as_right_operand!(assigning RemAssign rem_assign %=: u8 u16 u32 u64 u128 usize);

macro_rules! nonzero_methods {
    ($t:ident) => {
        pub const BITS: u32 = <$t>::BITS;
        pub const MAX: Self = NonZero(<$t>::MAX);
        pub const fn leading_zeros(self) -> u32 { self.0.leading_zeros() }
        pub const fn trailing_zeros(self) -> u32 { self.0.trailing_zeros() }
        pub const fn count_ones(self) -> NonZero<u32> { NonZero(self.0.count_ones()) }
        pub const fn checked_mul(self, other: Self) -> Option<Self> { Self::new(some!(self.0.checked_mul(other.0))) }
        pub const fn checked_pow(self, other: u32) -> Option<Self> { Self::new(some!(self.0.checked_pow(other))) }
        pub const fn saturating_mul(self, other: Self) -> Self { NonZero(self.0.saturating_mul(other.0)) }
        pub const fn saturating_pow(self, other: u32) -> Self { NonZero(self.0.saturating_pow(other)) }
    };
    (unsigned $t:ident $signed:ident) => {
        nonzero_methods!($t);
        pub const MIN: Self = NonZero(1);
        pub const fn cast_signed(self) -> NonZero<$signed> { NonZero(self.0 as $signed) }
        pub const fn checked_add(self, other: $t) -> Option<Self> { Self::new(some!(self.0.checked_add(other))) }
        pub const fn saturating_add(self, other: $t) -> Self { NonZero(self.0.saturating_add(other)) }
        pub const fn checked_next_power_of_two(self) -> Option<Self> {
            Self::new(some!(self.0.checked_next_power_of_two()))
        }
        pub const fn is_power_of_two(self) -> bool { self.0.is_power_of_two() }
        pub const fn ilog2(self) -> u32 { self.0.ilog2() }
        pub const fn ilog10(self) -> u32 { self.0.ilog10() }
        pub const fn isqrt(self) -> Self { NonZero(self.0.isqrt()) }
        pub const fn midpoint(self, rhs: Self) -> Self { NonZero(self.0.midpoint(rhs.0)) }
        pub const fn div_ceil(self, rhs: Self) -> Self { NonZero(self.0.div_ceil(rhs.0)) }
    };
    (signed $t:ident $unsigned:ident) => {
        nonzero_methods!($t);
        pub const MIN: Self = NonZero(<$t>::MIN);
        pub const fn cast_unsigned(self) -> NonZero<$unsigned> { NonZero(self.0 as $unsigned) }
        pub const fn unsigned_abs(self) -> NonZero<$unsigned> { NonZero(self.0.unsigned_abs()) }
        pub const fn is_positive(self) -> bool { self.0 > 0 }
        pub const fn is_negative(self) -> bool { self.0 < 0 }
        pub const fn abs(self) -> Self { NonZero(self.0.abs()) }
        pub const fn checked_abs(self) -> Option<Self> { Self::new(some!(self.0.checked_abs())) }
        pub const fn checked_neg(self) -> Option<Self> { Self::new(some!(self.0.checked_neg())) }
        pub const fn saturating_abs(self) -> Self { NonZero(self.0.saturating_abs()) }
        pub const fn saturating_neg(self) -> Self { NonZero(self.0.saturating_neg()) }
        pub const fn wrapping_abs(self) -> Self { NonZero(self.0.wrapping_abs()) }
        pub const fn wrapping_neg(self) -> Self { NonZero(self.0.wrapping_neg()) }
        pub const fn overflowing_abs(self) -> (Self, bool) { (self.wrapping_abs(), self.0 == <$t>::MIN) }
        pub const fn overflowing_neg(self) -> (Self, bool) { (self.wrapping_neg(), self.0 == <$t>::MIN) }
    };
}

impl NonZero<u8> { nonzero_methods!(unsigned u8 i8); }
impl NonZero<i8> { nonzero_methods!(signed i8 u8); }
impl NonZero<u16> { nonzero_methods!(unsigned u16 i16); }
impl NonZero<i16> { nonzero_methods!(signed i16 u16); }
impl NonZero<u32> { nonzero_methods!(unsigned u32 i32); }
impl NonZero<i32> { nonzero_methods!(signed i32 u32); }
impl NonZero<u64> { nonzero_methods!(unsigned u64 i64); }
impl NonZero<i64> { nonzero_methods!(signed i64 u64); }
impl NonZero<u128> { nonzero_methods!(unsigned u128 i128); }
impl NonZero<i128> { nonzero_methods!(signed i128 u128); }
impl NonZero<usize> { nonzero_methods!(unsigned usize isize); }
impl NonZero<isize> { nonzero_methods!(signed isize usize); }
