// Seeded numbers through each kind of placeholder. A line is one format for one type, with its last sample.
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

fn float(random: &mut Random) -> f64 {
    let n = random.next();
    match random.next() % 5 {
        0 => f64::from_bits(n),
        1 => (n % 20_000) as f64 / 1000.0 - 10.0,
        2 => (n % 4096) as f64 / 64.0,
        3 => 2f64.powi(n as i8 as i32),
        _ => (n % 1000) as f64 * 10f64.powi((n >> 32) as i32 % 20),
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

macro_rules! formats {
    ($t:ident, $value:expr; $($format:literal)*) => {$({
        let (mut random, mut digest, mut text) = (Random(0x2545f4914f6cdd1d), Digest(1), String::new());
        for _ in 0..60 {
            text = format!($format, $value(&mut random) as $t);
            digest.write_str(&text).unwrap();
        }
        println!("{} {} {:08x} {text:.50}", stringify!($t), $format, digest.0);
    })*};
}

macro_rules! integers {
    ($($t:ident)*) => {$(
        formats!($t, |random: &mut Random| random.bits($t::BITS);
            "{}" "{:+08}" "{:*^12}" "{:<+6?}" "{:#x}" "{:#012X?}" "{:#b}" "{:>7o}" "{:e}" "{:+012.2E}" "{:.0e}");
    )*};
}

macro_rules! floats {
    ($($t:ident)*) => {$(
        formats!($t, float; "{}" "{:?}" "{:.0}" "{:.2}" "{:+010.3}" "{:é>14.1?}" "{:.70}" "{:e}" "{:.0e}" "{:^16.4E}");
        let mut random = Random(7);
        for _ in 0..300 {
            let value = float(&mut random) as $t;
            assert!(value.is_nan() || format!("{value:?}").parse() == Ok(value), "{value:?}");
        }
        for special in [$t::NAN, $t::INFINITY, $t::NEG_INFINITY, -0.0, 1e16, 1e-4, 9.9e-5, $t::MIN_POSITIVE, $t::EPSILON] {
            println!("{special:?} {special:+08.1} {special:e}");
        }
    )*};
}

fn main() {
    integers!(u8 i16 i32 u64 isize i128);
    floats!(f32 f64);
}
