// The methods of `f32` and `f64`.

use crate::core::cmp::Ordering;
use crate::core::{intrinsics, leaves};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[type_path = "core::num"]
pub enum FpCategory {
    Nan,
    Infinite,
    Zero,
    Subnormal,
    Normal,
}

#[unstable(feature = "convert_float_to_int")]
pub trait FloatToInt<Int> {
    /// `None` unless the value, once truncated, fits.
    fn truncated(self) -> Option<Int>;
}

macro_rules! float_to_int {
    ($float:ident: $($int:ident)*) => {$(
        impl FloatToInt<$int> for $float {
            fn truncated(self) -> Option<$int> {
                let (whole, limit) = (self.trunc() as f64, (<$int>::MAX / 2 + 1) as f64 * 2.0);
                (whole >= <$int>::MIN as f64 && whole < limit).then_some(self as $int)
            }
        }
    )*};
}

#[impls_of(FloatToInt)]
float_to_int!(f32: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
#[impls_of(FloatToInt)]
float_to_int!(f64: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! leaf_methods {
    (const $t:ident: $($name:ident $leaf:ident),*) => {
        $(pub const fn $name(self) -> $t { leaves::$leaf(self as f64) as $t })*
    };
    ($t:ident: $($name:ident $leaf:ident),*) => {$(pub fn $name(self) -> $t { leaves::$leaf(self as f64) as $t })*};
}

macro_rules! float_methods {
    ($t:ident $bits:ident $signed_bits:ident $bytes:literal) => {
        pub const RADIX: u32 = 2;
        pub const NAN: $t = 0.0 / 0.0;
        pub const INFINITY: $t = 1.0 / 0.0;
        pub const NEG_INFINITY: $t = -1.0 / 0.0;
        pub const MIN: $t = -Self::MAX;

        pub const fn to_bits(self) -> $bits { unsafe { intrinsics::transmute(self) } }
        pub const fn from_bits(v: $bits) -> $t { unsafe { intrinsics::transmute(v) } }
        byte_conversions!($t $bytes);

        pub const fn is_nan(self) -> bool { self != self }
        pub const fn is_finite(self) -> bool { self - self == 0.0 }
        pub const fn is_infinite(self) -> bool { self == self && !self.is_finite() }
        pub const fn is_normal(self) -> bool { matches!(self.classify(), FpCategory::Normal) }
        pub const fn is_subnormal(self) -> bool { matches!(self.classify(), FpCategory::Subnormal) }
        pub const fn is_sign_positive(self) -> bool { !self.is_sign_negative() }
        pub const fn is_sign_negative(self) -> bool { (self.to_bits() as $signed_bits) < 0 }
        pub const fn classify(self) -> FpCategory {
            match self.abs() {
                size if size != size => FpCategory::Nan,
                size if size > Self::MAX => FpCategory::Infinite,
                size if size >= Self::MIN_POSITIVE => FpCategory::Normal,
                size if size > 0.0 => FpCategory::Subnormal,
                _ => FpCategory::Zero,
            }
        }

        leaf_methods!(const $t: abs float_abs, floor float_floor, ceil float_ceil, trunc float_trunc, round float_round,
            round_ties_even float_round_ties_even);
        leaf_methods!($t: sqrt float_sqrt, cbrt float_cbrt, exp float_exp, exp2 float_exp2, exp_m1 float_exp_m1,
            ln float_ln, ln_1p float_ln_1p, log2 float_log2, log10 float_log10, sin float_sin, cos float_cos,
            tan float_tan, asin float_asin, acos float_acos, atan float_atan, sinh float_sinh, cosh float_cosh,
            tanh float_tanh);
        pub fn powf(self, n: $t) -> $t { leaves::float_powf(self as f64, n as f64) as $t }
        pub fn hypot(self, other: $t) -> $t { leaves::float_hypot(self as f64, other as f64) as $t }
        pub fn atan2(self, other: $t) -> $t { leaves::float_atan2(self as f64, other as f64) as $t }
        pub const fn mul_add(self, a: $t, b: $t) -> $t {
            leaves::float_mul_add(self as f64, a as f64, b as f64, $bytes == 4) as $t
        }

        pub fn log(self, base: $t) -> $t { self.ln() / base.ln() }
        pub fn sin_cos(self) -> ($t, $t) { (self.sin(), self.cos()) }
        pub fn acosh(self) -> $t {
            if self < 1.0 { Self::NAN } else { (self + (self - 1.0).sqrt() * (self + 1.0).sqrt()).ln() }
        }
        pub fn atanh(self) -> $t { 0.5 * (2.0 * self / (1.0 - self)).ln_1p() }
        pub fn asinh(self) -> $t {
            let size = self.abs();
            (size + size / (Self::hypot(1.0, 1.0 / size) + 1.0 / size)).ln_1p().copysign(self)
        }

        /// By repeated squaring, which rounds differently from `powf`, as it does in Rust.
        pub fn powi(self, n: i32) -> $t {
            let (mut base, mut total, mut exponent): ($t, $t, i32) = (self, 1.0, n);
            while exponent != 0 {
                if exponent & 1 != 0 { total *= base }
                exponent /= 2;
                base *= base;
            }
            if n < 0 { 1.0 / total } else { total }
        }

        pub const fn fract(self) -> $t { self - self.trunc() }
        pub const fn recip(self) -> $t { 1.0 / self }
        pub const fn to_degrees(self) -> $t { self * 57.295779513082320876798 }
        pub const fn to_radians(self) -> $t { self * (3.141592653589793238463 / 180.0) }
        pub const fn signum(self) -> $t { if self != self { self } else { Self::copysign(1.0, self) } }
        pub const fn copysign(self, sign: $t) -> $t {
            if self.is_sign_negative() == sign.is_sign_negative() { self } else { -self }
        }
        pub const fn max(self, other: $t) -> $t { if self < other || self != self { other } else { self } }
        pub const fn min(self, other: $t) -> $t { if other < self || self != self { other } else { self } }
        pub fn abs_sub(self, other: $t) -> $t { if self <= other { 0.0 } else { self - other } }

        pub const fn clamp(self, min: $t, max: $t) -> $t {
            if !(min <= max) { panic!("min > max, or either was NaN. min = {min:?}, max = {max:?}") }
            if self < min { min } else if self > max { max } else { self }
        }
        pub const fn midpoint(self, other: $t) -> $t {
            if (self + other).is_finite() { (self + other) / 2.0 } else { self / 2.0 + other / 2.0 }
        }
        pub fn div_euclid(self, rhs: $t) -> $t {
            let quotient = (self / rhs).trunc();
            if self % rhs < 0.0 { quotient - rhs.signum() } else { quotient }
        }
        pub fn rem_euclid(self, rhs: $t) -> $t {
            let rest = self % rhs;
            if rest < 0.0 { rest + rhs.abs() } else { rest }
        }

        pub const fn next_down(self) -> $t { -(-self).next_up() }
        pub const fn next_up(self) -> $t {
            if !(self <= Self::MAX) { return self }
            Self::from_bits(if self == 0.0 { 1 } else if self > 0.0 { self.to_bits() + 1 } else { self.to_bits() - 1 })
        }

        pub fn total_cmp(&self, other: &$t) -> Ordering {
            if *self < *other { return Ordering::Less }
            if *self > *other { return Ordering::Greater }
            let rank = |value: $t| {
                let bits = value.to_bits() as $signed_bits;
                if bits < 0 { bits ^ <$signed_bits>::MAX } else { bits }
            };
            Ord::cmp(&rank(*self), &rank(*other))
        }

        pub unsafe fn to_int_unchecked<Int>(self) -> Int where Self: FloatToInt<Int> {
            if let Some(int) = <Self as FloatToInt<Int>>::truncated(self) { return int }
            unsafe { intrinsics::undefined_behavior("to_int_unchecked requires a value that fits the integer type") }
        }
    };
}

#[must_use = "this returns the result of the operation, without modifying the original"]
impl f32 {
    pub const MANTISSA_DIGITS: u32 = 24;
    pub const DIGITS: u32 = 6;
    pub const EPSILON: f32 = 1.1920929e-7;
    pub const MIN_POSITIVE: f32 = 1.1754944e-38;
    pub const MAX: f32 = 3.4028235e38;
    pub const MIN_EXP: i32 = -125;
    pub const MAX_EXP: i32 = 128;
    pub const MIN_10_EXP: i32 = -37;
    pub const MAX_10_EXP: i32 = 38;
    float_methods!(f32 u32 i32 4);
}

#[must_use = "this returns the result of the operation, without modifying the original"]
impl f64 {
    pub const MANTISSA_DIGITS: u32 = 53;
    pub const DIGITS: u32 = 15;
    pub const EPSILON: f64 = 2.220446049250313e-16;
    pub const MIN_POSITIVE: f64 = 2.2250738585072014e-308;
    pub const MAX: f64 = 1.7976931348623157e308;
    pub const MIN_EXP: i32 = -1021;
    pub const MAX_EXP: i32 = 1024;
    pub const MIN_10_EXP: i32 = -307;
    pub const MAX_10_EXP: i32 = 308;
    float_methods!(f64 u64 i64 8);
}
