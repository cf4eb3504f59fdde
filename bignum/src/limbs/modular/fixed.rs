//! Montgomery's form for the shortest moduli, with no loop left after compilation.

use core::hint::select_unpredictable;

use super::window::{self, Ring};

/// Raises a residue of one limb that is in the form, and takes it out of the form. `inverse` is
/// −1 / modulus, modulo B.
pub(super) fn raise_word(value: &mut [u64], exponent: &[u64], modulus: u64, inverse: u64) {
    let multiply = |a: u64, b: u64| {
        let (low, high) = a.carrying_mul(b, 0);
        let excess = low.wrapping_mul(inverse.wrapping_neg()).carrying_mul(modulus, 0).1;
        let difference = high.wrapping_sub(excess);
        select_unpredictable(high < excess, difference.wrapping_add(modulus), difference)
    };
    // From the low bit up, the products run beside the chain of squares instead of within it. A
    // power that starts outside the form stays outside.
    let (mut square, mut power) = (value[0], 1);
    for (index, &limb) in exponent.iter().enumerate() {
        let unused = if index + 1 == exponent.len() { limb.leading_zeros() } else { 0 };
        for bit in 0..64 - unused {
            power = select_unpredictable(limb >> bit & 1 == 1, multiply(power, square), power);
            square = multiply(square, square);
        }
    }
    value[0] = power;
}

/// Residues below R = B^LEN, though not always below the modulus.
struct Fixed<const LEN: usize> {
    modulus: [u64; LEN],
    inverse: u64,
}

impl<const LEN: usize> Fixed<LEN> {
    /// Adds a row of the product and a row of the reduction in turn.
    #[inline(always)]
    fn product(&self, a: [u64; LEN], b: [u64; LEN]) -> [u64; LEN] {
        let (mut sum, mut overflow) = ([0; LEN], false);
        for digit in b {
            let high = add_row(&mut sum, a, digit);
            let multiple = sum[0].wrapping_mul(self.inverse);
            let carry = add_row(&mut sum, self.modulus, multiple);
            sum = core::array::from_fn(|index| sum[(index + 1) % LEN]);
            (sum[LEN - 1], overflow) = high.carrying_add(carry, overflow);
        }
        let (mask, mut borrow) = (u64::from(overflow).wrapping_neg(), false);
        for (limb, excess) in sum.iter_mut().zip(self.modulus) {
            (*limb, borrow) = limb.borrowing_sub(excess & mask, borrow);
        }
        sum
    }
}

#[inline(always)]
fn add_row<const LEN: usize>(sum: &mut [u64; LEN], row: [u64; LEN], digit: u64) -> u64 {
    let mut carry = 0;
    for (limb, factor) in sum.iter_mut().zip(row) {
        (*limb, carry) = factor.carrying_mul_add(digit, *limb, carry);
    }
    carry
}

#[inline(always)]
fn array<const LEN: usize>(limbs: &[u64]) -> [u64; LEN] {
    *limbs.first_chunk().expect("every residue has the length of the modulus")
}

impl<const LEN: usize> Ring for Fixed<LEN> {
    #[inline(always)]
    fn multiply(&mut self, value: &mut [u64], factor: &[u64]) {
        let product = self.product(array(value), array(factor));
        value[..LEN].copy_from_slice(&product);
    }

    #[inline(always)]
    fn square(&mut self, value: &mut [u64]) {
        let product = self.product(array(value), array(value));
        value[..LEN].copy_from_slice(&product);
    }
}

/// [`raise_word`] for `LEN` limbs.
pub(super) fn raise<const LEN: usize>(
    value: &mut [u64],
    exponent: &[u64],
    modulus: &[u64],
    inverse: u64,
) {
    let mut ring = Fixed::<LEN> { modulus: array(modulus), inverse };
    window::raise(&mut ring, value, exponent);
    ring.multiply(value, &core::array::from_fn::<_, LEN, _>(|index| u64::from(index == 0)));
}
