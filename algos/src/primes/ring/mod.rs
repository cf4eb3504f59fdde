//! Arithmetic modulo an odd number, at each width, behind one trait.

mod limbs;
mod natural;
mod word;

use crate::Natural;
use limbs::LimbRing;
use natural::NaturalRing;
pub(crate) use word::WordRing;

/// The integers modulo an odd number above 1.
pub(crate) trait Ring {
    /// A residue in the ring's own form. Equal residues compare equal.
    type Residue: Clone + PartialEq;
    /// The type in which divisors of the modulus are given.
    type Number;

    /// The modulus as little-endian limbs, with no high zeros.
    fn modulus(&self) -> &[u64];
    fn zero(&self) -> Self::Residue;
    fn one(&self) -> Self::Residue;
    fn add(&self, a: &Self::Residue, b: &Self::Residue) -> Self::Residue;
    fn sub(&self, a: &Self::Residue, b: &Self::Residue) -> Self::Residue;
    fn mul(&self, a: &Self::Residue, b: &Self::Residue) -> Self::Residue;
    /// The greatest common divisor of a residue and the modulus.
    fn common_factor(&self, a: &Self::Residue) -> CommonFactor<Self::Number>;
    /// The work of one multiplication, in products of two words.
    fn product_cost(&self) -> u64;

    #[inline(always)]
    fn square(&self, a: &Self::Residue) -> Self::Residue {
        self.mul(a, a)
    }

    /// The residue of a word, by one doubling for each of its bits.
    fn residue(&self, value: u64) -> Self::Residue {
        let one = self.one();
        (0..u64::BITS - value.leading_zeros()).rev().fold(self.zero(), |sum, bit| {
            let doubled = self.add(&sum, &sum);
            if value >> bit & 1 == 1 { self.add(&doubled, &one) } else { doubled }
        })
    }
}

/// What a residue shares with the modulus.
#[derive(Debug, PartialEq)]
pub(crate) enum CommonFactor<N> {
    Nothing,
    Proper(N),
    Everything,
}

impl CommonFactor<Natural> {
    fn of(residue: &Natural, modulus: &Natural) -> Self {
        match residue.gcd(modulus) {
            divisor if divisor.is_one() => Self::Nothing,
            divisor if divisor == *modulus => Self::Everything,
            divisor => Self::Proper(divisor),
        }
    }
}

/// Work that is written once and compiled for the ring of each width.
pub(super) trait RingTask {
    type Output;

    fn run<R: Ring<Number = Natural>>(self, ring: &R) -> Self::Output;
}

/// Runs `task` in the quickest ring for an odd `modulus` above 1.
pub(super) fn modulo<T: RingTask>(modulus: &Natural, task: T) -> T::Output {
    match modulus.limbs().len() {
        ..=2 => task.run(&LimbRing::<2>::new(modulus)),
        3 => task.run(&LimbRing::<3>::new(modulus)),
        4 => task.run(&LimbRing::<4>::new(modulus)),
        5 => task.run(&LimbRing::<5>::new(modulus)),
        6 => task.run(&LimbRing::<6>::new(modulus)),
        7 | 8 => task.run(&LimbRing::<8>::new(modulus)),
        _ => task.run(&NaturalRing::new(modulus)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Checks identities whose two sides take different paths through the carries.
    fn check_laws<R: Ring>(ring: &R) {
        let minus_one = ring.sub(&ring.zero(), &ring.one());
        assert!(ring.square(&minus_one) == ring.one());
        assert!(ring.add(&minus_one, &ring.one()) == ring.zero());
        let (mut a, mut b) = (minus_one, ring.residue(u64::MAX));
        for _ in 0..200 {
            let product = ring.mul(&ring.add(&a, &b), &ring.sub(&a, &b));
            assert!(product == ring.sub(&ring.square(&a), &ring.square(&b)));
            let thrice = ring.add(&product, &ring.add(&product, &product));
            assert!(ring.mul(&product, &ring.residue(3)) == thrice);
            (a, b) = (b, thrice);
        }
    }

    struct Laws;

    impl RingTask for Laws {
        type Output = ();

        fn run<R: Ring<Number = Natural>>(self, ring: &R) {
            check_laws(ring);
        }
    }

    #[test]
    fn every_width_is_a_ring_with_its_top_limb_full_or_nearly_empty() {
        for modulus in [3, 1 << 63 | 1, u64::MAX] {
            check_laws(&WordRing::new(modulus));
        }
        for limbs in 1..=10u32 {
            let power = Natural::ONE << (64 * limbs);
            modulo(&(&power - 1u64), Laws);
            modulo(&(&power + 1u64), Laws);
        }
    }
}
