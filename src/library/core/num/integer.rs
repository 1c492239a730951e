// The methods that every integer type has.

/// One operation's other forms, from its wrapping form and the test for its overflow.
macro_rules! overflow_family {
    ($t:ident, $rhs:ident: $checked:ident $overflowing:ident $strict:ident,
     $wrapping:path, $overflows:path, $message:literal) => {
        pub const fn $checked(self, rhs: $rhs) -> Option<$t> {
            if $overflows(self, rhs) { None } else { Some($wrapping(self, rhs)) }
        }
        pub const fn $overflowing(self, rhs: $rhs) -> ($t, bool) { ($wrapping(self, rhs), $overflows(self, rhs)) }
        pub const fn $strict(self, rhs: $rhs) -> $t {
            if $overflows(self, rhs) { panicking::panic($message) } $wrapping(self, rhs)
        }
    };
}

/// The forms of a division, which overflows only for `MIN / -1`, and then wraps to `$wrapped`.
macro_rules! division_family {
    ($t:ident: $checked:ident $overflowing:ident $strict:ident $wrapping:ident,
     |$a:ident, $b:ident| $plain:expr, $wrapped:expr) => {
        pub const fn $strict(self, $b: $t) -> $t { let $a = self; $plain }
        pub const fn $wrapping(self, rhs: $t) -> $t {
            if self.division_overflows(rhs) { $wrapped } else { self.$strict(rhs) }
        }
        pub const fn $overflowing(self, rhs: $t) -> ($t, bool) { (self.$wrapping(rhs), self.division_overflows(rhs)) }
        pub const fn $checked(self, rhs: $t) -> Option<$t> {
            if rhs == 0 || self.division_overflows(rhs) { None } else { Some(self.$strict(rhs)) }
        }
    };
}

macro_rules! unchecked {
    ($t:ident: $($name:ident($rhs:ident) $checked:ident),*) => {$(
        pub const unsafe fn $name(self, rhs: $rhs) -> $t {
            if let Some(value) = self.$checked(rhs) { return value }
            unsafe {
                intrinsics::undefined_behavior(concat!(stringify!($t), "::", stringify!($name), " cannot overflow"))
            }
        }
    )*};
}

