// Every integer type's arithmetic on seeded operands. A line is one family of operations for one type.
use std::fmt::{self, Write};

struct Random(u64);

impl Random {
    fn next(&mut self) -> u64 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        self.0
    }

    /// Favours the edges: small values, and those next to a power of two.
    fn bits(&mut self, width: u32) -> u128 {
        let any = (self.next() as u128) << 64 | self.next() as u128;
        let shift = self.next() as u32 % width;
        match self.next() % 6 {
            0 => any,
            1 => any >> (127 - shift),
            2 => !(any >> (127 - shift)),
            3 => (any % 5).wrapping_sub(2),
            4 => (1u128 << shift).wrapping_add(any % 3).wrapping_sub(1),
            _ => (1u128 << (width - 1)).wrapping_add(any % 3).wrapping_sub(1),
        }
    }
}

/// Folds all that is written to it into one number, which keeps the recording small.
struct Digest(u32);

impl Write for Digest {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for byte in text.bytes() {
            self.0 = (self.0 ^ byte as u32).wrapping_mul(16777619);
        }
        Ok(())
    }
}

macro_rules! families {
    ($t:ident, $a:ident, $b:ident, $n:ident; $($name:literal: $($result:expr),*;)*) => {$({
        let (mut random, mut digest) = (Random(0x9e3779b97f4a7c15), Digest(1));
        for _ in 0..80 {
            let ($a, $b) = (random.bits($t::BITS) as $t, random.bits($t::BITS) as $t);
            let $n = random.next() as u32 % ($t::BITS + 4);
            let _ = ($b, $n);
            $(write!(digest, "{:?};", $result).unwrap();)*
        }
        println!("{} {} {:08x}", stringify!($t), $name, digest.0);
    })*};
}

macro_rules! common {
    ($t:ident) => {
        families! { $t, a, b, n;
            "add": a.checked_add(b), a.overflowing_add(b), a.saturating_add(b), a.midpoint(b);
            "sub": a.checked_sub(b), a.overflowing_sub(b), a.saturating_sub(b), a.abs_diff(b), a.overflowing_neg();
            "mul": a.checked_mul(b), a.overflowing_mul(b), a.saturating_mul(b);
            "div": a.checked_div(b), a.checked_rem(b), a.checked_div_euclid(b), a.checked_rem_euclid(b), a.wrapping_div(b | 1);
            "pow": a.overflowing_pow(n % 7), a.saturating_pow(n), a.checked_ilog(b), a.checked_ilog2(), a.checked_ilog10();
            "shift": a.checked_shl(n), a.overflowing_shr(n), a.unbounded_shr(n), a.rotate_left(n), a.rotate_right(n);
            "bits": a & b, a | !b, a ^ b, a.count_ones(), a.leading_zeros(), a.trailing_ones(), a.reverse_bits(), a.swap_bytes();
            "order": a.cmp(&b), a <= b, a.max(b);
            "cast": a as i8, a as u32, a as i64, a as u128, a as f32, a as f64, (a as f64 * 1.5) as $t;
            "convert": i16::try_from(a).ok(), u64::try_from(a).ok(), a.to_string().parse::<i32>();
        }
    };
}

macro_rules! pairs {
    ($($signed:ident $unsigned:ident),*) => {$({
        fn check() {
            common!($signed);
            common!($unsigned);
            families! { $signed, a, b, n;
                "signed": a.checked_abs(), a.unsigned_abs(), a.signum(), a.checked_isqrt(), a.saturating_neg();
                "mixed": a.overflowing_add_unsigned(b as _), a.saturating_sub_unsigned(b as _);
            }
            families! { $unsigned, a, b, n;
                "unsigned": a.isqrt(), a.div_ceil(b | 1), a.checked_next_power_of_two(), a.checked_next_multiple_of(b);
                "mixed": a.saturating_add_signed(b as _), a.overflowing_sub_signed(b as _), a.checked_signed_diff(b);
                "carry": a.carrying_mul_add(b, a ^ b, !a), a.borrowing_sub(b, n % 2 == 0);
            }
        }
        check();
    })*};
}

fn main() {
    pairs!(i8 u8, i16 u16, i32 u32, i64 u64, i128 u128, isize usize);
}
