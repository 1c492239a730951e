// 64-bit hashing, modular powers and Collatz chains, with the state in a Box.
struct Mixer(u64);

impl Mixer {
    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e3779b97f4a7c15);
        let mut z = self.0;
        z = (z ^ (z >> 30)).wrapping_mul(0xbf58476d1ce4e5b9);
        z = (z ^ (z >> 27)).wrapping_mul(0x94d049bb133111eb);
        z ^ (z >> 31)
    }
}

fn power(mut base: u64, mut exponent: u64, modulus: u64) -> u64 {
    let mut result = 1;
    while exponent > 0 {
        if exponent & 1 == 1 {
            result = result * base % modulus;
        }
        base = base * base % modulus;
        exponent >>= 1;
    }
    result
}

fn chain_length(mut n: u64) -> u32 {
    let mut length = 1;
    while n != 1 {
        n = if n % 2 == 0 { n / 2 } else { 3 * n + 1 };
        length += 1;
    }
    length
}

fn main() {
    let mut mixer = Box::new(Mixer(1));
    let mut hash = 0u64;
    for _ in 0..12_000_000 {
        hash = hash.rotate_left(7) ^ mixer.next();
    }
    let powers: u64 = (1..200_000).map(|n| power(n, mixer.next() >> 34, 1_000_000_007)).sum();
    println!("{hash} {powers} {:?}", (1..300_000).max_by_key(|&n| chain_length(n)));
}
