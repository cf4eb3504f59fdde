//! Montgomery's form on vectors of 52-bit digits.

use super::window::{self, Ring};
use crate::arch::special::{DIGIT_BITS, DigitModulus, multiply_digits, padded_digits};
use crate::limbs::fields::{pack, word_at};
use crate::limbs::{bit_width, with_scratch};
use crate::thresholds::modular::POW_MOD_VECTOR;

/// The digits that residues of one modulus take.
pub(super) struct Layout {
    significant: usize,
    padded: usize,
}

impl Ring for DigitModulus<'_> {
    #[inline]
    fn multiply(&mut self, value: &mut [u64], factor: &[u64]) {
        multiply_digits(value, Some(factor), self);
    }

    #[inline]
    fn square(&mut self, value: &mut [u64]) {
        multiply_digits(value, None, self);
    }
}

impl Layout {
    /// `None` where vectors are missing or would be slower.
    pub(super) fn of(modulus: &[u64]) -> Option<Self> {
        if modulus.len() < POW_MOD_VECTOR.get() {
            return None;
        }
        // With two spare bits, no product needs a final subtraction.
        let significant = (bit_width(modulus) + 2).div_ceil(DIGIT_BITS.into()) as usize;
        Some(Self { significant, padded: padded_digits(significant)? })
    }

    /// The exponent of R.
    pub(super) fn scale_bits(&self) -> usize {
        self.significant * DIGIT_BITS as usize
    }

    /// Raises a residue that is in the form, and takes it out of the form.
    pub(super) fn raise(&self, value: &mut [u64], exponent: &[u64], modulus: &[u64], inverse: u64) {
        with_scratch(3 * self.padded + 7, |scratch| {
            // A vector that straddles two cache lines cannot be forwarded from its store.
            let start = scratch.as_ptr().addr().wrapping_neg() % 64 / 8;
            let (digits, rest) = scratch[start..][..3 * self.padded].split_at_mut(self.padded);
            let (power, one) = rest.split_at_mut(self.padded);
            unpack(digits, modulus);
            unpack(power, value);
            one[0] = 1;
            let mut ring = DigitModulus { digits, significant: self.significant, inverse };
            window::raise(&mut ring, power, exponent);
            ring.multiply(power, one);
            pack(power, DIGIT_BITS);
            value.copy_from_slice(&power[..value.len()]);
        });
    }
}

fn unpack(digits: &mut [u64], limbs: &[u64]) {
    for (digit, position) in digits.iter_mut().zip((0..).step_by(DIGIT_BITS as usize)) {
        *digit = word_at(limbs, position) & ((1 << DIGIT_BITS) - 1);
    }
}