macro_rules! integer_methods {
    ($t:ident $unsigned:ident $bits:literal $bytes:literal) => {
        pub const BITS: u32 = $bits;
        pub const fn min_value() -> $t { Self::MIN }
        pub const fn max_value() -> $t { Self::MAX }

        pub const fn count_ones(self) -> u32 { intrinsics::count_ones(self) }
        pub const fn count_zeros(self) -> u32 { intrinsics::count_ones(!self) }
        pub const fn leading_zeros(self) -> u32 { intrinsics::leading_zeros(self) }
        pub const fn leading_ones(self) -> u32 { intrinsics::leading_zeros(!self) }
        pub const fn trailing_zeros(self) -> u32 { intrinsics::trailing_zeros(self) }
        pub const fn trailing_ones(self) -> u32 { intrinsics::trailing_zeros(!self) }
        pub const fn rotate_right(self, n: u32) -> $t { self.rotate_left($bits - n % $bits) }
        pub const fn rotate_left(self, n: u32) -> $t {
            let (bits, n) = (self as $unsigned, n % $bits);
            if n == 0 { self } else { (bits << n | bits >> ($bits - n)) as $t }
        }
        pub const fn reverse_bits(self) -> $t {
            let (mut reversed, mut index): ($t, u32) = (0, 0);
            while index < $bits {
                reversed = reversed << 1 | (self >> index) & 1;
                index += 1;
            }
            reversed
        }

        pub const fn to_le(self) -> $t { self }
        pub const fn from_le(x: $t) -> $t { x }
        pub const fn to_be(self) -> $t { self.swap_bytes() }
        pub const fn from_be(x: $t) -> $t { x.swap_bytes() }
        pub const fn swap_bytes(self) -> $t { Self::from_be_bytes(self.to_le_bytes()) }
        byte_conversions!($t $bytes);

        pub const fn wrapping_add(self, rhs: $t) -> $t { intrinsics::wrapping_add(self, rhs) }
        pub const fn wrapping_sub(self, rhs: $t) -> $t { intrinsics::wrapping_sub(self, rhs) }
        pub const fn wrapping_mul(self, rhs: $t) -> $t { intrinsics::wrapping_mul(self, rhs) }
        pub const fn wrapping_shl(self, rhs: u32) -> $t { intrinsics::wrapping_shl(self, rhs) }
        pub const fn wrapping_shr(self, rhs: u32) -> $t { intrinsics::wrapping_shr(self, rhs) }
        pub const fn unbounded_shl(self, rhs: u32) -> $t { if rhs < $bits { self << rhs } else { 0 } }
        pub const fn unbounded_shr(self, rhs: u32) -> $t {
            if rhs < $bits { self >> rhs } else { self >> ($bits - 1) >> 1 }
        }
        const fn shift_overflows(self, by: u32) -> bool { by >= $bits }
        const fn division_overflows(self, rhs: $t) -> bool { Self::MIN != 0 && rhs == !0 && self == Self::MIN }

        overflow_family!($t, $t: checked_add overflowing_add strict_add,
            intrinsics::wrapping_add, intrinsics::add_overflows, "attempt to add with overflow");
        overflow_family!($t, $t: checked_sub overflowing_sub strict_sub,
            intrinsics::wrapping_sub, intrinsics::sub_overflows, "attempt to subtract with overflow");
        overflow_family!($t, $t: checked_mul overflowing_mul strict_mul,
            intrinsics::wrapping_mul, intrinsics::mul_overflows, "attempt to multiply with overflow");
        overflow_family!($t, u32: checked_shl overflowing_shl strict_shl,
            intrinsics::wrapping_shl, Self::shift_overflows, "attempt to shift left with overflow");
        overflow_family!($t, u32: checked_shr overflowing_shr strict_shr,
            intrinsics::wrapping_shr, Self::shift_overflows, "attempt to shift right with overflow");
        unchecked!($t: unchecked_add($t) checked_add, unchecked_sub($t) checked_sub, unchecked_mul($t) checked_mul,
            unchecked_shl(u32) checked_shl, unchecked_shr(u32) checked_shr);

        division_family!($t: checked_div overflowing_div strict_div wrapping_div, |a, b| a / b, Self::MIN);
        division_family!($t: checked_rem overflowing_rem strict_rem wrapping_rem, |a, b| a % b, 0);
        division_family!($t: checked_div_euclid overflowing_div_euclid strict_div_euclid wrapping_div_euclid,
            |a, b| a.div_euclid(b), Self::MIN);
        division_family!($t: checked_rem_euclid overflowing_rem_euclid strict_rem_euclid wrapping_rem_euclid,
            |a, b| a.rem_euclid(b), 0);
        pub const fn saturating_div(self, rhs: $t) -> $t {
            if self.division_overflows(rhs) { Self::MAX } else { self / rhs }
        }

        pub const fn wrapping_neg(self) -> $t { intrinsics::wrapping_sub(0, self) }
        pub const fn checked_neg(self) -> Option<$t> { Self::checked_sub(0, self) }
        pub const fn overflowing_neg(self) -> ($t, bool) { Self::overflowing_sub(0, self) }
        pub const fn strict_neg(self) -> $t { self.checked_neg().expect("attempt to negate with overflow") }

        pub const fn abs_diff(self, other: $t) -> $unsigned {
            (if self < other { other.wrapping_sub(self) } else { self.wrapping_sub(other) }) as $unsigned
        }

        pub const fn pow(self, mut exp: u32) -> $t {
            let (mut base, mut total): ($t, $t) = (self, 1);
            loop {
                if exp & 1 == 1 { total *= base }
                exp >>= 1;
                if exp == 0 { return total }
                base *= base;
            }
        }
        pub const fn overflowing_pow(self, mut exp: u32) -> ($t, bool) {
            let (mut base, mut total, mut overflowed): ($t, $t, bool) = (self, 1, false);
            loop {
                if exp & 1 == 1 {
                    overflowed |= intrinsics::mul_overflows(total, base);
                    total = intrinsics::wrapping_mul(total, base);
                }
                exp >>= 1;
                if exp == 0 { return (total, overflowed) }
                overflowed |= intrinsics::mul_overflows(base, base);
                base = intrinsics::wrapping_mul(base, base);
            }
        }
        pub const fn strict_pow(self, exp: u32) -> $t { self.pow(exp) }
        pub const fn wrapping_pow(self, exp: u32) -> $t { self.overflowing_pow(exp).0 }
        pub const fn checked_pow(self, exp: u32) -> Option<$t> {
            if let (value, false) = self.overflowing_pow(exp) { Some(value) } else { None }
        }
        pub const fn saturating_pow(self, exp: u32) -> $t {
            if let Some(value) = self.checked_pow(exp) {
                value
            } else if self < 0 && exp & 1 == 1 {
                Self::MIN
            } else {
                Self::MAX
            }
        }

        pub const fn checked_ilog(mut self, base: $t) -> Option<u32> {
            if self <= 0 || base < 2 { return None }
            let mut log = 0;
            while self >= base {
                self /= base;
                log += 1;
            }
            Some(log)
        }
        pub const fn checked_ilog2(self) -> Option<u32> {
            if self > 0 { Some($bits - 1 - self.leading_zeros()) } else { None }
        }
        pub const fn checked_ilog10(self) -> Option<u32> { self.checked_ilog(10) }
        pub const fn ilog2(self) -> u32 {
            self.checked_ilog2().expect("argument of integer logarithm must be positive")
        }
        pub const fn ilog10(self) -> u32 { self.ilog(10) }
        pub const fn ilog(self, base: $t) -> u32 {
            assert!(base >= 2, "base of integer logarithm must be at least 2");
            self.checked_ilog(base).expect("argument of integer logarithm must be positive")
        }

        pub const fn from_str_radix(src: &str, radix: u32) -> Result<$t, ParseIntError> {
            let (negative, digits) = ok!(parse::split_sign(src, Self::MIN != 0, radix));
            let (mut total, mut index): ($t, usize) = (0, 0);
            while index < digits.len() {
                let digit = ok!(parse::digit(digits[index], radix)) as $t;
                let next = match total.checked_mul(radix as $t) {
                    Some(shifted) => if negative { shifted.checked_sub(digit) } else { shifted.checked_add(digit) },
                    None => None,
                };
                total = if let Some(next) = next { next } else { return Err(parse::overflow(negative)) };
                index += 1;
            }
            Ok(total)
        }
    };
}

