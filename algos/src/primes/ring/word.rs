//! Montgomery arithmetic on one word.

use super::{CommonFactor, Ring, ScalarRing};
use crate::euclid::gcd_word;
use crate::primes::small::wrapping_inverse;
use core::hint::select_unpredictable;

/// Holds x as x·2^64 modulo any odd `u64` above 1.
#[derive(Clone, Copy, Debug)]
pub(crate) struct WordRing {
    modulus: u64,
    inverse: u64,
    one: u64,
}

impl WordRing {
    #[inline]
    pub(crate) fn new(modulus: u64) -> Self {
        debug_assert!(modulus % 2 == 1 && modulus > 1);
        Self { modulus, inverse: wrapping_inverse(modulus), one: modulus.wrapping_neg() % modulus }
    }
}

impl Ring for WordRing {
    type Residue = u64;
    type Number = u64;

    #[inline]
    fn zero(&self) -> u64 {
        0
    }

    #[inline]
    fn one(&self) -> u64 {
        self.one
    }

    #[inline(always)]
    fn add(&self, a: &u64, b: &u64) -> u64 {
        let (wrapped, below_modulus) = a.overflowing_sub(self.modulus - b);
        select_unpredictable(below_modulus, a.wrapping_add(*b), wrapped)
    }

    #[inline(always)]
    fn sub(&self, a: &u64, b: &u64) -> u64 {
        let (difference, borrow) = a.overflowing_sub(*b);
        select_unpredictable(borrow, difference.wrapping_add(self.modulus), difference)
    }

    #[inline(always)]
    fn mul(&self, a: &u64, b: &u64) -> u64 {
        // Subtracting the multiple of the modulus, where Montgomery adds it, needs no spare bit.
        let (low, high) = a.carrying_mul(*b, 0);
        let (_, multiple) = low.wrapping_mul(self.inverse).carrying_mul(self.modulus, 0);
        self.sub(&high, &multiple)
    }

    fn common_factor(&self, a: &u64) -> CommonFactor<u64> {
        match gcd_word(*a, self.modulus) {
            1 => CommonFactor::Nothing,
            divisor if divisor == self.modulus => CommonFactor::Everything,
            divisor => CommonFactor::Proper(divisor),
        }
    }

    #[inline]
    fn product_cost(&self) -> u64 {
        2
    }
}

impl ScalarRing for WordRing {
    #[inline]
    fn modulus(&self) -> &[u64] {
        core::slice::from_ref(&self.modulus)
    }
}
