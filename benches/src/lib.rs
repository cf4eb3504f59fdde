//! What the benchmarks share.

use ahmes_bignum::Natural;

/// A source of operands that are the same on every run (Steele, Lea and Flood's SplitMix64).
#[derive(Clone, Debug)]
pub struct Random(u64);

impl Random {
    /// Starts the sequence that `seed` names.
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    /// Any word.
    pub fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    /// A number of exactly `len` limbs.
    pub fn natural(&mut self, len: usize) -> Natural {
        let limbs: Vec<u64> = (0..len).map(|_| self.word().max(1)).collect();
        Natural::from_limbs(&limbs)
    }
}
