// The methods of signed integers.

macro_rules! signed_methods {
    ($t:ident $unsigned:ident $bits:literal) => {
        pub const fn cast_unsigned(self) -> $unsigned { self as $unsigned }
        pub const fn is_positive(self) -> bool { self > 0 }
        pub const fn is_negative(self) -> bool { self < 0 }
        pub const fn signum(self) -> $t { if self < 0 { -1 } else { (self > 0) as $t } }

        pub const fn abs(self) -> $t { if self < 0 { -self } else { self } }
        pub const fn strict_abs(self) -> $t { self.abs() }
        pub const fn wrapping_abs(self) -> $t { if self < 0 { self.wrapping_neg() } else { self } }
        pub const fn unsigned_abs(self) -> $unsigned { self.wrapping_abs() as $unsigned }
        pub const fn checked_abs(self) -> Option<$t> { if self < 0 { self.checked_neg() } else { Some(self) } }
        pub const fn overflowing_abs(self) -> ($t, bool) { (self.wrapping_abs(), self == Self::MIN) }
        pub const fn saturating_abs(self) -> $t { if self < 0 { self.saturating_neg() } else { self } }
        pub const fn saturating_neg(self) -> $t { Self::saturating_sub(0, self) }
        pub const unsafe fn unchecked_neg(self) -> $t { unsafe { Self::unchecked_sub(0, self) } }

        pub const fn saturating_add(self, rhs: $t) -> $t {
            if !intrinsics::add_overflows(self, rhs) { self + rhs } else if rhs > 0 { Self::MAX } else { Self::MIN }
        }
        pub const fn saturating_sub(self, rhs: $t) -> $t {
            if !intrinsics::sub_overflows(self, rhs) { self - rhs } else if rhs < 0 { Self::MAX } else { Self::MIN }
        }
        pub const fn saturating_mul(self, rhs: $t) -> $t {
            if !intrinsics::mul_overflows(self, rhs) {
                self * rhs
            } else if (self < 0) == (rhs < 0) {
                Self::MAX
            } else {
                Self::MIN
            }
        }

        mixed_sign_family!($t $unsigned: overflowing_add_unsigned checked_add_unsigned wrapping_add_unsigned
            saturating_add_unsigned strict_add_unsigned, overflowing_add, rises if >, "attempt to add with overflow");
        mixed_sign_family!($t $unsigned: overflowing_sub_unsigned checked_sub_unsigned wrapping_sub_unsigned
            saturating_sub_unsigned strict_sub_unsigned, overflowing_sub, rises if <,
            "attempt to subtract with overflow");

        pub const fn div_euclid(self, rhs: $t) -> $t {
            let quotient = self / rhs;
            if self % rhs >= 0 { quotient } else { quotient - rhs.signum() }
        }
        pub const fn rem_euclid(self, rhs: $t) -> $t {
            let rest = self % rhs;
            if rest >= 0 { rest } else if rhs > 0 { rest + rhs } else { rest - rhs }
        }

        #[unstable(feature = "int_roundings")]
        pub const fn div_floor(self, rhs: $t) -> $t { self / rhs - (self % rhs != 0 && (self < 0) != (rhs < 0)) as $t }
        #[unstable(feature = "int_roundings")]
        pub const fn div_ceil(self, rhs: $t) -> $t { self / rhs + (self % rhs != 0 && (self < 0) == (rhs < 0)) as $t }

        /// Rounds toward zero.
        pub const fn midpoint(self, rhs: $t) -> $t {
            let floor = (self & rhs) + ((self ^ rhs) >> 1);
            if floor < 0 { floor + ((self ^ rhs) & 1) } else { floor }
        }

        pub const fn isqrt(self) -> $t {
            self.checked_isqrt().expect("argument of integer square root cannot be negative")
        }
        pub const fn checked_isqrt(self) -> Option<$t> {
            if self < 0 { None } else { Some((self as $unsigned).isqrt() as $t) }
        }
    };
}
