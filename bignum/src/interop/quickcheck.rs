//! Random numbers for property tests. Uniform limbs almost never carry far or sit on a boundary,
//! so most limbs here are zeros, ones, or a run of each.

use alloc::{boxed::Box, vec::Vec};
use core::iter;

use quickcheck::{Arbitrary, Gen};

use crate::{Integer, Natural, Rational};

fn below(bound: usize, generator: &mut Gen) -> usize {
    // Integers from `Arbitrary` favour their extremes; `choose` is uniform.
    let choices: Vec<usize> = (0..bound).collect();
    *generator.choose(&choices).expect("the bound is positive")
}

/// Up to a quarter of the generator's size in limbs, and below 2^192 about half the time.
impl Arbitrary for Natural {
    fn arbitrary(generator: &mut Gen) -> Self {
        let longest = if bool::arbitrary(generator) { generator.size() / 4 } else { 2 };
        let mut limbs = alloc::vec![0; 1 + below(longest.max(3), generator)];
        let mut previous = u64::arbitrary(generator);
        for limb in &mut limbs {
            *limb = match below(6, generator) {
                0 => 0,
                1 => u64::MAX,
                2 => u64::MAX << below(64, generator),
                3 => previous,
                _ => u64::arbitrary(generator),
            };
            previous = *limb;
        }
        let shift = if bool::arbitrary(generator) { below(64, generator) } else { 0 };
        Self::from_limbs(&limbs) >> shift
    }

    /// Cuts off ever fewer low bits, then subtracts ever less.
    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let (n, width) = (self.clone(), self.bit_width());
        let halvings = iter::successors(Some(width), |bits| Some(bits / 2));
        let shorter: Vec<Self> =
            halvings.take_while(|&bits| bits > 0).map(|bits| &n >> bits).collect();
        Box::new(shorter.into_iter().chain((2..width).map(move |bits| &n - (&n >> bits))))
    }
}

impl Arbitrary for Integer {
    fn arbitrary(generator: &mut Gen) -> Self {
        Self::with_sign(bool::arbitrary(generator), Natural::arbitrary(generator))
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let negative = self.is_negative();
        let smaller = self.magnitude().shrink().map(move |n| Self::with_sign(negative, n));
        Box::new(negative.then(|| self.abs()).into_iter().chain(smaller))
    }
}

impl Arbitrary for Rational {
    fn arbitrary(generator: &mut Gen) -> Self {
        Self::from(Integer::arbitrary(generator)) / Natural::arbitrary(generator).max(Natural::ONE)
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let pairs = self.clone().into_parts().shrink();
        Box::new(
            pairs.filter_map(|(numerator, denominator)| {
                Self::new(numerator, denominator.into()).ok()
            }),
        )
    }
}
