//! The first terms of the endless expansion of an irrational, each one certified.

use super::{
    EgyptianFraction, Method,
    terms::{Terms, check_size},
};
use crate::{
    Error, Integer, Limits, Natural,
    limits::least_digits,
    real::{Meter, Real, refine},
};
use alloc::format;

/// A method whose next term depends only on the size of the remainder.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Rule {
    Greedy,
    Engel,
}

impl Rule {
    /// The digits that `count` more terms must have, after one of `bits` bits whose last factor
    /// was `factor`.
    fn least_digits_of(self, count: u64, bits: u64, factor: &Natural) -> u64 {
        let growth = match self {
            // Each term is above d(d - 1), for d the one before.
            Self::Greedy => 1u64.checked_shl(count.min(64) as u32).map_or(u64::MAX, |doubled| {
                (2 * (doubled - 1)).saturating_mul(bits.saturating_sub(2))
            }),
            // The factors never fall.
            Self::Engel => (count.saturating_mul(count) / 2)
                .saturating_mul(factor.bit_width() - 1)
                .saturating_add(count.saturating_mul(bits - 1)),
        };
        least_digits(growth) - 1
    }
}

/// The numbers from `low`/`denominator` to `high`/`denominator`.
pub(super) struct Interval {
    pub low: Natural,
    pub high: Natural,
    pub denominator: Natural,
}

impl Interval {
    /// Writes up to `count` terms on which the whole interval agrees, and returns the last factor.
    pub fn expand(
        &mut self,
        rule: Rule,
        count: u64,
        terms: &mut Terms<'_>,
    ) -> Result<Option<Natural>, Error> {
        let (mut product, mut last_factor) = (Natural::ONE, None);
        for left in (0..count).rev() {
            if self.low.is_zero() {
                break;
            }
            // The value is below 1, even where the interval is not.
            let factor = self.denominator.div_ceil(&self.high).max(2u64.into());
            let Some(low) = (&self.low * &factor).checked_sub(&self.denominator) else { break };
            self.high = (&self.high - &self.low) * &factor + &low;
            self.low = low;
            match rule {
                Rule::Greedy => {
                    terms.push(factor.clone())?;
                    if left > 0 && !self.low.is_zero() {
                        terms.foresee(rule.least_digits_of(1, factor.bit_width(), &factor))?;
                        self.denominator *= &factor;
                    }
                }
                Rule::Engel => {
                    product *= &factor;
                    terms.push(product.clone())?;
                }
            }
            last_factor = Some(factor);
        }
        Ok(last_factor)
    }
}

/// The whole part and the first `count` terms of the [`Method::Greedy`] or [`Method::Engel`]
/// expansion of any real number. A rational may have fewer.
///
/// A term is written only when both ends of a certified interval agree on it. The cost is about
/// that of twice as many digits of `value` as the last term has.
///
/// ```
/// use ahmes_algos::{Limits, egyptian::{self, Method}};
///
/// let sum = egyptian::leading_terms(&"pi".parse()?, Method::Greedy, 3, &Limits::default())?;
/// assert_eq!(sum.to_string(), "3 + 1/8 + 1/61 + 1/5020");
/// # Ok::<(), ahmes_algos::Error>(())
/// ```
pub fn leading_terms(
    value: &Real,
    method: Method,
    count: u64,
    limits: &Limits,
) -> Result<EgyptianFraction, Error> {
    let Some(rule) = method.definition().leading else {
        let others = Method::names_where(|method| method.definition().leading.is_some());
        return Err(Error::invalid(format!(
            "the {method} method cannot stop after some terms or take an irrational; {others} can"
        )));
    };
    let whole = value.floor(limits)?;
    let terms = match value.as_rational() {
        Some(rational) => {
            let (low, denominator) = (rational - &whole).into_parts();
            let low = low.unsigned_abs();
            let mut terms = Terms::new(limits);
            Interval { high: low.clone(), low, denominator }.expand(rule, count, &mut terms)?;
            terms
        }
        None => certified_terms(value, &whole, rule, count, limits)?,
    };
    check_size(&whole, terms.as_slice(), limits)?;
    Ok(terms.finish().with_whole(whole))
}

fn certified_terms<'a>(
    value: &Real,
    whole: &Integer,
    rule: Rule,
    count: u64,
    limits: &'a Limits,
) -> Result<Terms<'a>, Error> {
    let (mut meter, mut terms, mut bits) = (Meter::new(limits), Terms::new(limits), 0);
    while (terms.as_slice().len() as u64) < count {
        let found = terms.as_slice().len() as u64;
        terms = refine(bits, &mut meter, |places, meter| {
            let above_whole =
                |end: Integer| Natural::try_from(end - (whole << places)).unwrap_or_default();
            let [low, high] = value.scaled_bounds(places, meter)?.map(above_whole);
            let mut interval = Interval { low, high, denominator: Natural::ONE << places };
            let mut more = Terms::new(limits);
            let factor = interval.expand(rule, count, &mut more)?;
            let written = more.as_slice().len() as u64;
            if let (Some(term), Some(factor)) = (more.as_slice().last(), factor) {
                more.foresee(rule.least_digits_of(count - written, term.bit_width(), &factor))
                    .map_err(|error| error.advise("fewer terms would do"))?;
            }
            bits = 2 * places;
            Ok((written > found).then_some(more))
        })?;
    }
    Ok(terms)
}
