//! A search in the normal form that the engines share, and the bounds that size alone implies.

use super::{Parity, Search};
use crate::egyptian::EgyptianFraction;
use crate::limits::least_digits;
use crate::{Error, Limits, Natural, Rational, float, primes};
use alloc::{format, vec::Vec};
use core::f64::consts::LN_2;

/// The most terms in one representation.
pub(super) const MAX_TERMS: u32 = 100_000;
/// A count gives up on a term with 2^this candidates or more: they alone would take months.
const HOPELESS_BITS: u64 = 44;
/// The remainders on a path may always hold this many bits, however low the limit on results.
const WORKING_BITS: u64 = 1 << 22;

/// Even denominators are searched as the representations of twice the value, and then doubled.
#[derive(Clone, Debug)]
pub(super) struct Problem {
    pub value: Rational,
    pub terms: Option<u32>,
    pub least: Natural,
    pub cap: Option<Natural>,
    pub odd: bool,
    pub repeats: bool,
    doubled: bool,
}

/// The denominators from `first` to `last` of the right parity. `first` has it.
#[derive(Clone, Debug)]
pub(super) struct Span {
    pub first: Natural,
    pub last: Natural,
}

impl Span {
    /// The number of members at distances of `stride`.
    pub fn breadth(&self, stride: &Natural) -> Natural {
        self.last.checked_sub(&self.first).map_or(Natural::ZERO, |length| length / stride + 1u64)
    }

    /// Refuses a span that a count would have to exhaust, and never could.
    pub fn check_countable(&self, stride: &Natural) -> Result<(), Error> {
        if self.breadth(stride).bit_width() <= HOPELESS_BITS {
            return Ok(());
        }
        let message =
            format!("the count has over 2^{HOPELESS_BITS} candidates to try for one term");
        Err(Error::out_of_range(message)
            .advise("fewer terms or a lower cap on the denominators would shorten it"))
    }
}

impl Problem {
    pub fn new(search: &Search) -> Result<Self, Error> {
        if search.value.is_negative() {
            return Err(Error::invalid("a sum of unit fractions cannot be negative"));
        }
        let mut least = search.min_denominator.clone().max(Natural::ONE);
        let mut cap = search.max_denominator.clone();
        if cap.as_ref().is_some_and(|cap| *cap < least) {
            return Err(Error::invalid(
                "the greatest denominator must be at least 1, and at least the least one",
            ));
        }
        let narrow = |terms| u32::try_from(terms).ok().filter(|&terms| terms <= MAX_TERMS);
        let terms = search.terms.map(|terms| narrow(terms).ok_or_else(too_many_terms));
        let doubled = search.parity == Parity::Even;
        let mut value = search.value.clone();
        if doubled {
            value = &value + &value;
            least = (least + 1u64) >> 1u32;
            cap = cap.map(|cap| cap >> 1u32);
        }
        let (odd, repeats) = (search.parity == Parity::Odd, search.repeats);
        Ok(Self { value, terms: terms.transpose()?, least, cap, odd, repeats, doubled })
    }

    /// Like [`new`](Self::new), for work that needs finitely many representations.
    pub fn finite(search: &Search) -> Result<Self, Error> {
        let problem = Self::new(search)?;
        if problem.terms.is_none() && problem.cap.is_none() {
            return Err(Error::invalid(
                "there is no end to the representations without a number of terms or a greatest denominator",
            ));
        }
        Ok(problem)
    }

    pub fn with_terms(&self, terms: u32) -> Self {
        Self { terms: Some(terms), ..self.clone() }
    }

    pub fn with_cap(&self, cap: Natural) -> Self {
        Self { cap: Some(cap), ..self.clone() }
    }

    /// The distance between neighbouring denominators.
    pub fn step(&self) -> u64 {
        1 + u64::from(self.odd)
    }

    /// The least distance between two terms.
    pub fn gap(&self) -> u64 {
        if self.repeats { 0 } else { self.step() }
    }

    /// The least denominator of the right parity from `bound` on.
    pub fn align(&self, bound: Natural) -> Natural {
        if self.odd && bound.is_even() { bound + 1u64 } else { bound }
    }

