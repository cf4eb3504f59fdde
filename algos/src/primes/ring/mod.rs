//! Arithmetic modulo an odd number, at each width, behind one trait.

#[cfg(target_arch = "x86_64")]
mod lanes;
mod limbs;
mod natural;
mod word;

use crate::Natural;
use limbs::LimbRing;
use natural::NaturalRing;
pub(crate) use word::WordRing;
#[cfg(target_arch = "x86_64")]
use {
    crate::arch::eratosthenes::lanes::{Avx2Modulus, IfmaModulus},
    lanes::LaneRing,
};

/// The integers modulo an odd number above 1.
pub(crate) trait Ring {
    /// A residue in the ring's own form.
    type Residue: Clone;
    /// The type in which divisors of the modulus are given.
    type Number;

    /// How many independent values a residue holds.
    const LANES: u64 = 1;

    fn zero(&self) -> Self::Residue;
    fn one(&self) -> Self::Residue;
    fn add(&self, a: &Self::Residue, b: &Self::Residue) -> Self::Residue;
    fn sub(&self, a: &Self::Residue, b: &Self::Residue) -> Self::Residue;
    fn mul(&self, a: &Self::Residue, b: &Self::Residue) -> Self::Residue;
    /// The greatest common divisor of a residue and the modulus.
    fn common_factor(&self, a: &Self::Residue) -> CommonFactor<Self::Number>;
    /// The work of one multiplication, in products of two words.
    fn product_cost(&self) -> u64;

    /// The residue with 0 in its first lane, 1 in its second, and so on.
    fn lane_numbers(&self) -> Self::Residue {
        self.zero()
    }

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

/// A ring of one lane whose residues are fully reduced, and so can be compared.
pub(crate) trait ScalarRing: Ring<Residue: PartialEq> {
    /// The modulus as little-endian limbs, with no high zeros.
    fn modulus(&self) -> &[u64];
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

    fn run<R: ScalarRing<Number = Natural>>(self, ring: &R) -> Self::Output;
}

/// The same, for work that can fill several lanes.
pub(super) trait LaneTask {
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

/// Runs `task` in the ring that does the most multiplications a second modulo `modulus`.
pub(super) fn modulo_in_lanes<T: LaneTask>(modulus: &Natural, task: T) -> T::Output {
    struct OneLane<T>(T);

    impl<T: LaneTask> RingTask for OneLane<T> {
        type Output = T::Output;

        fn run<R: ScalarRing<Number = Natural>>(self, ring: &R) -> T::Output {
            self.0.run(ring)
        }
    }

    macro_rules! run_in_narrowest {
        ($modulus:ident: $($places:literal)*) => {$(
            #[cfg(target_arch = "x86_64")]
            if let Some(ring) = LaneRing::<$modulus<$places>>::new(modulus) {
                return task.run(&ring);
            }
        )*};
    }
    run_in_narrowest!(IfmaModulus: 2 3 4 5 6 8 11 15 20 30);
    run_in_narrowest!(Avx2Modulus: 3 4 5 7 9 12 18);
    modulo(modulus, OneLane(task))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Runs a chain of operations in every lane, and the same chain on plain numbers.
    fn check_against_naturals<R: Ring>(ring: &R, modulus: &Natural) {
        let from_natural = |value: &Natural| {
            let limb_weight = ring.square(&ring.residue(1 << 32));
            let append = |sum, &limb| ring.add(&ring.mul(&sum, &limb_weight), &ring.residue(limb));
            value.limbs().iter().rev().fold(ring.zero(), append)
        };
        let (mut a, mut b) = (ring.sub(&ring.lane_numbers(), &ring.one()), ring.residue(u64::MAX));
        for _ in 0..100 {
            let next = ring.sub(&ring.mul(&ring.add(&a, &b), &b), &ring.square(&a));
            (a, b) = (b, next);
        }
        for lane in 0..R::LANES {
            let (mut x, mut y) = (modulus + lane - 1, Natural::from(u64::MAX));
            for _ in 0..100 {
                let next = ((&x + &y) * &y + (modulus - 1) * &x * &x) % modulus;
                (x, y) = (y, next);
            }
            let difference = ring.sub(&b, &from_natural(&y));
            assert!(
                matches!(ring.common_factor(&difference), CommonFactor::Everything),
                "{modulus}"
            );
        }
    }

    struct Check<'a>(&'a Natural);

    impl RingTask for Check<'_> {
        type Output = ();

        fn run<R: ScalarRing<Number = Natural>>(self, ring: &R) {
            check_against_naturals(ring, self.0);
        }
    }

    #[test]
    fn every_ring_agrees_with_plain_arithmetic_at_both_ends_of_its_width() {
        for modulus in [3, 1 << 63 | 1, u64::MAX] {
            check_against_naturals(&WordRing::new(modulus), &modulus.into());
        }
        for limbs in 1..=9 {
            let power = Natural::ONE << (64 * limbs);
            for modulus in [&power - 1, &power + 1] {
                modulo(&modulus, Check(&modulus));
            }
        }
    }

    #[cfg(target_arch = "x86_64")]
    #[test]
    fn so_does_every_lane_that_the_cpu_has() {
        fn check<M: crate::arch::eratosthenes::lanes::LaneModulus>() {
            // Free of small factors, which the other lanes would share with the modulus by chance.
            let is_rough = |n: &Natural| n.gcd(&Natural::factorial(1_000)).is_one();
            let bound = Natural::ONE << (M::PLACES * M::DIGIT_BITS - 2);
            for start in [&bound >> M::DIGIT_BITS, bound] {
                let modulus = (0..).map(|step| &start - (2 * step + 1)).find(is_rough).unwrap();
                if let Some(ring) = LaneRing::<M>::new(&modulus) {
                    check_against_naturals(&ring, &modulus);
                }
            }
        }
        check::<IfmaModulus<2>>();
        check::<IfmaModulus<5>>();
        check::<IfmaModulus<30>>();
        check::<Avx2Modulus<3>>();
        check::<Avx2Modulus<7>>();
        check::<Avx2Modulus<18>>();
    }
}
