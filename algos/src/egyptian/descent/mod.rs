//! The greedy descent, which four methods share.
//!
//! It has two phases. While the remainder is large, the terms are a run of consecutive allowed
//! denominators. After the first gap each term is simply the least that fits, and about the square
//! of the one before. The remainder is never reduced then, because the terms do not depend on it.

mod bracket;
mod residues;
mod sizes;

pub(super) use bracket::Bracket;
pub(super) use residues::greedy_numerators;
pub(super) use sizes::Outline;
pub use sizes::{Sizes, sizes};

use super::{
    EgyptianFraction, Request,
    sum::Sum,
    terms::{Terms, saturate},
};
use crate::{Error, Limits, Natural, float::exp2, limits::least_digits, word::Word};
use residues::Numerators;

/// A shorter expansion is written sooner than it is foreseen.
const FORESIGHT_BITS: u64 = 1 << 14;

/// Residues pay when the denominator is this many times longer than the numerator.
const RESIDUE_RATIO: u64 = 64;

/// A run's remainder is reduced up to this size, to keep its numerator short for the residues.
const REDUCING_BITS: u64 = 1 << 16;

/// The allowed denominators: `first`, `first + stride`, ... with a stride of 1 or 2.
#[derive(Clone, Copy)]
pub(super) struct Progression {
    pub first: u64,
    pub stride: u64,
}

impl Progression {
    fn holds(self, denominator: &impl Word) -> bool {
        self.stride == 1 || denominator.is_even() == self.first.is_multiple_of(2)
    }

    fn first_from(self, least: &Natural) -> Natural {
        let least = least.clone().max(self.first.into());
        if self.holds(&least) { least } else { least + 1u64 }
    }
}

pub(super) fn expand(
    request: &Request<'_>,
    progression: Progression,
) -> Result<EgyptianFraction, Error> {
    let mut descent = Descent::start(request, progression)?;
    descent.step_until(|remainder| remainder.suits_residues(FORESIGHT_BITS))?;
    descent.foresee_rest()?;
    descent.step_until(|_| false)?;
    Ok(descent.terms.finish())
}

/// What is left to expand, not always in lowest terms.
struct Remainder<W> {
    numerator: W,
    denominator: W,
}

impl<W: Word> Remainder<W> {
    /// The least allowed denominator that fits, and the numerator that it leaves. `None` on
    /// overflow.
    fn least_fitting(&self, progression: Progression) -> Option<(W, W)> {
        let (quotient, rest) = self.denominator.div_rem(&self.numerator);
        let (term, left) = if rest.is_zero() {
            (quotient, rest)
        } else {
            (quotient.plus(&W::ONE)?, self.numerator.minus(&rest))
        };
        if progression.holds(&term) {
            return Some((term, left));
        }
        Some((term.plus(&W::ONE)?, left.plus(&self.numerator)?))
    }

    /// Takes the least fitting term from `least` up. On overflow nothing changes.
    fn step(&mut self, least: &mut W, progression: Progression) -> Option<W> {
        let (mut term, mut left) = self.least_fitting(progression)?;
        if term < *least {
            (term, left) = (least.clone(), self.numerator.times(least)?.minus(&self.denominator));
        }
        if !left.is_zero() {
            (self.denominator, *least) =
                (self.denominator.times(&term)?, term.plus(&progression.stride.into())?);
        }
        self.numerator = left;
        Some(term)
    }

    fn suits_residues(&self, least_bits: u64) -> bool {
        self.denominator.bits() > least_bits.max(self.numerator.bits() * RESIDUE_RATIO)
    }
}

struct Descent<'a> {
    remainder: Remainder<Natural>,
    /// The next allowed denominator, until the run has ended.
    least: Natural,
    progression: Progression,
    terms: Terms<'a>,
    limits: &'a Limits,
}

impl<'a> Descent<'a> {
    /// Goes as far as words reach, and then to the end of the run.
    fn start(request: &Request<'a>, progression: Progression) -> Result<Self, Error> {
        let mut descent = Self {
            remainder: Remainder {
                numerator: request.numerator.clone(),
                denominator: request.denominator.clone(),
            },
            least: progression.first_from(request.min_denominator),
            progression,
            terms: Terms::new(request.limits),
            limits: request.limits,
        };
        descent.step_on::<u64>()?;
        descent.step_on::<u128>()?;
        while !descent.is_finished() && descent.extend_run()? {}
        Ok(descent)
    }

