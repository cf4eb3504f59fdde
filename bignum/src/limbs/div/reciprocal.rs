//! Division of two words by one and of three by two, with multiplications in place of the
//! processor's division (Möller and Granlund, 2011).

use core::hint::{cold_path, select_unpredictable};

use crate::arch::special::div_wide;

/// The double word with these halves.
#[inline]
pub(crate) const fn join(high: u64, low: u64) -> u128 {
    (high as u128) << 64 | low as u128
}

/// The whole product of two words.
#[inline]
pub(crate) const fn mul_wide(a: u64, b: u64) -> u128 {
    a as u128 * b as u128
}

/// The high word of (`high`, `low`) shifted left by less than a word.
#[inline]
pub(crate) const fn shifted_high(high: u64, low: u64, shift: u32) -> u64 {
    (join(high, low) << (shift % 64) >> 64) as u64
}

/// A word with its top bit set, ready to divide by.
#[derive(Clone, Copy, Debug)]
pub(crate) struct WordReciprocal {
    divisor: u64,
    /// ⌊(B² − 1) / divisor⌋ − B, where B = 2^64.
    reciprocal: u64,
}

impl WordReciprocal {
    #[inline]
    pub(crate) fn new(divisor: u64) -> Self {
        Self { divisor, reciprocal: div_wide(!divisor, u64::MAX, divisor).0 }
    }

    /// The quotient and remainder of (`high`, `low`), where `high` is below the divisor.
    #[inline]
    pub(crate) fn div_rem(self, high: u64, low: u64) -> (u64, u64) {
        let estimate = mul_wide(self.reciprocal, high).wrapping_add(join(high + 1, low));
        let (quotient, fraction) = ((estimate >> 64) as u64, estimate as u64);
        let remainder = low.wrapping_sub(quotient.wrapping_mul(self.divisor));
        let too_high = remainder > fraction;
        let quotient = quotient.wrapping_sub(u64::from(too_high));
        let remainder =
            select_unpredictable(too_high, remainder.wrapping_add(self.divisor), remainder);
        if remainder >= self.divisor {
            return one_more(quotient, remainder - self.divisor);
        }
        (quotient, remainder)
    }
}

/// A double word with its top bit set, ready to divide by.
#[derive(Clone, Copy, Debug)]
pub(crate) struct DoubleWordReciprocal {
    divisor: u128,
    /// ⌊(B³ − 1) / divisor⌋ − B.
    reciprocal: u64,
}

impl DoubleWordReciprocal {
    #[inline]
    pub(crate) fn new(divisor: u128) -> Self {
        // One step of long division of B³ − 1 − B·divisor. The estimate from the high word is at
        // most two too high.
        let (high, low) = ((divisor >> 64) as u64, divisor as u64);
        let (estimate, rest) = div_wide(!high, !low, high);
        let (excess, fits) = mul_wide(estimate, low).overflowing_sub(join(rest, u64::MAX));
        let too_high = !fits & (excess != 0);
        let reciprocal = estimate - u64::from(too_high) - u64::from(too_high & (excess > divisor));
        Self { divisor, reciprocal }
    }

    /// The reciprocal of the top two limbs of a divisor whose top bit is set.
    #[inline]
    pub(crate) fn of_top(divisor: &[u64]) -> Self {
        Self::new(join(divisor[divisor.len() - 1], divisor[divisor.len() - 2]))
    }

    #[inline]
    pub(crate) fn divisor(self) -> u128 {
        self.divisor
    }

    /// The quotient and remainder of (`high`, `low`), where `high` is below the divisor.
    #[inline]
    pub(crate) fn div_rem(self, high: u128, low: u64) -> (u64, u128) {
        let estimate = mul_wide(self.reciprocal, (high >> 64) as u64).wrapping_add(high);
        let (quotient, fraction) = ((estimate >> 64) as u64, estimate as u64);
        let middle = (high as u64).wrapping_sub(quotient.wrapping_mul((self.divisor >> 64) as u64));
        let remainder = join(middle, low)
            .wrapping_sub(self.divisor)
            .wrapping_sub(mul_wide(quotient, self.divisor as u64));
        let too_high = (remainder >> 64) as u64 >= fraction;
        let quotient = quotient.wrapping_add(u64::from(!too_high));
        let remainder =
            select_unpredictable(too_high, remainder.wrapping_add(self.divisor), remainder);
        if remainder >= self.divisor {
            return one_more(quotient, remainder - self.divisor);
        }
        (quotient, remainder)
    }
}

/// The rare last correction, kept as a branch so that it stays off the chain of dependencies.
#[inline]
fn one_more<T>(quotient: u64, remainder: T) -> (u64, T) {
    cold_path();
    (core::hint::black_box(quotient).wrapping_add(1), remainder)
}
