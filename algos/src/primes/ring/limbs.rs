//! Montgomery arithmetic on a fixed number of limbs, with nothing on the heap.

use super::{CommonFactor, Ring, ScalarRing};
use crate::{Natural, primes::small::wrapping_inverse};
use core::hint::select_unpredictable;

/// Holds x as x·2^(64N) modulo an odd number of at most N limbs.
pub(crate) struct LimbRing<'a, const N: usize> {
    modulus: &'a Natural,
    limbs: [u64; N],
    negated_inverse: u64,
    one: [u64; N],
}

impl<'a, const N: usize> LimbRing<'a, N> {
    pub(super) fn new(modulus: &'a Natural) -> Self {
        let limbs = padded(modulus);
        let one = padded(&((Natural::ONE << (64 * N)) % modulus));
        Self { modulus, limbs, negated_inverse: wrapping_inverse(limbs[0]).wrapping_neg(), one }
    }

    /// Reduces a value below twice the modulus, whose highest bit is `carry`.
    #[inline(always)]
    fn reduce(&self, value: [u64; N], carry: bool) -> [u64; N] {
        let (reduced, borrow) = sub_limbs(&value, &self.limbs);
        core::array::from_fn(|i| select_unpredictable(borrow & !carry, value[i], reduced[i]))
    }
}

fn padded<const N: usize>(value: &Natural) -> [u64; N] {
    let mut limbs = [0; N];
    limbs[..value.limbs().len()].copy_from_slice(value.limbs());
    limbs
}

#[inline(always)]
fn add_limbs<const N: usize>(a: &[u64; N], b: &[u64; N]) -> ([u64; N], bool) {
    let (mut sum, mut carry) = ([0; N], false);
    for i in 0..N {
        (sum[i], carry) = a[i].carrying_add(b[i], carry);
    }
    (sum, carry)
}

#[inline(always)]
fn sub_limbs<const N: usize>(a: &[u64; N], b: &[u64; N]) -> ([u64; N], bool) {
    let (mut difference, mut borrow) = ([0; N], false);
    for i in 0..N {
        (difference[i], borrow) = a[i].borrowing_sub(b[i], borrow);
    }
    (difference, borrow)
}

impl<const N: usize> Ring for LimbRing<'_, N> {
    type Residue = [u64; N];
    type Number = Natural;

    fn zero(&self) -> [u64; N] {
        [0; N]
    }

    fn one(&self) -> [u64; N] {
        self.one
    }

    #[inline]
    fn add(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let (sum, carry) = add_limbs(a, b);
        self.reduce(sum, carry)
    }

    #[inline]
    fn sub(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let (difference, borrow) = sub_limbs(a, b);
        add_limbs(&difference, &self.limbs.map(|limb| select_unpredictable(borrow, limb, 0))).0
    }

    #[inline]
    fn mul(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let (mut sum, mut top) = ([0; N], false);
        for &digit in b {
            // Adds a·digit and the multiple of the modulus that clears a limb, then drops that limb.
            let (low, mut product_carry) = a[0].carrying_mul(digit, sum[0]);
            let multiple = low.wrapping_mul(self.negated_inverse);
            let (_, mut multiple_carry) = self.limbs[0].carrying_mul(multiple, low);
            for i in 1..N {
                let limb;
                (limb, product_carry) = a[i].carrying_mul_add(digit, sum[i], product_carry);
                (sum[i - 1], multiple_carry) =
                    self.limbs[i].carrying_mul_add(multiple, limb, multiple_carry);
            }
            (sum[N - 1], top) = product_carry.carrying_add(multiple_carry, top);
        }
        self.reduce(sum, top)
    }

    fn common_factor(&self, a: &[u64; N]) -> CommonFactor<Natural> {
        CommonFactor::of(&Natural::from_limbs(a), self.modulus)
    }

    #[inline]
    fn product_cost(&self) -> u64 {
        2 * (N * N) as u64
    }
}

impl<const N: usize> ScalarRing for LimbRing<'_, N> {
    #[inline]
    fn modulus(&self) -> &[u64] {
        self.modulus.limbs()
    }
}
