//! Square roots that are rational or quadratic.

use super::{Element, Quadratic};
use crate::real::meter::gcd_work;
use crate::real::{Meter, Real, limbs, product_work};
use crate::{Error, Integer, Natural, Rational, primes};

/// In a longer radicand, square factors are not looked for.
const LONGEST_FACTORED: u64 = 1 << 12;

impl Quadratic {
    /// The square root of a rational that is not negative.
    pub(in crate::real) fn root_of(value: &Rational, meter: &mut Meter) -> Result<Real, Error> {
        let above = Split::of(value.numerator().magnitude(), meter)?;
        let below = Split::of(value.denominator(), meter)?;
        let (b, c) = (Integer::from(above.root), below.root * &below.rest);
        let radicand = above.rest * below.rest;
        match radicand.is_one() {
            true => Ok(Rational::from_coprime(b, c).into()),
            false => Element { a: Integer::ZERO, b, c: c.into() }.into_real(radicand, meter),
        }
    }

    /// The square root of a positive number, if it lies in the same field.
    ///
    /// If (u + v√d)² = a + b√d, then the norm a² - b²d is a square n², and u² is (a ± n)/2.
    pub(in crate::real) fn root_in_field(&self, meter: &mut Meter) -> Result<Option<Real>, Error> {
        meter.charge(gcd_work(self.limbs(), self.limbs()))?;
        let Element { a, b, c } = &self.element;
        let Some(n) = exact_root(self.element.scaled_norm(&self.radicand)) else { return Ok(None) };
        // This is 2c·u.
        let Some(scaled) = [a + &n, a - &n].into_iter().find_map(|sum| exact_root(sum * c * 2))
        else {
            return Ok(None);
        };
        let root = Element { a: &scaled * &scaled, b: b * c * 2, c: scaled * c * 2 };
        let negative = root.sign(&self.radicand).is_lt();
        let root = root.into_real(self.radicand.clone(), meter)?;
        Ok(Some(if negative { -root } else { root }))
    }
}

fn exact_root(square: Integer) -> Option<Integer> {
    square.is_square().then(|| square.isqrt())
}

/// A number as root² · rest, where the rest is 1 or not a square.
struct Split {
    root: Natural,
    rest: Natural,
}

impl Split {
    fn of(number: &Natural, meter: &mut Meter) -> Result<Self, Error> {
        let length = limbs(number);
        meter.charge(product_work(length, length))?;
        if number.is_square() {
            return Ok(Self { root: number.isqrt(), rest: Natural::ONE });
        }
        if length > LONGEST_FACTORED {
            return Ok(Self { root: Natural::ONE, rest: number.clone() });
        }
        meter.charge(if length > 1 { 1 << 24 } else { 200 << (number.bit_width() / 8) })?;
        let found = primes::factor_briefly(number, meter.limits)?;
        let root: Natural =
            found.factors().iter().map(|factor| factor.base.pow(factor.exponent / 2)).product();
        Ok(Self { rest: number.div_exact(&root.pow(2)), root })
    }
}
