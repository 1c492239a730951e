// Drives each adapter with seeded steps from both ends, noting its items and size hints.
use std::fmt::{self, Debug, Write};
use std::iter;

struct Random(u64);

impl Random {
    fn next(&mut self) -> u64 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        self.0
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

fn forward<T: Debug>(items: &mut dyn Iterator<Item = T>, random: &mut Random, digest: &mut Digest) {
    for _ in 0..6 {
        let item = if random.next() % 3 > 0 { items.next() } else { items.nth(random.next() as usize % 3) };
        write!(digest, "{item:?}{:?}", items.size_hint()).unwrap();
    }
}

fn both<T: Debug>(items: &mut dyn DoubleEndedIterator<Item = T>, random: &mut Random, digest: &mut Digest) {
    for _ in 0..6 {
        let item = match random.next() % 6 {
            0 | 1 => items.next(),
            2 | 3 => items.next_back(),
            4 => items.nth(random.next() as usize % 3),
            _ => items.nth_back(random.next() as usize % 3),
        };
        write!(digest, "{item:?}{:?}", items.size_hint()).unwrap();
    }
}

macro_rules! drive {
    ($v:ident, $n:ident; $($driver:ident $items:expr;)*) => {$({
        let (mut random, mut digest) = (Random(0xfeed), Digest(1));
        for _ in 0..30 {
            let owned: Vec<u8> = (0..random.next() % 10).map(|_| random.next() as u8 % 5).collect();
            let ($v, $n) = (&owned[..], 1 + random.next() as usize % 3);
            let _ = ($v, $n);
            $driver(&mut $items, &mut random, &mut digest);
        }
        println!("{:08x} {}", digest.0, stringify!($items));
    })*};
}

fn main() {
    drive! { v, n;
        both n..v.len();
        both n..=v.len();
        both 250u8..=255;
        both (n..v.len()).step_by(n);
        both v.iter().step_by(n);
        both v.iter().skip(n);
        both v.iter().take(n + 1).rev();
        both v.iter().enumerate();
        both v.iter().zip(n..7);
        both v.iter().chain(&[7, 8]);
        both v.iter().filter(|x| **x > 1);
        both v.iter().filter_map(|x| x.checked_sub(2));
        both v.iter().flat_map(|x| 0..*x);
        both v.iter().copied().peekable();
        both v.iter().cloned().fuse();
        both [1, 2, 3, 4].into_iter();
        both iter::repeat_n(1, v.len());
        both v.chunks(n);
        both v.rchunks(n);
        both v.chunks_exact(n);
        both v.rchunks_exact(n);
        both v.windows(n);
        both v.split(|x| *x == 0);
        both v.rsplit(|x| *x == 0);
        both v.chunk_by(|a, b| a <= b);
        forward v.splitn(n, |x| *x == 0);
        forward v.iter().cycle();
        forward v.iter().skip_while(|x| **x < 3);
        forward v.iter().take_while(|x| **x < 4);
        forward v.iter().map_while(|x| x.checked_sub(1));
        forward v.iter().scan(0, |sum, x| Some(std::mem::replace(sum, *x)));
        forward iter::successors(Some(n), |x| (*x < 9).then_some(x * 2));
        forward (n..).step_by(n).take(v.len());
    }
}
