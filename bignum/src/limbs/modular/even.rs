//! An even modulus: one power modulo its odd part and one modulo its power of two, joined by the
//! Chinese remainder theorem (Koç, 1994).

use alloc::vec;

use super::montgomery;
use super::window::{self, Ring};
use crate::limbs::div::div_modulo_base_power;
use crate::limbs::{add_assign, copy_padded, mul, product, shifted_right, square, sub_assign, trimmed};

/// Residues modulo B^n.
struct LowLimbs<'a> {
    product: &'a mut [u64],
}

impl Ring for LowLimbs<'_> {
    #[inline]
    fn multiply(&mut self, value: &mut [u64], factor: &[u64]) {
        if let [word] = value {
            *word = word.wrapping_mul(factor[0]);
            return;
        }
        mul(self.product, value, factor);
        value.copy_from_slice(&self.product[..value.len()]);
    }

    #[inline]
    fn square(&mut self, value: &mut [u64]) {
        if let [word] = value {
            *word = word.wrapping_mul(*word);
            return;
        }
        square(self.product, value);
        value.copy_from_slice(&self.product[..value.len()]);
    }
}

/// See [`super::pow_mod`].
pub(super) fn pow_mod(out: &mut [u64], base: &[u64], exponent: &[u64], modulus: &[u64]) {
    let zeros = modulus.iter().take_while(|&&limb| limb == 0).count();
    let bits = modulus[zeros].trailing_zeros();
    let odd = shifted_right(&modulus[zeros..], bits);
    let mut odd_power = vec![0; odd.len()];
    montgomery::pow_mod(&mut odd_power, base, exponent, &odd);

    // The multiple of the odd part to add is (low power − odd power) / odd, modulo 2^k.
    let len = zeros + 1;
    let mut multiple = vec![0; len];
    low_power(&mut multiple, base, exponent);
    sub_assign(&mut multiple, &odd_power[..len.min(odd.len())]);
    div_modulo_base_power(&mut multiple, &odd);
    multiple[zeros] &= (1 << bits) - 1;
    copy_padded(out, &product(trimmed(&multiple), &odd));
    add_assign(out, &odd_power);
}

/// Stores base^exponent modulo B^n in the n zeroed limbs of `out`.
fn low_power(out: &mut [u64], base: &[u64], exponent: &[u64]) {
    let len = out.len();
    let is_even = base.first().is_none_or(|low| low % 2 == 0);
    if is_even && !matches!(*exponent, [word] if word < 64 * len as u64) {
        return;
    }
    // The order of an odd residue divides B^n.
    let exponent = trimmed(&exponent[..len.min(exponent.len())]);
    if exponent.is_empty() {
        out[0] = 1;
        return;
    }
    copy_padded(out, &base[..len.min(base.len())]);
    window::raise(&mut LowLimbs { product: &mut vec![0; 2 * len] }, out, exponent);
}
