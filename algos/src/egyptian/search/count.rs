//! A count, cut into independent pieces.

use super::dense::{Dense, Layout, Walk};
use super::problem::{Problem, Span, without};
use super::tree::{Tree, check_breadth};
use crate::{Error, Limits, Natural};
use alloc::{collections::BinaryHeap, vec::Vec};
use core::cmp::Reverse;

/// A long count is cut into about this many pieces.
const PIECES: usize = 4096;
/// A slice with fewer two-term problems than this is not cut further.
const LEAST_COST: f64 = 4096.0;
/// How many terms deep the cost of a slice is estimated.
const FORESIGHT: u32 = 12;
/// Cutting stops at values of this many bits, since each slice holds one.
const LONGEST_VALUE: u64 = 1 << 14;

/// The pieces of a count; see [`Search::count_pieces`](super::Search::count_pieces).
///
/// They are the same on every machine. Their counts add up to the whole, in any order.
///
/// ```
/// use ahmes_algos::egyptian::Search;
/// use ahmes_algos::{Error, Limits, Natural};
///
/// let limits = Limits::default();
/// let cut = Search::new(1u8.into()).with_terms(6).count_pieces(&limits)?;
/// let counts = (0..cut.pieces()).map(|piece| cut.count(piece, &limits));
/// assert_eq!(counts.sum::<Result<Natural, Error>>()?, 2320u32);
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct CountPieces(Plan);

#[derive(Clone, Debug)]
enum Plan {
    /// The count is plain without a search.
    Known(u8),
    Slices(Vec<Slice>),
    Walks(Dense, Vec<Walk>),
}

/// What some first terms leave of a problem, with the next term confined to a span.
#[derive(Clone, Debug)]
struct Slice {
    problem: Problem,
    span: Span,
}

impl CountPieces {
    pub(super) fn new(problem: Problem, limits: &Limits) -> Result<Self, Error> {
        let plan = if problem.is_barren()
            || problem.least_terms()?.is_none()
            || problem.outgrows_cap(limits)?
        {
            Plan::Known(problem.has_empty_sum().into())
        } else if Dense::suits(&problem, problem.terms) {
            Dense::new(&problem, Layout::ByPrimePower, limits)?.map_or(Plan::Known(0), |dense| {
                let walks = Walk::pieces(&dense, PIECES / 2);
                Plan::Walks(dense, walks)
            })
        } else {
            Plan::Slices(cut(problem, limits)?)
        };
        Ok(Self(plan))
    }

    /// The number of pieces: at least one, and at most a few thousand.
    pub fn pieces(&self) -> u64 {
        let pieces = match &self.0 {
            Plan::Known(_) => 1,
            Plan::Slices(slices) => slices.len(),
            Plan::Walks(_, walks) => walks.len(),
        };
        pieces.max(1) as u64
    }

    /// The number of representations in one piece, numbered from 0. Past the last there are none.
    ///
    /// # Errors
    ///
    /// If the watcher stops the work, the numbers outgrow a limit, or one term has over 2^44
    /// candidates to try.
    pub fn count(&self, piece: u64, limits: &Limits) -> Result<Natural, Error> {
        limits.poll()?;
        let index = usize::try_from(piece).unwrap_or(usize::MAX);
        let mut count = 0;
        match &self.0 {
            Plan::Known(known) if piece == 0 => count = (*known).into(),
            Plan::Known(_) => {}
            Plan::Slices(slices) => {
                if let Some(Slice { problem, span }) = slices.get(index) {
                    count = Tree::count(problem.clone(), span, limits)?;
                }
            }
            Plan::Walks(dense, walks) => {
                if let Some(mut walk) = walks.get(index).cloned() {
                    while walk.advance(dense, limits)? {
                        count += 1;
                    }
                }
            }
        }
        Ok(count.into())
    }
}

/// Splits the costliest slice again and again. The result is ordered by falling cost.
fn cut(problem: Problem, limits: &Limits) -> Result<Vec<Slice>, Error> {
    let mut slices: Vec<Option<Slice>> = Vec::new();
    // Positive floats are ordered as their bits are.
    let mut by_cost = BinaryHeap::new();
    let mut fresh = [Slice::whole(problem), None];
    loop {
        for slice in fresh.into_iter().flatten() {
            by_cost.push((slice.cost()?.to_bits(), Reverse(slices.len())));
            slices.push(Some(slice));
        }
        limits.poll()?;
        let has_room = by_cost.len() < PIECES && slices.len() < 8 * PIECES;
        let Some(&(cost, Reverse(costliest))) = by_cost.peek() else { break };
        if !has_room || f64::from_bits(cost) < LEAST_COST {
            break;
        }
        by_cost.pop();
        fresh = slices[costliest].take().map_or([None, None], Slice::split);
    }
    let order = by_cost.into_sorted_vec().into_iter().rev();
    Ok(order.filter_map(|(_, Reverse(index))| slices[index].take()).collect())
}

impl Slice {
    fn whole(problem: Problem) -> Option<Self> {
        let span = problem.span(&problem.value, &problem.least, problem.terms)?;
        Some(Self { problem, span })
    }

    fn breadth(&self) -> Natural {
        (&self.span.last - &self.span.first) / self.problem.step() + 1u64
    }

    fn middle(&self) -> Natural {
        &self.span.first + (self.breadth() >> 1u32) * self.problem.step()
    }

    /// What is left after `term`, unless that is nothing or has no representation.
    fn after(&self, term: &Natural) -> Option<Self> {
        let mut problem = self.problem.clone();
        problem.value = without(&problem.value, term);
        problem.least = term + problem.gap();
        problem.terms = problem.terms.map(|terms| terms - 1);
        if problem.value.is_zero() { None } else { Self::whole(problem) }
    }

    /// Whether the terms here are solved for, or are too long to hold many times over.
    fn is_atom(&self) -> bool {
        self.problem.terms.is_some_and(|terms| terms <= 2)
            || self.problem.value.denominator().bit_width() > LONGEST_VALUE
    }

    fn split(self) -> [Option<Self>; 2] {
        if self.breadth().is_one() {
            return [self.after(&self.span.first), None];
        }
        let middle = self.middle();
        let lower = Span { first: self.span.first.clone(), last: &middle - 1u64 };
        let upper = Span { first: middle, last: self.span.last.clone() };
        [lower, upper].map(|span| Some(Self { problem: self.problem.clone(), span }))
    }

    /// A rough number of two-term problems: those under the first choices, which leave the least
    /// and so cost the most, and those of a tree that is everywhere as broad as at its middle.
    fn cost(&self) -> Result<f64, Error> {
        let (mut steepest, mut typical) = (1.0, 1.0);
        for slice in self.path(|slice| slice.span.first.clone()) {
            if self.problem.cap.is_none() {
                check_breadth(&slice.span)?;
            }
            steepest = slice.breadth().to_f64();
        }
        self.path(Self::middle).for_each(|slice| typical *= slice.breadth().to_f64());
        // A slice that is a single representation has nothing under it to stand in for it.
        let is_last =
            self.breadth().is_one() && without(&self.problem.value, &self.span.first).is_zero();
        Ok(if is_last { 1.0 } else { steepest + typical })
    }

    fn path(&self, pick: impl Fn(&Self) -> Natural) -> impl Iterator<Item = Self> {
        let next =
            move |slice: &Self| if slice.is_atom() { None } else { slice.after(&pick(slice)) };
        core::iter::successors(Some(self.clone()), next)
            .take(FORESIGHT as usize)
            .filter(|slice| !slice.is_atom())
    }
}
