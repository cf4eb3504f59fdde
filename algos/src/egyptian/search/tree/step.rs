//! One step of the search: the top frame's next choice, and what follows from it.

use super::finish::Harvest;
use super::{Choices, Frame, Order, POLL_INTERVAL, Tree};
use crate::egyptian::search::pairs::WidePairs;
use crate::egyptian::search::problem::{Span, parts, without};
use crate::{Error, Limits, Natural};
use alloc::boxed::Box;

/// Candidates for the last term but one that are tried singly before a wide denominator is
/// factored, which may be out of reach even though the first forms are plain to see.
const TRIES_BEFORE_FACTORING: u32 = 32;

impl Tree {
    /// Tries the top frame's next choice, and says whether that completes a representation.
    pub(super) fn step(&mut self, limits: &Limits) -> Result<bool, Error> {
        let Some(term) = self.draw(limits)? else {
            self.frames.pop();
            return Ok(false);
        };
        if !self.choose(term) {
            return Ok(false);
        }
        if self.terms_left() == 1 {
            return Ok(self.complete());
        }
        let frame = self.top();
        let rest = without(&frame.rest, &frame.chosen);
        if rest.is_zero() {
            self.last_term = None;
            return Ok(true);
        }
        let least = self.least_after_choice();
        self.open(rest, &least, limits)?;
        Ok(false)
    }

    fn choose(&mut self, term: Natural) -> bool {
        let has_parity = term.is_odd() || !self.problem.odd;
        let is_allowed = has_parity && !self.is_barred(&term, self.frames.len() - 1);
        self.top().chosen = term;
        is_allowed
    }

    fn least_after_choice(&mut self) -> Natural {
        let gap = self.problem.gap();
        let frame = self.top();
        if frame.divisor.is_one() { &frame.chosen + gap } else { frame.least.clone() }
    }

    /// Takes the top frame's next choice.
    fn draw(&mut self, limits: &Limits) -> Result<Option<Natural>, Error> {
        let terms_left = self.terms_left();
        let frame = self.frames.last_mut().expect("the search is under way");
        let (span, tried) = match &mut frame.choices {
            Choices::Found => return Ok(self.finisher.found.pop().map(Natural::from)),
            Choices::Pairs(pairs) => return Ok(pairs.next()),
            Choices::Span { span, tried } => (span, tried),
        };
        if span.first > span.last || self.problem.cap.as_ref().is_some_and(|cap| span.first > *cap)
        {
            return Ok(None);
        }
        if terms_left == 1 {
            let is_long = || &span.last - &span.first > u64::from(TRIES_BEFORE_FACTORING);
            if *tried >= TRIES_BEFORE_FACTORING && is_long() {
                let span = span.clone();
                return self.draw_from_divisors(&span, limits);
            }
        }
        *tried = tried.saturating_add(1);
        let following = &span.first + &frame.divisor * self.problem.step();
        Ok(Some(core::mem::replace(&mut span.first, following)))
    }

    /// Replaces the top frame's span by those of its members that begin a two-term form, and takes
    /// the first; or just counts them.
    fn draw_from_divisors(
        &mut self,
        span: &Span,
        limits: &Limits,
    ) -> Result<Option<Natural>, Error> {
        let mut frame = self.frames.pop().expect("the search is under way");
        let factors = self.factor(&frame.rest, limits)?;
        let pairs = WidePairs::new(parts(&frame.rest), &factors, span, limits)?;
        self.work += pairs.work();
        let mut first = None;
        match &mut self.tally {
            Some(tally) if self.problem.cap.is_none() && !self.problem.odd => {
                *tally += u128::from(pairs.total());
            }
            _ => {
                let mut pairs = pairs.stream(self.order == Order::Improving);
                first = pairs.next();
                frame.choices = Choices::Pairs(Box::new(pairs));
            }
        }
        self.frames.push(frame);
        Ok(first)
    }

    /// Says whether one more term, after the top frame's choice, makes up the value.
    fn complete(&mut self) -> bool {
        let Frame { rest, chosen, .. } = self.top();
        let (p, q) = parts(rest);
        let (term, remainder) = (q * &*chosen).div_rem(&(p * &*chosen - q));
        self.work += term.bit_width() * (1 + term.bit_width() / 1024);
        if self.problem.cap.as_ref().is_some_and(|cap| term > *cap) {
            if self.order == Order::Improving && matches!(self.top().choices, Choices::Pairs(_)) {
                // The forms still to come are worse.
                self.frames.pop();
            }
            return false;
        }
        let is_complete = remainder.is_zero() && !self.is_barred(&term, self.frames.len());
        self.last_term = Some(term);
        is_complete
    }

    /// Runs through choices for the last term but two until one has pairs to follow it.
    pub(super) fn step_in_words(&mut self, limits: &Limits) -> Result<bool, Error> {
        let is_counting = self.tally.is_some() && self.problem.cap.is_none();
        let harvest = if is_counting { Harvest::Count } else { Harvest::Collect };
        let gap = self.problem.gap();
        let frame = self.frames.last_mut().expect("the search is under way");
        let Choices::Span { span, .. } = &mut frame.choices else { return self.step(limits) };

        let word = |value: &Natural| u64::try_from(value).ok().filter(|word| word >> 62 == 0);
        let (Some(mut term), Some(divisor), Some(least)) =
            (word(&span.first), word(&frame.divisor), word(&frame.least))
        else {
            return self.step(limits);
        };
        let last =
            self.problem.cap.iter().chain([&span.last]).filter_map(word).min().unwrap_or(1 << 62);
        let (stride, deadline) =
            (divisor * self.problem.step(), self.finisher.work + POLL_INTERVAL);
        let mut outcome = Some(0);
        while term <= last && self.finisher.work < deadline {
            let least = if divisor == 1 { term + gap } else { least };
            outcome = self.finisher.pairs_after(term, least.into(), harvest);
            match (outcome, &mut self.tally) {
                (Some(pairs), Some(tally)) if is_counting => *tally += u128::from(pairs),
                (Some(0), _) => {}
                _ => break,
            }
            term += stride;
        }
        span.first = term.into();
        match outcome {
            Some(1..) if !is_counting => {
                span.first += stride;
                self.open_found(term.into());
                Ok(false)
            }
            Some(_) if term <= last => Ok(false),
            _ => self.step(limits),
        }
    }

    /// Chooses `term`, and pushes a frame for the pairs that the finisher has found after it.
    fn open_found(&mut self, term: Natural) {
        if self.choose(term) {
            self.finisher.found.sort_unstable_by(|a, b| b.cmp(a));
            let least = self.least_after_choice();
            let Frame { rest, chosen, held_bits, .. } = self.top();
            let frame = Frame {
                rest: without(rest, chosen),
                least,
                divisor: Natural::ONE,
                choices: Choices::Found,
                chosen: Natural::ZERO,
                in_words: false,
                held_bits: *held_bits,
            };
            self.frames.push(frame);
        }
    }
}
