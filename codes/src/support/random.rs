//! Seeded random numbers. Saved states and stored schemes depend on every draw.

/// Steele, Lea and Flood's SplitMix64. Integers alone, so that every machine draws the same.
pub(crate) struct Random(pub u64);

impl Random {
    pub fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    pub fn below(&mut self, bound: usize) -> usize {
        (((self.word() >> 32) * bound as u64) >> 32) as usize
    }

    /// In 256ths: a number that passes x with a chance of about 2^-x.
    pub fn exponential(&mut self) -> u64 {
        let word = self.word();
        256 * u64::from(word.leading_zeros()) + (word & 0xff)
    }
}
