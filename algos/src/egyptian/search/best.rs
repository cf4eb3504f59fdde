//! The best representation, by deepening in the number of terms and by a cap that grows.

use super::dense::{Dense, Layout, Walk};
use super::problem::{Problem, parts};
use super::tree::{Order, Tree};
use super::{Goal, Search, fallback};
use crate::egyptian::{EgyptianFraction, best_first};
use crate::{Error, ErrorKind, Limits, Natural, Rational};
use alloc::vec::Vec;
use core::cmp::Ordering;

/// From this many terms on, low caps are tried before anything else.
const MANY_TERMS: u32 = 8;
/// A round with less work than this says nothing about how the work grows with the cap.
const CHEAP_WORK: u64 = 1 << 12;
/// After each this many rounds, the cap grows by one more bit a round.
const PATIENT_ROUNDS: u64 = 32;

pub(super) fn best(
    problem: &Problem,
    goal: Goal,
    limits: &Limits,
) -> Result<Option<EgyptianFraction>, Error> {
    if problem.has_empty_sum() {
        return problem.finish(Vec::new(), limits).map(Some);
    }
    let mut contest = Contest { goal, limits, leader: None };
    match contest.run(problem) {
        Ok(()) => contest.leader.map(|terms| problem.finish(terms, limits)).transpose(),
        Err(stop) if stop.kind() == ErrorKind::Cancelled => {
            fallback::representations(problem).for_each(|terms| contest.enter(terms));
            Ok(Some(problem.finish(contest.leader.ok_or(stop)?, limits)?.marked_unproven()))
        }
        Err(error) => Err(error),
    }
}

/// The number of terms in the shortest representation of a positive value.
pub(in crate::egyptian) fn fewest_terms(value: Rational, limits: &Limits) -> Result<u32, Error> {
    let mut tree = Tree::new(Problem::new(&Search::new(value))?, Order::Any, limits)?;
    let is_solved = tree.advance(limits)?;
    debug_assert!(is_solved, "every positive value has a representation");
    Ok(tree.terms())
}

/// The best representation so far, and the searches that try to beat it.
struct Contest<'a> {
    goal: Goal,
    limits: &'a Limits,
    leader: Option<Vec<Natural>>,
}

