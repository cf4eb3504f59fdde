//! Depth-first search over the terms, on an explicit stack.
//!
//! Each frame chooses the least of the terms left that are multiples of its `divisor`. With the
//! divisor 1 that is plain lexicographic order. Under a cap, the greatest prime power in the
//! remainder's denominator must divide some term, and often has far fewer multiples to try.

mod branch;
mod cancel;
mod factors;
mod finish;

use super::pairs::WidePairs;
use super::problem::{Problem, Span, parts, without};
use crate::{Error, Limits, Natural, Rational};
use alloc::{boxed::Box, vec::Vec};
use factors::KnownPrimes;
use finish::{Finisher, Harvest};

/// The work between two polls of the watcher: about a millisecond.
const POLL_INTERVAL: u64 = 1 << 18;
/// Candidates for the last term but one that are tried singly before a wide denominator is
/// factored, which may be out of reach even though the first forms are plain to see.
const TRIES_BEFORE_FACTORING: u32 = 32;
/// A count gives up on a term with 2^this candidates or more: they would take months.
pub(super) const HOPELESS_BITS: u64 = 44;

/// The order in which representations are wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Order {
    Lexicographic,
    /// Whichever is fastest.
    Any,
    /// Any, but preferring small denominators, as the cap is about to be lowered to each find.
    Improving,
}

#[derive(Clone, Debug)]
pub(super) struct Tree {
    problem: Problem,
    order: Order,
    /// Whether the first term is confined to a part of its span.
    is_sliced: bool,
    frames: Vec<Frame>,
    /// The term that completed the latest representation, where it has no frame.
    last_term: Option<Natural>,
    known_primes: KnownPrimes,
    finisher: Finisher,
    /// The representations passed over while counting; `None` if each is to be handed out.
    tally: Option<u128>,
    lacked_terms: bool,
    work: u64,
    next_poll: u64,
}

#[derive(Clone, Debug)]
struct Frame {
    /// What this term and the later ones add up to.
    rest: Rational,
    /// A lower bound on all of them.
    least: Natural,
    divisor: Natural,
    choices: Choices,
    chosen: Natural,
    /// Whether the finisher holds `rest`.
    in_words: bool,
    held_bits: u64,
}

#[derive(Clone, Debug)]
enum Choices {
    Span {
        span: Span,
        tried: u32,
    },
    /// Those that the finisher has found.
    Found,
    Pairs(Box<WidePairs>),
}

impl Tree {
    /// The problem must bound the terms or the denominators.
    pub fn new(problem: Problem, order: Order, limits: &Limits) -> Result<Self, Error> {
        let mut tree = Self::idle(problem, order);
        tree.start(limits)?;
        Ok(tree)
    }

    /// A tree with nothing to find, until it is given a number of terms.
    pub fn idle(problem: Problem, order: Order) -> Self {
        Self {
            problem,
            order,
            is_sliced: false,
            frames: Vec::new(),
            last_term: None,
            known_primes: KnownPrimes::default(),
            finisher: Finisher::default(),
            tally: None,
            lacked_terms: false,
            work: 0,
            next_poll: POLL_INTERVAL,
        }
    }

    /// Starts again with another number of terms, and keeps the factors of the value.
    pub fn restart(&mut self, terms: u32, limits: &Limits) -> Result<(), Error> {
        self.problem.terms = Some(terms);
        self.start(limits)
    }

    /// Counts the representations whose first term lies in `slice`.
    pub fn count(problem: Problem, slice: &Span, limits: &Limits) -> Result<u128, Error> {
        let mut tree = Self { is_sliced: true, tally: Some(0), ..Self::idle(problem, Order::Any) };
        tree.start(limits)?;
        if let Some(Frame { choices: Choices::Span { span, .. }, .. }) = tree.frames.first_mut() {
            span.clone_from(slice);
        }
        let mut handed_out = 0;
        while tree.advance(limits)? {
            handed_out += 1;
        }
        Ok(handed_out + tree.tally.unwrap_or(0))
    }

