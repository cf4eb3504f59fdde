//! Depth-first search over the terms, on an explicit stack.
//!
//! Each frame chooses the least of the terms left that are multiples of its `divisor`. With the
//! divisor 1 that is plain lexicographic order. Under a cap, the greatest prime power in the
//! remainder's denominator must divide some term, and often has far fewer multiples to try.

mod branch;
mod cancel;
mod factors;
mod finish;
mod step;

use super::pairs::WidePairs;
use super::problem::{MAX_TERMS, Problem, Span, too_many_terms};
use crate::{Error, Limits, Natural, Rational};
use alloc::{boxed::Box, vec::Vec};
use factors::KnownPrimes;
use finish::Finisher;

/// The work between two polls of the watcher: about a millisecond.
const POLL_INTERVAL: u64 = 1 << 18;

/// The order in which representations are wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Order {
    /// For each number of terms.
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
    /// Where the least denominator is confined to.
    slice: Option<Span>,
    /// The number of terms being tried.
    terms: u32,
    frames: Vec<Frame>,
    /// The term that completed the latest representation, where it has no frame.
    last_term: Option<Natural>,
    known_primes: KnownPrimes,
    finisher: Finisher,
    /// The representations passed over while counting; `None` if each is to be handed out.
    tally: Option<u128>,
    /// Whether more terms might succeed where this number has failed.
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
    /// Without a number of terms, the tree takes each number in turn, from the least up.
    pub fn new(problem: Problem, order: Order, limits: &Limits) -> Result<Self, Error> {
        let mut tree = Self::idle(problem, order);
        tree.start(limits)?;
        Ok(tree)
    }

    /// Counts the representations whose least denominator lies in `slice`.
    pub fn count(problem: Problem, slice: Span, limits: &Limits) -> Result<u128, Error> {
        let mut tree =
            Self { slice: Some(slice), tally: Some(0), ..Self::idle(problem, Order::Any) };
        tree.start(limits)?;
        let mut handed_out = 0;
        while tree.advance(limits)? {
            handed_out += 1;
        }
        Ok(handed_out + tree.tally.unwrap_or(0))
    }

    /// Starts again for another cap or number of terms, and keeps the factors of the value.
    pub fn restart(&mut self, problem: Problem, limits: &Limits) -> Result<(), Error> {
        debug_assert_eq!(problem.value, self.problem.value);
        self.problem = problem;
        self.start(limits)
    }

    /// Moves to the next representation, and says whether there is one.
    pub fn advance(&mut self, limits: &Limits) -> Result<bool, Error> {
        Ok(self.advance_until(u64::MAX, limits)? == Some(true))
    }

    /// The same, but gives `None` once the [`work`](Self::work) has reached `deadline`.
    pub fn advance_until(&mut self, deadline: u64, limits: &Limits) -> Result<Option<bool>, Error> {
        while self.work() < deadline {
            self.work += 16;
            if self.work() >= self.next_poll {
                self.next_poll = self.work() + POLL_INTERVAL;
                limits.poll()?;
            }
            self.known_primes.keep(self.frames.len().max(1));
            let is_complete = match self.frames.last() {
                Some(frame) if frame.in_words => self.step_in_words(limits)?,
                Some(_) => self.step(limits)?,
                None if self.problem.terms.is_some() || !self.lacked_terms => {
                    return Ok(Some(false));
                }
                None => self
                    .open_root(self.terms + self.problem.step() as u32, limits)
                    .map(|()| false)?,
            };
            if is_complete {
                return Ok(Some(true));
            }
        }
        Ok(None)
    }

    /// The number of terms in the latest representation.
    pub fn terms(&self) -> u32 {
        self.terms
    }

    /// The denominators of the latest representation, ascending.
    pub fn denominators(&self) -> Vec<Natural> {
        let chosen = self.frames.iter().map(|frame| &frame.chosen);
        let mut terms: Vec<_> = chosen.chain(&self.last_term).cloned().collect();
        terms.sort_unstable();
        terms
    }

    /// Lowers the cap to the largest denominator of the latest representation.
    pub fn lower_cap(&mut self, cap: Natural) {
        self.finisher.set_cap(Some(&cap));
        self.problem.cap = Some(cap);
    }

    /// The work so far, in units of a few nanoseconds.
    pub fn work(&self) -> u64 {
        self.work + self.finisher.work
    }

    fn idle(problem: Problem, order: Order) -> Self {
        Self {
            problem,
            order,
            slice: None,
            terms: 0,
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

    fn start(&mut self, limits: &Limits) -> Result<(), Error> {
        self.frames.clear();
        self.known_primes.keep(1);
        self.lacked_terms = false;
        match self.problem.least_terms(limits)? {
            Some(terms) => self.open_root(terms, limits),
            None => Ok(()),
        }
    }

    fn open_root(&mut self, terms: u32, limits: &Limits) -> Result<(), Error> {
        if terms > MAX_TERMS {
            return Err(too_many_terms());
        }
        (self.terms, self.lacked_terms) = (terms, false);
        self.open(self.problem.value.clone(), &self.problem.least.clone(), limits)
    }

    fn top(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("the search is under way")
    }

    /// The terms that the frames on the stack leave to be chosen.
    fn terms_left(&self) -> u32 {
        self.terms - self.frames.len() as u32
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
}
