// The default hashers.

use crate::core::{fmt, intrinsics};

pub use crate::core::hash::*;

#[derive(Clone, Debug)]
#[type_path = "std::hash::random"]
pub struct DefaultHasher(SipHasher);

impl DefaultHasher {
    #[must_use]
    pub const fn new() -> DefaultHasher { DefaultHasher(SipHasher::with_rounds(1, 0, 0)) }
}

impl Default for DefaultHasher {
    fn default() -> DefaultHasher { DefaultHasher::new() }
}

impl Hasher for DefaultHasher {
    fn write(&mut self, bytes: &[u8]) { self.0.write(bytes) }
    fn finish(&self) -> u64 { self.0.finish() }
}

/// Each one has its own key, as in Rust, but a run always draws the same keys.
#[derive(Clone)]
#[type_path = "std::hash::random"]
pub struct RandomState {
    seed: u32,
    key: u64,
}

static mut LAST_SEED: u32 = 0x2545_f491;

impl RandomState {
    #[must_use]
    pub fn new() -> RandomState {
        unsafe {
            LAST_SEED = intrinsics::wrapping_add(LAST_SEED, 0x6d2b_79f5);
            RandomState { seed: LAST_SEED, key: 0x5bd1_e995 }
        }
    }
}

impl Default for RandomState {
    fn default() -> RandomState { RandomState::new() }
}

impl BuildHasher for RandomState {
    type Hasher = DefaultHasher;
    fn build_hasher(&self) -> DefaultHasher { DefaultHasher(SipHasher::with_rounds(1, self.seed as u64, self.key)) }
}

impl fmt::Debug for RandomState {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str("RandomState { .. }") }
}

/// What a map with the default state really hashes with: SipHash's 64-bit arithmetic is slow in JavaScript, and only
/// the order of iteration, which is unspecified, could tell the two apart.
struct QuickHasher(u32);

impl Hasher for QuickHasher {
    fn write_u32(&mut self, word: u32) {
        let mixed = intrinsics::wrapping_mul(self.0 ^ word, 0x9e37_79b1);
        self.0 = mixed ^ (mixed >> 15);
    }
    fn write_u8(&mut self, byte: u8) { self.write_u32(byte as u32) }
    fn write_u16(&mut self, word: u16) { self.write_u32(word as u32) }
    fn write_u64(&mut self, word: u64) {
        self.write_u32(word as u32);
        if word > 0xffff_ffff {
            self.write_u32((word >> 32) as u32);
        }
    }
    fn write_i64(&mut self, word: i64) {
        if word as i32 as i64 == word { self.write_u32(word as u32) } else { self.write_u64(word as u64) }
    }
    fn write_usize(&mut self, word: usize) { self.write_u64(word as u64) }
    fn write(&mut self, bytes: &[u8]) {
        let (mut hash, mut index, len) = (self.0, 0, intrinsics::slice_len(bytes) as u32);
        while index < len {
            let byte = unsafe { *intrinsics::add(bytes as *const [u8] as *const u8, index as usize) };
            hash = intrinsics::wrapping_mul(hash ^ (hash >> 15) ^ byte as u32, 0x9e37_79b1);
            index += 1;
        }
        self.0 = hash;
    }
    fn finish(&self) -> u64 { self.0 as u64 }
}

/// Marks a hash that is the same in every native run too, so that the order of its table can be compared with Rust's.
pub(crate) const IN_RUSTS_ORDER: u32 = 0x4000_0000;

/// The hash under which a table files `key`. It is at least 2: tables use 0 and 1 to mark free buckets.
pub(crate) fn table_hash<S: BuildHasher, K: Hash + ?Sized>(state: &S, key: &K) -> u32 {
    let hash = if intrinsics::same_type::<S, RandomState>() {
        let mut hasher = QuickHasher(unsafe { (*(state as *const S as *const RandomState)).seed });
        K::hash(key, &mut hasher);
        let mixed = intrinsics::wrapping_mul(hasher.0, 0x85eb_ca6b);
        mixed ^ (mixed >> 16)
    } else {
        return state.hash_one(key) as u32 & 0x1fff_ffff | IN_RUSTS_ORDER;
    };
    (hash & 0x1fff_ffff) + 2
}