    /// Moves to the next representation, and says whether there is one.
    pub fn advance(&mut self, limits: &Limits) -> Result<bool, Error> {
        while !self.frames.is_empty() {
            self.work += 16;
            if self.work() >= self.next_poll {
                self.next_poll = self.work() + POLL_INTERVAL;
                limits.poll()?;
            }
            self.known_primes.keep(self.frames.len());
            let is_complete = match self.top().in_words {
                true => self.step_in_words(limits)?,
                false => self.step(limits)?,
            };
            if is_complete {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The denominators of the latest representation, ascending.
    pub fn denominators(&self) -> Vec<Natural> {
        let chosen = self.frames.iter().map(|frame| &frame.chosen);
        let mut terms: Vec<_> = chosen.chain(&self.last_term).cloned().collect();
        terms.sort_unstable();
        terms
    }

    /// Changes the cap: before a restart, or to the largest denominator of the latest representation.
    pub fn set_cap(&mut self, cap: Natural) {
        self.finisher.set_cap(Some(&cap));
        self.problem.cap = Some(cap);
    }

    /// Whether more terms might have succeeded where the search since the last start failed.
    pub fn lacked_terms(&self) -> bool {
        self.lacked_terms
    }

    /// The work so far, in units of a few nanoseconds.
    pub fn work(&self) -> u64 {
        self.work + self.finisher.work
    }

    fn start(&mut self, limits: &Limits) -> Result<(), Error> {
        self.frames.clear();
        self.known_primes.keep(1);
        self.lacked_terms = false;
        if self.problem.is_barren() || self.problem.outgrows_cap(limits)? {
            self.lacked_terms = true;
            return Ok(());
        }
        self.open(self.problem.value.clone(), &self.problem.least.clone(), limits)
    }

    fn top(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("the search is under way")
    }

    /// The terms that the frames on the stack leave to be chosen.
    fn terms_left(&self) -> Option<u32> {
        self.problem.terms.map(|terms| terms - self.frames.len() as u32)
    }

    /// Whether one of the first `depth` frames would have chosen `term` in place of its own.
    fn is_barred(&self, term: &Natural, depth: usize) -> bool {
        let comes_first = |chosen| term < chosen || (term == chosen && !self.problem.repeats);
        self.problem.cap.is_some()
            && self.order != Order::Lexicographic
            && self.frames[..depth].iter().any(|frame| {
                !frame.divisor.is_one()
                    && comes_first(&frame.chosen)
                    && term.is_multiple_of(&frame.divisor)
            })
    }

    /// Tries the top frame's next choice, and says whether that completes a representation.
    fn step(&mut self, limits: &Limits) -> Result<bool, Error> {
        let Some(term) = self.draw(limits)? else {
            self.frames.pop();
            return Ok(false);
        };
        if !self.choose(term) {
            return Ok(false);
        }
        if self.terms_left() == Some(1) {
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
        let is_allowed =
            !(self.problem.odd && term.is_even()) && !self.is_barred(&term, self.frames.len() - 1);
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
        if terms_left == Some(1) {
            let is_long = || &span.last - &span.first > u64::from(TRIES_BEFORE_FACTORING);
            if *tried >= TRIES_BEFORE_FACTORING && is_long() {
                let span = span.clone();
                return self.draw_from_divisors(&span, limits);
            }
        } else if *tried == 0 && self.tally.is_some() && self.problem.cap.is_none() {
            check_breadth(span)?;
        }
        *tried = tried.saturating_add(1);
        let following = &span.first + &frame.divisor * self.problem.step();
        Ok(Some(core::mem::replace(&mut span.first, following)))
    }

    /// Replaces the top frame's span by those of its members that begin a two-term form.
    fn draw_from_divisors(
        &mut self,
        span: &Span,
        limits: &Limits,
    ) -> Result<Option<Natural>, Error> {
        let mut frame = self.frames.pop().expect("the search is under way");
        let pairs = self
            .factor(&frame.rest, limits)
            .and_then(|factors| WidePairs::new(parts(&frame.rest), &factors, span, limits));
        let mut pairs = pairs?;
        self.work += 1 << 12;
        let mut first = None;
        frame.choices = match &mut self.tally {
            Some(tally) if self.problem.cap.is_none() && !self.problem.odd => {
                *tally += u128::from(pairs.total());
                Choices::Span { span: span.clone(), tried: 0 }
            }
            _ => {
                pairs = pairs.stream(self.order == Order::Improving);
                first = pairs.next();
                Choices::Pairs(Box::new(pairs))
            }
        };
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
    fn step_in_words(&mut self, limits: &Limits) -> Result<bool, Error> {
        let is_counting = self.tally.is_some() && self.problem.cap.is_none();
        let harvest = if is_counting { Harvest::Count } else { Harvest::Collect };
        let gap = self.problem.gap();
        let frame = self.frames.last_mut().expect("the search is under way");
        let Choices::Span { span, .. } = &mut frame.choices else { return self.step(limits) };
        if is_counting && span.first <= span.last {
            check_breadth(span)?;
        }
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

/// Refuses a span that a count would have to exhaust, and never could.
pub(super) fn check_breadth(span: &Span) -> Result<(), Error> {
    if (&span.last - &span.first).bit_width() <= HOPELESS_BITS {
        return Ok(());
    }
    let message =
        alloc::format!("the count has over 2^{HOPELESS_BITS} candidates to try for one term");
    Err(Error::out_of_range(message)
        .advise("fewer terms or a cap on the denominators would shorten it"))
}
