//! The terms of any real number, one at a time.

use super::certified::{Certified, Demand};
use super::cycle::{AnyCycle, with_cycle};
use super::list::{Cursor, TermList};
use super::surd::Surd;
use super::{ContinuedFraction, Convergents, Semiconvergents};
use crate::real::{Meter, Real};
use crate::word::Word;
use crate::{Error, Integer, Limits, Natural, Rational};
use ahmes_bignum::Quotients;
use alloc::boxed::Box;
use core::iter::FusedIterator;

/// A step of the exact recurrence is linear in the size of the number, so for a longer quadratic
/// irrational the half-gcd on an interval is faster.
const LONGEST_STEPPED: u64 = 64;

/// The terms of a continued fraction, from [`terms`] or [`ContinuedFraction::into_stream`].
/// The stream ends after an error.
#[derive(Clone, Debug)]
pub struct Terms(Source);

#[derive(Clone, Debug)]
enum Source {
    Rational(RationalTerms),
    Quadratic { lead_in: TermList, cursor: Cursor, cycle: Box<AnyCycle> },
    Certified(Box<Certified>),
    Listed(ContinuedFraction, [Cursor; 2]),
    Ended(Option<Error>),
}

/// The terms of `value`, computed as they are asked for.
///
/// All those of a rational cost one gcd, and each of a quadratic irrational a few operations on
/// words. Any other number is evaluated again at twice the precision whenever its certain terms
/// run out, until that passes the digit limit or the number cannot be told from a rational.
/// Where the number of terms is known, [`expand`](super::expand) is faster.
pub fn terms(value: &Real, limits: &Limits) -> Terms {
    Terms::new(value, Demand::Unknown, limits)
}

impl Terms {
    pub(super) fn new(value: &Real, demand: Demand, limits: &Limits) -> Self {
        Self(match (value.as_rational(), value.as_quadratic()) {
            (Some(rational), _) => Source::Rational(RationalTerms::of(rational)),
            (_, Some(quadratic)) if quadratic.limbs() <= LONGEST_STEPPED => {
                let mut surd = Surd::of(quadratic);
                match surd.reduce(&mut Meter::new(limits)) {
                    Ok(lead_in) => {
                        let cycle = Box::new(AnyCycle::new(&surd));
                        Source::Quadratic { lead_in, cursor: Cursor::default(), cycle }
                    }
                    Err(error) => Source::Ended(Some(error)),
                }
            }
            _ => Source::Certified(Box::new(Certified::new(value, demand, limits))),
        })
    }

    pub(super) fn listed(fraction: ContinuedFraction) -> Self {
        Self(Source::Listed(fraction, Default::default()))
    }

    /// The value of the first term that is left, of the first two, and so on. O(n) each.
    pub fn convergents(self) -> Convergents {
        Convergents::new(self)
    }

    /// The convergents and every fraction on the way between them, by ascending denominator: where
    /// a later term is a, the values with 1, 2, ..., a in its place. O(n) each.
    pub fn semiconvergents(self) -> Semiconvergents {
        Semiconvergents::new(self)
    }
}

impl Iterator for Terms {
    type Item = Result<Integer, Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        match &mut self.0 {
            Source::Rational(terms) => terms.next().map(Ok),
            Source::Quadratic { lead_in, cursor, cycle } => {
                let periodic =
                    || with_cycle!(&mut **cycle, cycle => cycle.step().to_natural().into());
                Some(Ok(lead_in.read(cursor).unwrap_or_else(periodic)))
            }
            Source::Certified(terms) => {
                Some(terms.next().inspect_err(|_| self.0 = Source::Ended(None)))
            }
            Source::Listed(fraction, cursors) => fraction.read(cursors).map(Ok),
            Source::Ended(error) => error.take().map(Err),
        }
    }
}

impl FusedIterator for Terms {}

/// The floor, and then Euclid's quotients.
#[derive(Clone, Debug)]
pub(super) struct RationalTerms {
    floor: Option<Integer>,
    later: Quotients,
}

impl RationalTerms {
    pub(super) fn of(value: &Rational) -> Self {
        Self::new(value.numerator(), value.denominator().clone())
    }

    /// The fraction need not be in lowest terms.
    pub(super) fn new(numerator: &Integer, denominator: Natural) -> Self {
        let (whole, rest) = numerator.magnitude().div_rem(&denominator);
        let (floor, rest) = match (numerator.is_negative(), rest.is_zero()) {
            (false, _) => (whole.into(), rest),
            (true, true) => (-Integer::from(whole), rest),
            (true, false) => (-Integer::from(whole + 1), &denominator - rest),
        };
        Self { floor: Some(floor), later: Quotients::new(denominator, rest) }
    }
}

impl Iterator for RationalTerms {
    type Item = Integer;

    #[inline]
    fn next(&mut self) -> Option<Integer> {
        if self.floor.is_some() { self.floor.take() } else { self.later.next().map(Integer::from) }
    }
}