    /// Whether the empty sum is a representation.
    pub fn has_empty_sum(&self) -> bool {
        self.value.is_zero() && self.terms.is_none_or(|terms| terms == 0)
    }

    /// Whether a glance shows that no representation has a term. Odd denominators add up to an
    /// odd denominator, over a numerator with the parity of their number.
    fn is_barren(&self) -> bool {
        let (p, q) = parts(&self.value);
        let wrong_count = self.terms.is_some_and(|terms| (terms % 2 == 1) != p.is_odd());
        p.is_zero() || self.terms == Some(0) || (self.odd && (q.is_even() || wrong_count))
    }

    /// Whether a long denominator has a prime above a small cap, or is longer than any common
    /// multiple of the terms. This spares the search a factorisation that may be out of reach.
    fn outgrows_cap(&self, limits: &Limits) -> Result<bool, Error> {
        const GREATEST_TRIAL_DIVISOR: u64 = 1 << 24;
        let bits = self.value.denominator().bit_width();
        let Some(cap) = self.cap.as_ref().filter(|_| bits > 128) else { return Ok(false) };
        if self.terms.is_some_and(|terms| bits > u64::from(terms) * cap.bit_width()) {
            return Ok(true);
        }
        let Some(cap) = u64::try_from(cap).ok().filter(|&cap| cap <= GREATEST_TRIAL_DIVISOR) else {
            return Ok(false);
        };
        // Hanson: the numbers up to n have a common multiple below 3^n.
        if bits > 2 * cap {
            return Ok(true);
        }
        let mut rest = self.value.denominator().clone();
        for prime in primes::between(2..=cap) {
            limits.poll()?;
            primes::remove_powers(&mut rest, &prime.into());
            if rest.is_one() {
                break;
            }
        }
        Ok(!rest.is_one())
    }

    /// Where the least of `terms` denominators from `least` on must lie, if they add up to `rest`.
    pub fn span(&self, rest: &Rational, least: &Natural, terms: Option<u32>) -> Option<Span> {
        let first = self.lowest(rest, least, terms)?;
        self.span_from(first, rest, terms)
    }

    /// A lower bound on each of `terms` denominators that add up to `rest`.
    pub fn lowest(&self, rest: &Rational, least: &Natural, terms: Option<u32>) -> Option<Natural> {
        let (p, q) = parts(rest);
        let others = u64::from(terms.map_or(0, |terms| terms - 1));
        let bound = match &self.cap {
            _ if others == 0 => q.div_ceil(p),
            None => q / p + 1u64,
            // The others take at least 1/cap each.
            Some(cap) => {
                let room = (p * cap).checked_sub(&(q * others)).filter(|room| !room.is_zero())?;
                (q * cap).div_ceil(&room)
            }
        };
        let first = self.align(if bound < *least { least.clone() } else { bound });
        self.cap.as_ref().is_none_or(|cap| first <= *cap).then_some(first)
    }

    /// The second half of [`span`](Self::span), given the result of [`lowest`](Self::lowest).
    pub fn span_from(&self, first: Natural, rest: &Rational, terms: Option<u32>) -> Option<Span> {
        let (p, q) = parts(rest);
        let mut last = match (terms, &self.cap) {
            (None, cap) => cap.clone()?,
            (Some(terms), cap) => {
                let strictly = u64::from(terms > 1 && !self.repeats);
                let last = (q * u64::from(terms) - strictly) / p;
                cap.iter().fold(last, |last, cap| last.min(cap.clone()))
            }
        };
        if terms.is_none_or(|terms| terms > 3)
            && let (Ok(low), Ok(high)) = (u32::try_from(&first), u32::try_from(&last))
            && low <= high
        {
            // Only the last few candidates can fall short when the terms are few.
            let window = terms.map_or(u32::MAX, |terms| 2 * terms);
            let (needed, low) = (rest.to_f64(), low.max(high.saturating_sub(window)));
            let may_reach = |start| self.greatest_sum(start, terms) >= needed;
            last = (first_failure(low.into(), u64::from(high) + 1, may_reach) - 1).into();
        }
        (first <= last).then_some(Span { first, last })
    }

