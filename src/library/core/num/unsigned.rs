// The methods of unsigned integers.

macro_rules! unsigned_methods {
    ($t:ident $signed:ident $bits:literal) => {
        pub const fn cast_signed(self) -> $signed { self as $signed }
        pub const fn saturating_add(self, rhs: $t) -> $t {
            if intrinsics::add_overflows(self, rhs) { Self::MAX } else { self + rhs }
        }
        pub const fn saturating_sub(self, rhs: $t) -> $t { if self < rhs { 0 } else { self - rhs } }
        pub const fn saturating_mul(self, rhs: $t) -> $t {
            if intrinsics::mul_overflows(self, rhs) { Self::MAX } else { self * rhs }
        }

        mixed_sign_family!($t $signed: overflowing_add_signed checked_add_signed wrapping_add_signed
            saturating_add_signed strict_add_signed, overflowing_add, rises if >, "attempt to add with overflow");
        mixed_sign_family!($t $signed: overflowing_sub_signed checked_sub_signed wrapping_sub_signed
            saturating_sub_signed strict_sub_signed, overflowing_sub, rises if <, "attempt to subtract with overflow");

        pub const fn checked_signed_diff(self, rhs: $t) -> Option<$signed> {
            let difference = self.wrapping_sub(rhs) as $signed;
            if (difference < 0) == (self < rhs) { Some(difference) } else { None }
        }

        pub const fn carrying_add(self, rhs: $t, carry: bool) -> ($t, bool) {
            let (sum, first) = self.overflowing_add(rhs);
            let (sum, second) = sum.overflowing_add(carry as $t);
            (sum, first || second)
        }
        pub const fn borrowing_sub(self, rhs: $t, borrow: bool) -> ($t, bool) {
            let (difference, first) = self.overflowing_sub(rhs);
            let (difference, second) = difference.overflowing_sub(borrow as $t);
            (difference, first || second)
        }
        pub const fn carrying_mul(self, rhs: $t, carry: $t) -> ($t, $t) { self.carrying_mul_add(rhs, carry, 0) }
        /// Long multiplication on half-words.
        pub const fn carrying_mul_add(self, rhs: $t, carry: $t, add: $t) -> ($t, $t) {
            let half = $bits / 2u32;
            let mask = Self::MAX >> half;
            let low = (self & mask) * (rhs & mask) + (carry & mask) + (add & mask);
            let first = (self >> half) * (rhs & mask) + (low >> half) + (carry >> half);
            let second = (self & mask) * (rhs >> half) + (first & mask) + (add >> half);
            (second << half | low & mask, (self >> half) * (rhs >> half) + (first >> half) + (second >> half))
        }

        pub const fn div_euclid(self, rhs: $t) -> $t { self / rhs }
        pub const fn rem_euclid(self, rhs: $t) -> $t { self % rhs }
        pub const fn div_ceil(self, rhs: $t) -> $t { self / rhs + (self % rhs != 0) as $t }
        pub const fn midpoint(self, rhs: $t) -> $t { (self & rhs) + ((self ^ rhs) >> 1) }
        pub const fn is_multiple_of(self, rhs: $t) -> bool { if rhs == 0 { self == 0 } else { self % rhs == 0 } }
        pub const fn next_multiple_of(self, rhs: $t) -> $t { self + (rhs - self % rhs) % rhs }
        pub const fn checked_next_multiple_of(self, rhs: $t) -> Option<$t> {
            if rhs == 0 { None } else { self.checked_add((rhs - self % rhs) % rhs) }
        }

        pub const fn is_power_of_two(self) -> bool { self != 0 && self & (self - 1) == 0 }
        pub const fn next_power_of_two(self) -> $t {
            self.checked_next_power_of_two().expect("attempt to add with overflow")
        }
        pub const fn checked_next_power_of_two(self) -> Option<$t> {
            if self <= 1 { Some(1) } else { Self::checked_shl(1, $bits - (self - 1).leading_zeros()) }
        }

        /// Newton's method, from above.
        pub const fn isqrt(self) -> $t {
            if self < 2 { return self }
            let mut root: $t = 1 << (self.ilog2() / 2 + 1);
            loop {
                let better = (root + self / root) / 2;
                if better >= root { return root }
                root = better;
            }
        }
    };
}
