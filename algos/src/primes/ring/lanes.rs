//! Eight copies of a ring side by side in vector registers, for eight curves at a time.

use super::{CommonFactor, Ring};
use crate::Natural;
use crate::arch::eratosthenes::lanes::{DIGIT_BITS, DIGIT_MASK, Digits, LANES, LaneModulus};
use crate::primes::small::wrapping_inverse;
use core::array;

/// Holds x as x·2^(52D) modulo an odd number of at most 52D - 2 bits, but not fully reduced.
pub(crate) struct LaneRing<'a, const D: usize> {
    modulus: &'a Natural,
    arithmetic: LaneModulus<D>,
    one: Digits<D>,
    lane_numbers: Digits<D>,
}

impl<'a, const D: usize> LaneRing<'a, D> {
    /// `None` if the modulus is too wide, or the CPU level too low.
    pub(super) fn new(modulus: &'a Natural) -> Option<Self> {
        if modulus.bit_width() + 2 > (D * DIGIT_BITS) as u64 {
            return None;
        }
        let negated_inverse = wrapping_inverse(modulus.limbs()[0]).wrapping_neg();
        let arithmetic = LaneModulus::new(digits(modulus), digits(&(modulus * 2)), negated_inverse)?;
        let residues = |values: [usize; LANES]| {
            let lanes = values.map(|value| digits::<D>(&((Natural::from(value) << (D * DIGIT_BITS)) % modulus)));
            Digits::new(array::from_fn(|place| lanes.map(|lane| lane[place])))
        };
        let (one, lane_numbers) = (residues([1; LANES]), residues(array::from_fn(|lane| lane)));
        Some(Self { modulus, arithmetic, one, lane_numbers })
    }
}

fn digits<const D: usize>(value: &Natural) -> [u64; D] {
    let limb = |index: usize| u128::from(value.limbs().get(index).copied().unwrap_or(0));
    array::from_fn(|place| {
        let (index, shift) = (place * DIGIT_BITS / 64, place * DIGIT_BITS % 64);
        ((limb(index + 1) << 64 | limb(index)) >> shift) as u64 & DIGIT_MASK
    })
}

impl<const D: usize> Ring for LaneRing<'_, D> {
    type Residue = Digits<D>;
    type Number = Natural;

    const LANES: u64 = LANES as u64;

    fn zero(&self) -> Digits<D> {
        Digits::new([[0; LANES]; D])
    }

    fn one(&self) -> Digits<D> {
        self.one
    }

    fn lane_numbers(&self) -> Digits<D> {
        self.lane_numbers
    }

    #[inline]
    fn add(&self, a: &Digits<D>, b: &Digits<D>) -> Digits<D> {
        self.arithmetic.add(a, b)
    }

    #[inline]
    fn sub(&self, a: &Digits<D>, b: &Digits<D>) -> Digits<D> {
        self.arithmetic.sub(a, b)
    }

    #[inline]
    fn mul(&self, a: &Digits<D>, b: &Digits<D>) -> Digits<D> {
        self.arithmetic.mul(a, b)
    }

    fn common_factor(&self, a: &Digits<D>) -> CommonFactor<Natural> {
        let mut shared = CommonFactor::Nothing;
        for lane in 0..LANES {
            let append = |value: Natural, &digit: &u64| (value << DIGIT_BITS) + digit;
            match CommonFactor::of(&a.lane(lane).iter().rev().fold(Natural::ZERO, append), self.modulus) {
                CommonFactor::Nothing => {}
                CommonFactor::Everything => shared = CommonFactor::Everything,
                proper => return proper,
            }
        }
        shared
    }

    #[inline]
    fn product_cost(&self) -> u64 {
        2 * (D * D) as u64
    }
}