    fn is_finished(&self) -> bool {
        self.remainder.numerator.is_zero()
    }

    fn step_on<W: Word>(&mut self) -> Result<(), Error> {
        let state = [&self.remainder.numerator, &self.remainder.denominator, &self.least];
        let [Some(numerator), Some(denominator), Some(mut least)] = state.map(W::from_natural)
        else {
            return Ok(());
        };
        let mut narrow = Remainder { numerator, denominator };
        while !narrow.numerator.is_zero()
            && let Some(term) = narrow.step(&mut least, self.progression)
        {
            self.terms.push(term.into())?;
        }
        self.remainder = Remainder {
            numerator: narrow.numerator.into(),
            denominator: narrow.denominator.into(),
        };
        self.least = least.into();
        Ok(())
    }

    /// Takes as many consecutive terms as are sure to fit, and says whether there were any. Their
    /// sum comes from a tree, and what is left shrinks quadratically from call to call.
    fn extend_run(&mut self) -> Result<bool, Error> {
        let Remainder { numerator, denominator } = &self.remainder;
        let count = saturate(&(numerator * &self.least / denominator));
        if count == 0 {
            return Ok(false);
        }
        // From 1/c on, the harmonic series needs more than c(e^(x-1) - 1) terms to reach x.
        let whole = saturate(&(numerator / denominator)) as f64;
        let eventual = (saturate(&self.least) as f64 * (exp2(1.44 * (whole - 1.0)) - 1.0)) as u64;
        self.terms.foresee_terms(count.max(eventual), self.least.bit_width())?;

        let written = self.terms.as_slice().len();
        for _ in 0..count {
            self.terms.push(self.least.clone())?;
            self.least += self.progression.stride;
        }
        let run = Sum::of_reciprocals(&self.terms.as_slice()[written..], self.limits)?;
        let mut numerator = numerator * &run.denominator - run.numerator * denominator;
        let mut denominator = run.denominator * denominator;
        if denominator.bit_width() <= REDUCING_BITS {
            let common = numerator.gcd(&denominator);
            (numerator, denominator) =
                (numerator.div_exact(&common), denominator.div_exact(&common));
        }
        self.remainder = Remainder { numerator, denominator };
        Ok(true)
    }

    fn step_until(&mut self, stop: impl Fn(&Remainder<Natural>) -> bool) -> Result<(), Error> {
        while !self.is_finished() && !stop(&self.remainder) {
            let (term, left) =
                self.remainder.least_fitting(self.progression).expect("a Natural has room");
            if !left.is_zero() {
                // The next term is at least about half the square of this one.
                let (this, next) = (term.bit_width(), (2 * term.bit_width()).saturating_sub(4));
                self.terms.foresee(least_digits(this) + least_digits(next))?;
                self.remainder.denominator *= &term;
            }
            self.remainder.numerator = left;
            self.terms.push(term)?;
        }
        Ok(())
    }

    /// Refuses the rest of the expansion, if it is too large, from its numerators alone.
    fn foresee_rest(&self) -> Result<(), Error> {
        if self.is_finished() {
            return Ok(());
        }
        let mut numerators = Numerators::new(&self.remainder, self.progression);
        let mut denominator_bits = self.remainder.denominator.bit_width();
        let mut digits = 0u64;
        while !numerators.latest().is_zero() {
            let term_bits = denominator_bits - numerators.latest().bit_width();
            digits = digits.saturating_add(least_digits(term_bits));
            // Past 2^64 bits there is no address space, whatever the limit says.
            let Some(product_bits) = denominator_bits.checked_add(term_bits - 1) else {
                return Err(self.limits.too_many_digits(super::terms::EXPANSION));
            };
            self.terms.foresee(digits)?;
            self.limits.poll()?;
            denominator_bits = product_bits;
            numerators.advance();
        }
        Ok(())
    }
}
