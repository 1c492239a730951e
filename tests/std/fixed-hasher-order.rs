use std::collections::{HashMap, HashSet};
use std::hash::{BuildHasherDefault, DefaultHasher, Hasher};

/// Poor on purpose, so that long runs of buckets fill up.
#[derive(Default)]
struct Clumping(u64);

impl Hasher for Clumping {
    fn write(&mut self, bytes: &[u8]) {
        self.0 = bytes[0] as u64 % 3 * 5;
    }
    fn finish(&self) -> u64 {
        self.0
    }
}

fn main() {
    for count in [3, 7, 12, 28, 100] {
        let collected: HashSet<u32, BuildHasherDefault<DefaultHasher>> = (0..count).collect();
        let mut grown = HashMap::<u32, u8, BuildHasherDefault<Clumping>>::default();
        for key in 0..count {
            *grown.entry(key).or_default() += 1;
        }
        println!("{collected:?}\n{:?} {}", grown.keys(), (0..count).all(|key| grown[&key] == 1));
    }
}
