//! The size of a greedy expansion that is too large to write.

use super::{
    Descent, Progression,
    bracket::{self, Bracket},
    residues::Numerators,
};
use crate::egyptian::{
    Method, Options, Request,
    request::Parts,
    terms::{Budget, digits_at_least, restate, working_limits},
};
use crate::{Error, Limits, Natural, Rational, limits::least_digits};
use alloc::{format, vec::Vec};

const COUNTING: &str = "counting the terms";

/// Below this size the terms themselves are quicker to find than their residues.
const WRITTEN_BITS: u64 = 1 << 11;

/// Residues are dropped as soon as they are used, so this many of their digits count as one.
const RESIDUE_DISCOUNT: u64 = 8;

/// Leading digits kept beyond those that the steps are sure to use up.
const SPARE_DIGITS: u64 = 20;

/// What [`sizes`] returns.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sizes {
    digits: Vec<Natural>,
}

impl Sizes {
    /// The number of decimal digits in each denominator, in order. Its length is the number of
    /// terms.
    pub fn digits(&self) -> &[Natural] {
        &self.digits
    }
}

/// Counts the terms of a greedy expansion, and the digits of each, without writing the long ones.
///
/// It takes [`Method::Greedy`], [`Harmonic`](Method::Harmonic), [`OddGreedy`](Method::OddGreedy) and
/// [`EvenGreedy`](Method::EvenGreedy). The counts are exact. For k terms it costs k²/2 products of
/// k numerators' length, so the digit limit, which bounds that work, is met when the numerator has
/// a few hundred digits.
///
/// ```
/// use ahmes_algos::{Limits, egyptian::{self, Method, Options}};
///
/// let value = "5/5809".parse()?;
/// let sizes = egyptian::sizes(&value, Method::OddGreedy, &Options::default(), &Limits::default())?;
/// assert_eq!(sizes.digits().len(), 27);
/// assert_eq!(sizes.digits()[26], 201_055_246u64);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn sizes(
    value: &Rational,
    method: Method,
    options: &Options,
    limits: &Limits,
) -> Result<Sizes, Error> {
    let outline = Outline::new(value, method, options, limits)?;
    let mut precision = outline.least_precision();
    loop {
        let terms = outline.terms(precision, limits)?;
        if let Some(digits) = terms.iter().map(Bracket::digits).collect() {
            return Ok(Sizes { digits });
        }
        precision *= 2;
    }
}

/// A greedy expansion as its first terms, and the numerators that fix all the others.
#[derive(Default)]
pub(in crate::egyptian) struct Outline {
    written: Vec<Natural>,
    /// Of the remainder after the written terms.
    denominator: Natural,
    numerators: Vec<Natural>,
}

impl Outline {
    pub fn new(
        value: &Rational,
        method: Method,
        options: &Options,
        limits: &Limits,
    ) -> Result<Self, Error> {
        let Some(progression) = method.definition().progression else {
            let others = Method::names_where(|method| method.definition().progression.is_some());
            return Err(Error::invalid(format!(
                "the sizes of the {method} method cannot be counted ahead; those of {others} can"
            )));
        };
        let parts = Parts::new(value, method, options)?;
        let working = working_limits(limits);
        let Some(request) = parts.request(&working) else { return Ok(Self::default()) };
        Self::trace(&request, progression(&request)?)
            .map_err(|error| restate(error, limits, COUNTING))
    }

    fn trace(request: &Request<'_>, progression: Progression) -> Result<Self, Error> {
        let mut descent = Descent::start(request, progression)?;
        descent.step_until(|remainder| remainder.suits_residues(WRITTEN_BITS))?;
        let mut budget = Budget::new(request.limits);
        let mut numerators = Numerators::new(&descent.remainder, progression);
        while !numerators.latest().is_zero() {
            budget.spend(least_digits(numerators.cost_in_bits()) / RESIDUE_DISCOUNT)?;
            numerators.advance();
        }
        Ok(Self {
            numerators: numerators.into_known(),
            written: descent.terms.finish().into_denominators(),
            denominator: descent.remainder.denominator,
        })
    }

    /// A precision that leaves every term with some certain digits: a division costs the digits
    /// of a numerator, and each step doubles the relative error.
    pub fn least_precision(&self) -> u64 {
        let widest = self.numerators.iter().map(digits_at_least).max().unwrap_or(0);
        widest + self.numerators.len() as u64 / 3 + SPARE_DIGITS
    }

    /// Bounds on every term, worked out with `precision` digits.
    pub fn terms(&self, precision: u64, limits: &Limits) -> Result<Vec<Bracket>, Error> {
        Budget::new(&working_limits(limits))
            .spend(precision.saturating_mul(self.numerators.len() as u64))
            .map_err(|error| restate(error, limits, COUNTING))?;
        let unwritten = bracket::terms(&self.denominator, &self.numerators, precision);
        Ok(self.written.iter().map(Bracket::exact).chain(unwritten).collect())
    }
}
