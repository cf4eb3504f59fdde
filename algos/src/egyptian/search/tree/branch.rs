//! The choice of what to branch on: the least denominator left, or a multiple of a prime power.

use super::cancel::fewest_summands;
use super::factors::Factors;
use super::finish::Finisher;
use super::{Choices, Frame, Order, Tree};
use crate::egyptian::search::problem::{Span, hold, parts};
use crate::euclid::inverse_word;
use crate::{Error, Limits, Natural, Rational};
use alloc::vec::Vec;

/// A multiple of a prime power leaves a larger remainder than a least denominator does, and so
/// fewer choices further down. It is preferred until it has this many times the candidates.
const MULTIPLES_ADVANTAGE: u64 = 2;
/// The most multiples whose subsets are tested for cancelling a prime.
const MOST_SUMMANDS: u64 = 40;

/// The greatest prime power in a denominator.
struct Obstacle {
    prime: Natural,
    power: Natural,
}

impl Tree {
    /// Pushes the frame that chooses a term of `rest`, unless there is clearly none to choose.
    pub(super) fn open(
        &mut self,
        rest: Rational,
        least: &Natural,
        limits: &Limits,
    ) -> Result<(), Error> {
        let terms = self.terms_left();
        let bits = rest.denominator().bit_width();
        let held_bits = hold(bits, self.frames.last().map_or(0, |frame| frame.held_bits), limits)?;
        self.work += 64 + bits * (1 + bits / 1024);
        let Some(least) = self.problem.lowest(&rest, least, Some(terms)) else { return Ok(()) };
        let Some(mut span) = self.problem.span_from(least.clone(), &rest, Some(terms)) else {
            self.lacked_terms = true;
            return Ok(());
        };
        let in_words = terms == 3 && Finisher::may_hold(&rest);
        let prunes = terms >= 3 && self.problem.cap.is_some();
        let factors = if in_words || prunes { self.factor(&rest, limits)? } else { Factors::new() };

        let mut divisor = Natural::ONE;
        if let Some(obstacle) = prunes.then(|| Obstacle::of(&factors)).flatten() {
            let Some(multiples) = self.multiples(&obstacle, &rest, &least) else { return Ok(()) };
            let is_free = self.order != Order::Lexicographic
                && (self.slice.is_none() || !self.frames.is_empty());
            if is_free
                && multiples.breadth(&obstacle.power)
                    <= span.breadth(&divisor) * MULTIPLES_ADVANTAGE
            {
                (span, divisor) = (multiples, obstacle.power);
            }
        }
        let slice = self.slice.as_ref().filter(|_| self.frames.is_empty());
        let end = slice.map(|slice| &slice.last).or(self.problem.cap.as_ref());
        self.lacked_terms |=
            terms <= 3 || (divisor.is_one() && end.is_none_or(|end| span.last < *end));
        if let Some(slice) = slice {
            span = Span {
                first: span.first.max(slice.first.clone()),
                last: span.last.min(slice.last.clone()),
            };
        }
        if self.tally.is_some() && terms >= 3 {
            span.check_countable(&divisor)?;
        }
        let in_words = in_words && self.finisher.load(&rest, &factors, &self.problem).is_some();
        let (choices, chosen) = (Choices::Span { span, tried: 0 }, Natural::ZERO);
        self.frames.push(Frame { rest, least, divisor, choices, chosen, in_words, held_bits });
        Ok(())
    }

    /// Factors the denominator of the remainder that the terms chosen so far leave.
    pub(super) fn factor(&mut self, rest: &Rational, limits: &Limits) -> Result<Factors, Error> {
        let chosen = self.frames.iter().map(|frame| &frame.chosen);
        let sources = [self.problem.value.denominator()].into_iter().chain(chosen);
        self.known_primes.factor(rest.denominator(), sources, limits)
    }

    /// The multiples of the obstacle, one of which must be a term; `None` if they cannot clear it.
    fn multiples(&mut self, obstacle: &Obstacle, rest: &Rational, least: &Natural) -> Option<Span> {
        let Obstacle { prime, power } = obstacle;
        let earlier = self.frames.iter().rev().find(|frame| frame.divisor == *power);
        let least = earlier
            .map(|frame| &frame.chosen + self.problem.gap())
            .filter(|next| next > least)
            .unwrap_or_else(|| least.clone());
        let first = self.problem.align(least.div_ceil(power));
        let last = self.problem.cap.as_ref()? / power;
        if first > last {
            return None;
        }
        if let (Ok(prime), Ok(first), Ok(last)) =
            (u64::try_from(prime), u64::try_from(&first), u64::try_from(&last))
            && self.is_worth_testing(prime, first, last)
        {
            let fewest = self.fewest_to_cancel(prime, power, first..=last, rest)?;
            if fewest > self.terms_left() {
                self.lacked_terms = true;
                return None;
            }
        }
        Some(Span { first: first * power, last: last * power })
    }

    /// The test pays when few subsets can succeed, and the tree would try most of them. It needs
    /// distinct terms, none of which holds a higher power of the prime.
    fn is_worth_testing(&self, prime: u64, first: u64, last: u64) -> bool {
        let count = (last - first) / self.problem.step() + 1;
        let is_deep = self.terms_left() >= 5 && count <= 4 * u64::from(self.terms_left());
        let is_selective = count <= MOST_SUMMANDS && 1 << count >> 6 < prime;
        is_deep && is_selective && !self.problem.repeats && last < prime && prime >> 63 == 0
    }

    /// The terms 1/(m·power) must leave no `prime` in the denominator of power·rest.
    fn fewest_to_cancel(
        &mut self,
        prime: u64,
        power: &Natural,
        multipliers: core::ops::RangeInclusive<u64>,
        rest: &Rational,
    ) -> Option<u32> {
        let (p, q) = parts(rest);
        let residue = |value: &Natural| u64::try_from(&(value % prime)).expect("below a word");
        let inverse = |value| inverse_word(value, prime).expect("coprime to the prime");
        let target = residue(&(p * inverse(residue(&q.div_exact(power)))));
        let usable = multipliers
            .step_by(self.problem.step() as usize)
            .filter(|&m| !self.is_barred(&(power * m), self.frames.len()));
        let residues: Vec<u64> = usable.map(inverse).collect();
        self.work += 32 << (residues.len() / 2);
        fewest_summands(&residues, target, prime)
    }
}

impl Obstacle {
    fn of(factors: &Factors) -> Option<Self> {
        let powers = factors.iter().map(|(prime, exponent)| (prime.pow(*exponent), prime));
        powers.max().map(|(power, prime)| Self { prime: prime.clone(), power })
    }
}
