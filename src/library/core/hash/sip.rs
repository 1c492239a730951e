// SipHash-1-3, from its description by Aumasson and Bernstein.

#[derive(Clone, Debug)]
pub(crate) struct SipHasher13 {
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

fn absorb(mut state: [u64; 4], word: u64) -> [u64; 4] {
    state[3] ^= word;
    state = round(state);
    state[0] ^= word;
    state
}

impl SipHasher13 {
    pub(crate) const fn with_keys(k0: u64, k1: u64) -> SipHasher13 {
        let state =
            [k0 ^ 0x736f6d6570736575, k1 ^ 0x646f72616e646f6d, k0 ^ 0x6c7967656e657261, k1 ^ 0x7465646279746573];
        SipHasher13 { state, pending: 0, length: 0 }
    }
    pub(crate) fn write(&mut self, bytes: &[u8]) {
        for byte in bytes {
            self.pending |= (*byte as u64) << (self.length % 8 * 8);
            self.length += 1;
            if self.length % 8 == 0 {
                self.state = absorb(self.state, self.pending);
                self.pending = 0;
            }
        }
    }
    pub(crate) fn finish(&self) -> u64 {
        let mut state = absorb(self.state, self.pending | (self.length as u64 & 0xff) << 56);
        state[2] ^= 0xff;
        let [a, b, c, d] = round(round(round(state)));
        a ^ b ^ c ^ d
    }
}