    /// A lower bound on the number of terms, or `None` if plainly no representation has a term.
    pub fn least_terms(&self, limits: &Limits) -> Result<Option<u32>, Error> {
        if self.is_barren() || self.outgrows_cap(limits)? {
            return Ok(None);
        }
        let (p, q) = parts(&self.value);
        let first = self.align(self.least.clone());
        let (needed, start) = (self.value.to_f64(), u64::try_from(&first).ok());
        let falls_short =
            |terms| start.is_some_and(|start| self.greatest_sum(start, terms) < needed);
        if self.cap.is_some() && falls_short(None) {
            return Ok(None);
        }
        let beyond = u64::from(MAX_TERMS) + 1;
        let by_size =
            u64::try_from(&(p * &first).div_ceil(q)).map_or(beyond, |terms| terms.min(beyond));
        let is_too_few = |terms| falls_short(Some(terms as u32));
        let least =
            if is_too_few(by_size) { first_failure(by_size, beyond, is_too_few) } else { by_size };
        match self.terms {
            Some(terms) => Ok((least <= terms.into()).then_some(terms)),
            None if least == beyond => Err(too_many_terms()),
            None => Ok(Some(least as u32 + u32::from(self.odd && (least % 2 == 1) != p.is_odd()))),
        }
    }

    /// An upper bound on the sum of at most `terms` unit fractions from 1/`start` on.
    ///
    /// As 1/x is convex, each term after the first is below the mean of 1/x over the step around
    /// it. The margin is far above the rounding errors, which are near 2^-48 of the result.
    fn greatest_sum(&self, start: u64, terms: Option<u32>) -> f64 {
        const MARGIN: f64 = 1.0 + 1e-9;
        let (start, step) = (start as f64, self.step() as f64);
        let terms = terms.map_or(f64::INFINITY, f64::from);
        if self.repeats {
            return terms / start * MARGIN;
        }
        let cap = self.cap.as_ref().map_or(f64::INFINITY, |cap| cap.to_f64() * MARGIN);
        let growth = ((terms - 1.0) * step).min(cap - start).max(0.0) / (start + step / 2.0);
        let logarithm = match growth {
            ..1e-3 | f64::INFINITY => growth,
            _ => float::log2(1.0 + growth) * LN_2,
        };
        (1.0 / start + logarithm / step) * MARGIN
    }

    /// Turns ascending denominators of this problem into a result of the search as it was asked.
    pub fn finish(
        &self,
        mut terms: Vec<Natural>,
        limits: &Limits,
    ) -> Result<EgyptianFraction, Error> {
        if self.doubled {
            terms.iter_mut().for_each(|term| *term <<= 1u32);
        }
        let digits = terms.iter().map(|term| least_digits(term.bit_width())).sum();
        limits.check_digits(digits, "the representation")?;
        Ok(EgyptianFraction::from_ascending(terms))
    }
}

/// The numerator and denominator of a value that is not negative.
pub(super) fn parts(value: &Rational) -> (&Natural, &Natural) {
    (value.numerator().magnitude(), value.denominator())
}

/// What is left of `rest` after the term 1/`denominator`.
pub(super) fn without(rest: &Rational, denominator: &Natural) -> Rational {
    rest - &Rational::from_coprime(1u8.into(), denominator.clone())
}

/// Adds one more remainder of `bits` bits to those that a path holds.
pub(super) fn hold(bits: u64, held_bits: u64, limits: &Limits) -> Result<u64, Error> {
    if held_bits + bits > WORKING_BITS {
        limits.check_bits(held_bits + bits, "the search")?;
    }
    Ok(held_bits + bits)
}

pub(super) fn too_many_terms() -> Error {
    Error::out_of_range(format!("a search is limited to representations of {MAX_TERMS} terms"))
}

/// The least number in `low..high` for which `holds` is false, or `high`; it holds up to there.
fn first_failure(mut low: u64, mut high: u64, holds: impl Fn(u64) -> bool) -> u64 {
    while low < high {
        let middle = low.midpoint(high);
        if holds(middle) { low = middle + 1 } else { high = middle }
    }
    low
}
