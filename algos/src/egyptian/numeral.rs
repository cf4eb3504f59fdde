//! Writing n/D as unit fractions, by writing n as a sum of distinct divisors of D.
//!
//! The divisors come from the digits of n in a positional system, lowest place first. That finds
//! the largest denominators first, so the time is linear in the result and a result past the limit
//! is met early.

use super::{EgyptianFraction, Request, terms::Terms};
use crate::{Error, Natural};
use core::ops::Range;

/// A fraction that is being written out, with both parts divided by the weight of `place`.
pub(super) struct Numeral {
    pub numerator: Natural,
    pub denominator: Natural,
    pub place: u64,
}

impl Numeral {
    pub fn new(numerator: Natural, denominator: Natural) -> Self {
        Self { numerator, denominator, place: 0 }
    }

    /// Moves up to the next digit that is not zero, but no further than the place `end`.
    /// `radices` gives the product of the radices of some places.
    pub fn skip_zeros(&mut self, end: u64, radices: impl Fn(Range<u64>) -> Natural) {
        let place = divide_out(&mut self.numerator, self.place..end, &radices);
        self.denominator = self.denominator.div_exact(&radices(self.place..place));
        self.place = place;
    }

    pub fn lowest_digit(&self, radix: u64) -> u64 {
        u64::try_from(&(&self.numerator % radix)).expect("a remainder is below its modulus")
    }

    /// Moves `divisor`, which divides the denominator, out of the numerator and into a term.
    pub fn take(&mut self, divisor: u64, terms: &mut Terms<'_>) -> Result<(), Error> {
        self.numerator -= divisor;
        terms.push(&self.denominator / divisor)
    }
}

/// Divides a positive number by the radices of as many of `places` as go into it, and returns the
/// first place left. It gallops, so a long run of zeros costs a logarithmic number of divisions.
pub(super) fn divide_out(
    number: &mut Natural,
    mut places: Range<u64>,
    radices: impl Fn(Range<u64>) -> Natural,
) -> u64 {
    let mut stride = 1;
    let mut has_overshot = false;
    while stride > 0 && !places.is_empty() {
        let end = places.end.min(places.start + stride);
        let (quotient, remainder) = number.div_rem(&radices(places.start..end));
        if remainder.is_zero() {
            (*number, places.start) = (quotient, end);
        } else {
            has_overshot = true;
        }
        stride = if has_overshot { stride / 2 } else { stride * 2 };
    }
    places.start
}

/// `base` to the power `exponent`, which may pass 32 bits.
pub(super) fn power(base: u64, exponent: u64) -> Natural {
    let (high, low) = ((exponent >> 31) as u32, (exponent & ((1 << 31) - 1)) as u32);
    let power = Natural::from(base).pow(low);
    if high == 0 { power } else { power * Natural::from(base).pow(high).pow(1 << 31) }
}

/// The remainder methods' split of p/q into s/N + r/(qN), where pN = sq + r.
pub(super) struct Split {
    scale: Natural,
    pub quotient: Natural,
    pub remainder: Natural,
}

impl Split {
    pub fn new(request: &Request<'_>, scale: Natural) -> Self {
        let (quotient, remainder) = (request.numerator * &scale).div_rem(request.denominator);
        Self { scale, quotient, remainder }
    }

    /// Writes both fractions with `write`. Their terms differ: those of s/N are at most N, and
    /// since r < q the others are above N.
    pub fn expand(
        self,
        request: &Request<'_>,
        write: impl Fn(Numeral, &mut Terms<'_>) -> Result<(), Error>,
    ) -> Result<EgyptianFraction, Error> {
        let Self { scale, quotient, remainder } = self;
        let (p, q) = (request.numerator, request.denominator);
        let product = q * &scale;
        request.note(format_args!("{p} * {scale} = {quotient} * {q} + {remainder}"))?;
        request.note(format_args!("{p}/{q} = {quotient}/{scale} + {remainder}/{product}"))?;
        let mut terms = Terms::new(request.limits);
        write(Numeral::new(remainder, product), &mut terms)?;
        write(Numeral::new(quotient, scale), &mut terms)?;
        Ok(terms.finish())
    }
}
