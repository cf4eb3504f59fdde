//! Lexicographic order under a cap, by sorting what the tree finds in its own order.
//!
//! Taking the least denominator first can waste nearly all its time on branches that a large
//! prime has doomed. So each branch is first handed whole to a tree that may choose freely. Only
//! a branch with too many representations, or too much work, is divided by its least term.

use super::problem::{MAX_TERMS, Problem, hold, too_many_terms};
use super::slice::Slice;
use super::tree::{Order, Tree};
use crate::{Error, Limits, Natural};
use alloc::{boxed::Box, vec::Vec};

/// The most representations in a batch.
const BATCH: usize = 1 << 12;
/// The most work for a batch: some tens of milliseconds.
const BATCH_WORK: u64 = 1 << 23;
/// A branch that needs more terms than this is divided without an attempt at a batch.
const MOST_TERMS: u32 = 16;
/// Above this cap, remainders are too hard to factor without the terms that formed them.
const GREATEST_CAP: u64 = 1 << 40;

#[derive(Clone, Debug)]
pub(super) struct Batches {
    /// The branches being divided, each with the bits held up to it. Their spans are what is left.
    divided: Vec<(Slice, u64)>,
    /// The term that each of them has taken.
    prefix: Vec<Natural>,
    endings: Endings,
}

/// What is still to follow the prefix.
#[derive(Clone, Debug)]
enum Endings {
    /// In descending order.
    Sorted(Vec<Vec<Natural>>),
    Streamed(Box<Tree>),
}

impl Batches {
    /// Whether this is the way to list `problem`.
    pub fn suits(problem: &Problem) -> bool {
        problem.terms.is_none_or(|terms| {
            terms > 3 && problem.cap.as_ref().is_some_and(|cap| *cap <= GREATEST_CAP)
        })
    }

    pub fn new(problem: Problem, limits: &Limits) -> Result<Self, Error> {
        let mut batches =
            Self { divided: Vec::new(), prefix: Vec::new(), endings: Endings::Sorted(Vec::new()) };
        Slice::whole(problem).map_or(Ok(()), |slice| batches.enter(slice, limits))?;
        Ok(batches)
    }

    pub fn next(&mut self, limits: &Limits) -> Result<Option<Vec<Natural>>, Error> {
        loop {
            let ending = match &mut self.endings {
                Endings::Sorted(endings) => endings.pop(),
                Endings::Streamed(tree) => tree.advance(limits)?.then(|| tree.denominators()),
            };
            if let Some(ending) = ending {
                return Ok(Some([&self.prefix[..], &ending].concat()));
            }
            limits.poll()?;
            self.prefix.truncate(self.divided.len().saturating_sub(1));
            let Some((slice, _)) = self.divided.last_mut() else { return Ok(None) };
            if slice.span.first > slice.span.last {
                self.divided.pop();
                continue;
            }
            let term = slice.span.first.clone();
            slice.span.first += slice.problem.step();
            let (is_complete, rest) = (slice.ends_with(&term), slice.after(&term));
            self.prefix.push(term);
            if is_complete {
                return Ok(Some(self.prefix.clone()));
            }
            rest.map_or(Ok(()), |rest| self.enter(rest, limits))?;
        }
    }

    /// Sets the endings of a branch, or else starts to divide it.
    fn enter(&mut self, slice: Slice, limits: &Limits) -> Result<(), Error> {
        let problem = &slice.problem;
        let Some(least_terms) = problem.least_terms(limits)? else { return Ok(()) };
        if problem.terms.is_some_and(|terms| terms <= 3) {
            let tree = Tree::new(slice.problem, Order::Lexicographic, limits)?;
            self.endings = Endings::Streamed(Box::new(tree));
        } else if least_terms <= MOST_TERMS
            && let Some(batch) = batch(problem.clone(), limits)?
        {
            self.endings = Endings::Sorted(batch);
        } else if self.divided.len() < MAX_TERMS as usize {
            let held_bits = self.divided.last().map_or(0, |&(_, bits)| bits);
            let held_bits = hold(problem.value.denominator().bit_width(), held_bits, limits)?;
            self.divided.push((slice, held_bits));
        } else {
            return Err(too_many_terms());
        }
        Ok(())
    }
}

/// All representations in descending order, unless they are too many or too slow to come.
fn batch(problem: Problem, limits: &Limits) -> Result<Option<Vec<Vec<Natural>>>, Error> {
    let mut tree = Tree::new(problem, Order::Any, limits)?;
    let mut found = Vec::new();
    while found.len() <= BATCH {
        match tree.advance_until(BATCH_WORK, limits)? {
            Some(true) => found.push(tree.denominators()),
            Some(false) => {
                found.sort_unstable_by(|a, b| b.cmp(a));
                return Ok(Some(found));
            }
            None => break,
        }
    }
    Ok(None)
}