impl Contest<'_> {
    fn run(&mut self, problem: &Problem) -> Result<(), Error> {
        let Some(least_terms) = problem.least_terms(self.limits)? else { return Ok(()) };
        match problem.terms {
            None if self.goal == Goal::Denominator => {
                return self.lower_the_cap(problem, least_terms);
            }
            // With no cap at all, the first of many terms would be as large as they can be.
            Some(terms) if terms >= MANY_TERMS => {
                let low_cap = Natural::from(Dense::greatest_cap(terms));
                let cap = problem.cap.iter().fold(low_cap, |low_cap, cap| low_cap.min(cap.clone()));
                self.lower_the_cap(&problem.with_cap(cap), terms)?;
            }
            _ => {}
        }
        if self.leader.is_none() { self.shorten(problem, least_terms) } else { Ok(()) }
    }

    fn enter(&mut self, terms: Vec<Natural>) {
        let beats = |leader: &Vec<Natural>| {
            let by_largest = if self.goal == Goal::Denominator {
                terms.last().cmp(&leader.last())
            } else {
                Ordering::Equal
            };
            by_largest.then_with(|| best_first(&terms, leader)).is_lt()
        };
        if self.leader.as_ref().is_none_or(beats) {
            self.leader = Some(terms);
        }
    }

    fn largest(&self) -> Option<Natural> {
        self.leader.as_ref()?.last().cloned()
    }

    /// Finds the fewest terms, and then the least largest denominator.
    fn shorten(&mut self, problem: &Problem, least_terms: u32) -> Result<(), Error> {
        if Dense::suits(problem, Some(least_terms)) {
            return self.walk_to_the_shortest(problem);
        }
        let mut tree = Tree::new(problem.clone(), Order::Improving, self.limits)?;
        if !tree.advance(self.limits)? {
            return Ok(());
        }
        self.enter(tree.denominators());
        let (terms, ceiling) = (tree.terms(), self.largest().expect("one was entered"));
        let problem = problem.with_terms(terms);

        // The work grows steeply with the cap, so low caps are nearly free. Where it does not
        // grow, the cap has lost its hold and may leap. Two terms cost the same under any cap.
        let mut cap = if terms <= 2 { ceiling.clone() } else { lowest_cap(&problem, terms) };
        let (mut leap, mut earlier_work) = (1u64, 0);
        for round in 0u64.. {
            cap = cap.min(ceiling.clone());
            let before = tree.work();
            tree.restart(problem.with_cap(cap.clone()), self.limits)?;
            if self.exhaust(&mut tree)? || cap == ceiling {
                break;
            }
            let work = tree.work() - before;
            let has_stalled = work > CHEAP_WORK && work < earlier_work + earlier_work / 2;
            leap = if has_stalled { 2 * leap } else { 1 + round / PATIENT_ROUNDS };
            (cap, earlier_work) = (cap << leap, work);
            self.limits.poll()?;
        }
        Ok(())
    }

    /// Enters the best representation in a tree, if it has one.
    fn exhaust(&mut self, tree: &mut Tree) -> Result<bool, Error> {
        let mut is_solved = false;
        while tree.advance(self.limits)? {
            let terms = tree.denominators();
            tree.lower_cap(terms[terms.len() - 1].clone());
            self.enter(terms);
            is_solved = true;
        }
        Ok(is_solved)
    }

    fn walk_to_the_shortest(&mut self, problem: &Problem) -> Result<(), Error> {
        let Some(dense) = Dense::new(problem, Layout::ByPrimePower, self.limits)? else {
            return Ok(());
        };
        let mut walk = Walk::new(&dense);
        while walk.advance(&dense, self.limits)? {
            walk.keep_to_this_length();
            self.enter(walk.denominators(&dense));
        }
        Ok(())
    }

    /// Finds the least largest denominator, and then the fewest terms.
    fn lower_the_cap(&mut self, problem: &Problem, least_terms: u32) -> Result<(), Error> {
        // No cap below `floor` has a representation.
        let mut floor = lowest_cap(problem, least_terms);
        while self.leader.is_none() {
            let cap = problem
                .cap
                .iter()
                .fold(&floor + (&floor >> 3u32), |cap, most| cap.min(most.clone()));
            if cap < floor {
                return Ok(());
            }
            if !self.find_any(&problem.with_cap(cap.clone()), least_terms)? {
                floor = cap + 1u64;
            }
        }
        // The first find is often the optimum already; bisection bounds the steps where it is not.
        for bisects in [false, true].into_iter().cycle() {
            let largest = self.largest().expect("one was entered");
            if largest <= floor {
                return self.shorten(&problem.with_cap(largest), least_terms);
            }
            let cap = if bisects { (&floor + largest) >> 1u32 } else { largest - 1u64 };
            if !self.find_any(&problem.with_cap(cap.clone()), least_terms)? {
                floor = cap + 1u64;
            }
        }
        Ok(())
    }

    /// Enters some representation of a problem with a cap, if it has one.
    fn find_any(&mut self, problem: &Problem, least_terms: u32) -> Result<bool, Error> {
        self.limits.poll()?;
        let found = if !Dense::suits(problem, Some(least_terms)) {
            let mut tree = Tree::new(problem.clone(), Order::Improving, self.limits)?;
            tree.advance(self.limits)?.then(|| tree.denominators())
        } else if let Some(dense) = Dense::new(problem, Layout::ByPrimePower, self.limits)? {
            let mut walk = Walk::new(&dense);
            walk.advance(&dense, self.limits)?.then(|| walk.denominators(&dense))
        } else {
            None
        };
        Ok(found.map(|terms| self.enter(terms)).is_some())
    }
}

/// A lower bound on the largest of at least `terms` denominators: one of them is at most the mean.
fn lowest_cap(problem: &Problem, terms: u32) -> Natural {
    let (p, q) = parts(&problem.value);
    (q * u64::from(terms)).div_ceil(p).max(problem.least.clone())
}