macro_rules! byte_conversions {
    ($t:ident $bytes:literal) => {
        pub const fn to_le_bytes(self) -> [u8; $bytes] { unsafe { intrinsics::transmute(self) } }
        pub const fn from_le_bytes(bytes: [u8; $bytes]) -> $t { unsafe { intrinsics::transmute(bytes) } }
        pub const fn to_ne_bytes(self) -> [u8; $bytes] { self.to_le_bytes() }
        pub const fn from_ne_bytes(bytes: [u8; $bytes]) -> $t { Self::from_le_bytes(bytes) }
        pub const fn to_be_bytes(self) -> [u8; $bytes] {
            let mut bytes = self.to_le_bytes();
            bytes.reverse();
            bytes
        }
        pub const fn from_be_bytes(mut bytes: [u8; $bytes]) -> $t {
            bytes.reverse();
            Self::from_le_bytes(bytes)
        }
    };
}

/// Adding or subtracting a value of the other signedness.
macro_rules! mixed_sign_family {
    ($t:ident $other:ident: $overflowing:ident $checked:ident $wrapping:ident $saturating:ident $strict:ident,
     $same_sign:ident, rises if $rises:tt, $message:literal) => {
        pub const fn $overflowing(self, rhs: $other) -> ($t, bool) {
            let (value, overflowed) = self.$same_sign(rhs as $t);
            // Reading `rhs` as the other type changes it by 2^BITS exactly when its top bit is set.
            (value, overflowed != (rhs.leading_zeros() == 0))
        }
        pub const fn $checked(self, rhs: $other) -> Option<$t> {
            if let (value, false) = self.$overflowing(rhs) { Some(value) } else { None }
        }
        pub const fn $wrapping(self, rhs: $other) -> $t { self.$overflowing(rhs).0 }
        pub const fn $strict(self, rhs: $other) -> $t { self.$checked(rhs).expect($message) }
        pub const fn $saturating(self, rhs: $other) -> $t {
            if let Some(value) = self.$checked(rhs) { value } else if rhs $rises 0 { Self::MAX } else { Self::MIN }
        }
    };
}
