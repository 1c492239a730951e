// SipHash, from its description by Aumasson and Bernstein.

use super::Hasher;

/// SipHash-2-4 where the reader makes one, and SipHash-1-3 inside `DefaultHasher`.
#[derive(Clone, Debug)]
pub struct SipHasher {
    rounds_per_word: u8,
    state: [u64; 4],
    /// The bytes of the unfinished word, least significant first.
    pending: u64,
    length: usize,
}

fn round([a, b, c, d]: [u64; 4]) -> [u64; 4] {
    let (a, c) = (a.wrapping_add(b), c.wrapping_add(d));
    let (b, d) = (b.rotate_left(13) ^ a, d.rotate_left(16) ^ c);
    let (a, c) = (a.rotate_left(32).wrapping_add(d), c.wrapping_add(b));
    [a, b.rotate_left(17) ^ c, c.rotate_left(32), d.rotate_left(21) ^ a]
}

fn rounds(state: [u64; 4], count: u8) -> [u64; 4] { if count == 0 { state } else { rounds(round(state), count - 1) } }

impl SipHasher {
    pub(crate) const fn with_rounds(rounds_per_word: u8, k0: u64, k1: u64) -> SipHasher {
        let state =
            [k0 ^ 0x736f6d6570736575, k1 ^ 0x646f72616e646f6d, k0 ^ 0x6c7967656e657261, k1 ^ 0x7465646279746573];
        SipHasher { rounds_per_word, state, pending: 0, length: 0 }
    }
    #[must_use]
    pub const fn new() -> SipHasher { SipHasher::with_rounds(2, 0, 0) }
    #[must_use]
    pub const fn new_with_keys(key0: u64, key1: u64) -> SipHasher { SipHasher::with_rounds(2, key0, key1) }
    fn absorb(&self, word: u64) -> [u64; 4] {
        let [a, b, c, d] = self.state;
        let [a, b, c, d] = rounds([a, b, c, d ^ word], self.rounds_per_word);
        [a ^ word, b, c, d]
    }
}

impl Default for SipHasher {
    fn default() -> SipHasher { SipHasher::new() }
}

impl Hasher for SipHasher {
    fn write(&mut self, bytes: &[u8]) {
        for byte in bytes {
            self.pending |= (*byte as u64) << (self.length % 8 * 8);
            self.length += 1;
            if self.length % 8 == 0 {
                self.state = self.absorb(self.pending);
                self.pending = 0;
            }
        }
    }
    fn finish(&self) -> u64 {
        let [a, b, c, d] = self.absorb(self.pending | (self.length as u64 & 0xff) << 56);
        let [a, b, c, d] = rounds([a, b, c ^ 0xff, d], self.rounds_per_word + 2);
        a ^ b ^ c ^ d
    }
}
