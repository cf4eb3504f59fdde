//! Arithmetic modulo a number of any size, through a precomputed divisor.

use super::{CommonFactor, Ring, ScalarRing};
use crate::Natural;
use ahmes_bignum::Divisor;

pub(crate) struct NaturalRing<'a> {
    modulus: &'a Natural,
    divisor: Divisor,
}

impl<'a> NaturalRing<'a> {
    pub(super) fn new(modulus: &'a Natural) -> Self {
        Self { modulus, divisor: Divisor::new(modulus.clone()) }
    }
}

impl Ring for NaturalRing<'_> {
    type Residue = Natural;
    type Number = Natural;

    fn zero(&self) -> Natural {
        Natural::ZERO
    }

    fn one(&self) -> Natural {
        Natural::ONE
    }

    fn add(&self, a: &Natural, b: &Natural) -> Natural {
        let sum = a + b;
        if sum < *self.modulus { sum } else { sum - self.modulus }
    }

    fn sub(&self, a: &Natural, b: &Natural) -> Natural {
        a.checked_sub(b).unwrap_or_else(|| a + self.modulus - b)
    }

    fn mul(&self, a: &Natural, b: &Natural) -> Natural {
        self.divisor.rem(&(a * b))
    }

    fn common_factor(&self, a: &Natural) -> CommonFactor<Natural> {
        CommonFactor::of(a, self.modulus)
    }

    fn product_cost(&self) -> u64 {
        2 * (self.modulus().len() as u64).pow(2)
    }
}

impl ScalarRing for NaturalRing<'_> {
    fn modulus(&self) -> &[u64] {
        self.modulus.limbs()
    }
}
