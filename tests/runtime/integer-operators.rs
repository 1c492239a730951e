// Every built-in operator and cast on every width, over edge values and seeded random ones, folded into checksums.
struct Random(u64);

impl Random {
    fn word(&mut self) -> u64 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        self.0
    }

    /// Of any length, and often next to a power of two.
    fn bits(&mut self) -> u128 {
        let all = (self.word() as u128) << 64 | self.word() as u128;
        let length = (self.word() % 128) as u32;
        match self.word() % 5 {
            0 => (1u128 << length).wrapping_add(all % 3).wrapping_sub(1),
            1 => !(all >> length),
            2 => all >> (64 + length / 2),
            _ => all >> length,
        }
    }
}

fn mix(sum: &mut u64, value: u128) {
    *sum = (*sum ^ value as u64 ^ (value >> 64) as u64).wrapping_mul(0x100000001b3).rotate_left(5);
}

macro_rules! check {
    ($($t:ident)*) => {$({
        let mut random = Random(0x2545f4914f6cdd1d);
        let mut sums = [0u64; 7];
        for _ in 0..1500 {
            let (a, b) = (random.bits() as $t, random.bits() as $t);
            let by = b as u32 % $t::BITS;
            for (value, overflowed) in [a.overflowing_add(b), a.overflowing_sub(b), a.overflowing_mul(b)] {
                mix(&mut sums[0], value as u128 ^ overflowed as u128);
            }
            if a.checked_div(b).is_some() {
                for value in [a / b, a % b, a / 16, a % 16, a / 7, a % 101] { mix(&mut sums[1], value as u128) }
            }
            for value in [a << by, a >> by, a << 3, a >> 7, a >> ($t::BITS - 1), a & b, a | b, a ^ b, !a] {
                mix(&mut sums[2], value as u128);
            }
            for holds in [a < b, a <= b, a > b, a >= b, a == b, a != b, a < 5, a >= 100] { mix(&mut sums[3], holds as u128) }
            for count in [a.count_ones(), a.leading_zeros(), a.trailing_zeros()] { mix(&mut sums[4], count as u128) }
            for value in [a as u8 as u128, a as i8 as u128, a as i16 as u128, a as u32 as u128, a as i32 as u128, a as i64 as u128] {
                mix(&mut sums[5], value);
            }
            let real = random.bits() as i128 as f64 / 3.0;
            for value in [(a as f32).to_bits() as u128, (a as f64).to_bits() as u128, real as $t as u128, real as f32 as $t as u128] {
                mix(&mut sums[6], value);
            }
        }
        println!("{} {sums:x?} {}", stringify!($t), f64::NAN as $t);
    })*};
}

fn main() {
    check!(u8 i8 u16 i16 u32 i32 u64 i64 u128 i128);
}
