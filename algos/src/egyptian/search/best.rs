//! The best representation, by deepening in the number of terms and by a cap that grows.

use super::dense::{Dense, Layout, Walk};
use super::problem::{MAX_TERMS, Problem, too_many_terms};
use super::tree::{Order, Tree};
use super::{Goal, Search, fallback};
use crate::egyptian::{EgyptianFraction, best_first};
use crate::{Error, ErrorKind, Limits, Natural, Rational};
use alloc::vec::Vec;
use core::cmp::Ordering;

pub(super) fn best(
    problem: &Problem,
    goal: Goal,
    limits: &Limits,
) -> Result<Option<EgyptianFraction>, Error> {
    if problem.is_barren() {
        return problem.has_empty_sum().then(|| problem.finish(Vec::new(), limits)).transpose();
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
    let problem = Problem::new(&Search::new(value))?;
    let shortest = deepen(&problem, Order::Any, limits)?;
    Ok(shortest.expect("every positive value has a representation").1)
}

/// A tree that stands at a representation with the fewest terms possible, and their number.
fn deepen(problem: &Problem, order: Order, limits: &Limits) -> Result<Option<(Tree, u32)>, Error> {
    let Some(mut terms) = problem.least_terms()? else { return Ok(None) };
    if problem.with_terms(terms).is_barren() {
        terms += 1;
    }
    let most =
        problem.cap.as_ref().map(|cap| (&problem.value * &Rational::from(cap.clone())).floor());
    let mut tree = Tree::idle(problem.clone(), order);
    while most.as_ref().is_none_or(|most| *most >= terms) {
        if terms > MAX_TERMS {
            return Err(too_many_terms());
        }
        tree.restart(terms, limits)?;
        if tree.advance(limits)? {
            return Ok(Some((tree, terms)));
        }
        if problem.terms.is_some() || (most.is_some() && !tree.lacked_terms()) {
            break;
        }
        terms += problem.step() as u32;
    }
    Ok(None)
}

/// The best representation so far, and the searches that try to beat it.
struct Contest<'a> {
    goal: Goal,
    limits: &'a Limits,
    leader: Option<Vec<Natural>>,
}

impl Contest<'_> {
    fn run(&mut self, problem: &Problem) -> Result<(), Error> {
        let Some(least_terms) = problem.least_terms()? else { return Ok(()) };
        if problem.outgrows_cap(self.limits)? {
            return Ok(());
        }
        if self.goal == Goal::Denominator && problem.terms.is_none() {
            self.lower_the_cap(problem, least_terms)
        } else {
            self.shorten(problem, least_terms)
        }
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
        let Some((tree, terms)) = deepen(problem, Order::Improving, self.limits)? else {
            return Ok(());
        };
        self.enter(tree.denominators());
        let problem = problem.with_terms(terms);

        // The work grows steeply with the cap, so low caps are nearly free. Where it does not
        // grow, the cap has no hold yet, or none any more, and may leap.
        let ceiling = self.largest().expect("one was entered");
        let (mut cap, mut leap, mut earlier_work) = (lowest_cap(&problem, terms), 1u64, 0);
        let mut tree = tree;
        loop {
            cap = cap.min(ceiling.clone());
            let before = tree.work();
            if self.exhaust(&mut tree, &problem.with_cap(cap.clone()))? || cap == ceiling {
                return Ok(());
            }
            let work = tree.work() - before;
            leap = if work > CHEAP_WORK && work < earlier_work + earlier_work / 2 {
                2 * leap
            } else {
                1
            };
            if work <= CHEAP_WORK && ceiling.bit_width() > cap.bit_width() + 64 {
                leap = (ceiling.bit_width() - cap.bit_width()) / 32;
            }
            earlier_work = work;
            cap <<= leap;
        }
    }

    /// Enters the best representation of a problem with a cap and a number of terms, if it has one.
    fn exhaust(&mut self, tree: &mut Tree, problem: &Problem) -> Result<bool, Error> {
        let (Some(terms), Some(cap)) = (problem.terms, &problem.cap) else { return Ok(false) };
        tree.set_cap(cap.clone());
        tree.restart(terms, self.limits)?;
        let mut is_solved = false;
        while tree.advance(self.limits)? {
            let terms = tree.denominators();
            tree.set_cap(terms[terms.len() - 1].clone());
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
            deepen(problem, Order::Improving, self.limits)?.map(|(tree, _)| tree.denominators())
        } else if let Some(dense) = Dense::new(problem, Layout::ByPrimePower, self.limits)? {
            let mut walk = Walk::new(&dense);
            walk.advance(&dense, self.limits)?.then(|| walk.denominators(&dense))
        } else {
            None
        };
        Ok(found.map(|terms| self.enter(terms)).is_some())
    }
}

/// A round with less work than this says nothing about how the work grows.
const CHEAP_WORK: u64 = 1 << 12;

/// A lower bound on the largest of at least `terms` denominators: one of them is at most the mean.
fn lowest_cap(problem: &Problem, terms: u32) -> Natural {
    let (p, q) = super::problem::parts(&problem.value);
    (q * u64::from(terms)).div_ceil(p).max(problem.least.clone())
}
