//! An odd modulus in Montgomery's form (1985): x stands as xR, for a power of two R above the
//! modulus, and a product is reduced from the low end with no division.

use super::window::{self, Ring};
use crate::limbs::div::{invert_odd_word, rem};
use crate::limbs::{add, add_mul_limb, compare, copy_padded, mul, square, sub_assign, with_scratch};

/// Residues below R = B^n, though not always below the modulus.
struct Rows<'a> {
    modulus: &'a [u64],
    /// −1 / modulus, modulo B.
    inverse: u64,
    product: &'a mut [u64],
}

impl Rows<'_> {
    /// Stores the product divided by R.
    #[inline]
    fn reduce(&mut self, out: &mut [u64]) {
        let len = self.modulus.len();
        for index in 0..len {
            // The limb that a row clears keeps the row's carry.
            let row = &mut self.product[index..][..len];
            row[0] = add_mul_limb(row, self.modulus, row[0].wrapping_mul(self.inverse));
        }
        let (carries, high) = self.product.split_at(len);
        if add(out, high, carries) != 0 {
            sub_assign(out, self.modulus);
        }
    }
}

impl Ring for Rows<'_> {
    fn multiply(&mut self, value: &mut [u64], factor: &[u64]) {
        mul(self.product, value, factor);
        self.reduce(value);
    }

    fn square(&mut self, value: &mut [u64]) {
        square(self.product, value);
        self.reduce(value);
    }
}

/// See [`super::pow_mod`].
pub(super) fn pow_mod(out: &mut [u64], base: &[u64], exponent: &[u64], modulus: &[u64]) {
    let len = modulus.len();
    with_scratch(len + base.len(), |scaled| {
        scaled[len..].copy_from_slice(base);
        rem(out, scaled, modulus);
    });
    with_scratch(2 * len, |product| {
        let mut ring = Rows { modulus, inverse: invert_odd_word(modulus[0]).wrapping_neg(), product };
        window::raise(&mut ring, out, exponent);
        copy_padded(ring.product, out);
        ring.reduce(out);
    });
    if compare(out, modulus).is_ge() {
        sub_assign(out, modulus);
    }
}
