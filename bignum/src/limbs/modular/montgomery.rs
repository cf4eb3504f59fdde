//! An odd modulus in Montgomery's form (1985): x stands as xR, for a power of two R above the
//! modulus, and a product is reduced from the low end with no division.

use super::fixed;
use super::window::{self, Ring};
#[cfg(target_arch = "x86_64")]
use crate::arch::special;
use crate::limbs::div::{invert_odd_word, rem};
use crate::limbs::{
    add, add_mul_limb, compare, copy_padded, mul, shl, square, sub_assign, trimmed, with_scratch,
};

/// Residues below R = B^n, though not always below the modulus.
struct Rows<'a> {
    modulus: &'a [u64],
    /// −1 / modulus, modulo B.
    inverse: u64,
    product: &'a mut [u64],
}

impl Rows<'_> {
    /// Adds the multiple of the modulus that clears the low half of the product. Each cleared limb
    /// keeps the carry of its row.
    #[inline]
    fn clear_low_half(&mut self) {
        #[cfg(target_arch = "x86_64")]
        if special::clear_low_half(self.product, self.modulus, self.inverse) {
            return;
        }
        for index in 0..self.modulus.len() {
            let row = &mut self.product[index..][..self.modulus.len()];
            row[0] = add_mul_limb(row, self.modulus, row[0].wrapping_mul(self.inverse));
        }
    }

    /// Stores the product divided by R.
    #[inline]
    fn reduce(&mut self, out: &mut [u64]) {
        let len = self.modulus.len();
        #[cfg(target_arch = "x86_64")]
        if len <= special::SHORT_MODULUS
            && special::reduce_short_product(out, self.product, self.modulus, self.inverse)
        {
            return;
        }
        self.clear_low_half();
        let (carries, high) = self.product.split_at(len);
        if add(out, high, carries) != 0 {
            sub_assign(out, self.modulus);
        }
    }
}

impl Ring for Rows<'_> {
    #[inline]
    fn multiply(&mut self, value: &mut [u64], factor: &[u64]) {
        mul(self.product, value, factor);
        self.reduce(value);
    }

    #[inline]
    fn square(&mut self, value: &mut [u64]) {
        square(self.product, value);
        self.reduce(value);
    }
}

/// See [`super::pow_mod`].
pub(super) fn pow_mod(out: &mut [u64], base: &[u64], exponent: &[u64], modulus: &[u64]) {
    let inverse = invert_odd_word(modulus[0]).wrapping_neg();
    #[cfg(target_arch = "x86_64")]
    if let Some(layout) = super::vector::Layout::of(modulus) {
        enter_form(out, base, layout.scale_bits(), modulus);
        layout.raise(out, exponent, modulus, inverse);
        return reduce_once(out, modulus);
    }
    enter_form(out, base, 64 * modulus.len(), modulus);
    match modulus.len() {
        1 => fixed::raise_word(out, exponent, modulus[0], inverse),
        2 => fixed::raise::<2>(out, exponent, modulus, inverse),
        3 => fixed::raise::<3>(out, exponent, modulus, inverse),
        4 => fixed::raise::<4>(out, exponent, modulus, inverse),
        len => with_scratch(2 * len, |product| {
            let mut ring = Rows { modulus, inverse, product };
            window::raise(&mut ring, out, exponent);
            copy_padded(ring.product, out);
            ring.reduce(out);
        }),
    }
    reduce_once(out, modulus);
}

/// `out = base · 2^scale_bits mod modulus`.
fn enter_form(out: &mut [u64], base: &[u64], scale_bits: usize, modulus: &[u64]) {
    let top = scale_bits / 64 + base.len();
    with_scratch(top + 1, |scaled| {
        scaled[top] = shl(&mut scaled[scale_bits / 64..top], base, scale_bits as u32 % 64);
        rem(out, trimmed(scaled), modulus);
    });
}

/// Leaving the form gives at most the modulus itself, which stands for 0.
fn reduce_once(value: &mut [u64], modulus: &[u64]) {
    if compare(value, modulus).is_ge() {
        sub_assign(value, modulus);
    }
}
