//! A count, cut into independent pieces.

use super::dense::{Dense, Layout, Walk};
use super::problem::Problem;
use super::slice::Slice;
use super::tree::Tree;
use crate::{Error, Limits, Natural};
use alloc::{collections::BinaryHeap, vec::Vec};
use core::cmp::Reverse;

/// A long count is cut into about this many pieces.
const PIECES: usize = 4096;
/// A slice with fewer two-term problems than this is not cut further.
const LEAST_COST: f64 = 4096.0;
/// How many terms deep the cost of a slice is estimated.
const FORESIGHT: usize = 12;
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

impl CountPieces {
    pub(super) fn new(problem: Problem, limits: &Limits) -> Result<Self, Error> {
        let plan = if problem.least_terms(limits)?.is_none() {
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
                    count = Tree::count(problem.clone(), span.clone(), limits)?;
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
            by_cost.push((cost(&slice)?.to_bits(), Reverse(slices.len())));
            slices.push(Some(slice));
        }
        limits.poll()?;
        let has_room = by_cost.len() < PIECES && slices.len() < 8 * PIECES;
        let Some(&(greatest_cost, Reverse(costliest))) = by_cost.peek() else { break };
        if !has_room || f64::from_bits(greatest_cost) < LEAST_COST {
            break;
        }
        by_cost.pop();
        fresh = slices[costliest].take().map_or([None, None], Slice::split);
    }
    let order = by_cost.into_sorted_vec().into_iter().rev();
    Ok(order.filter_map(|(_, Reverse(index))| slices[index].take()).collect())
}

/// A rough number of two-term problems: those under the first choices, which leave the least
/// and so cost the most, and those of a tree that is everywhere as broad as at its middle.
fn cost(slice: &Slice) -> Result<f64, Error> {
    let (mut steepest, mut typical) = (1.0, 1.0);
    for below in path(slice, |slice| slice.span.first.clone()) {
        // Under a cap that is near enough, a prime may close this path or offer a narrower one.
        let q = below.problem.value.denominator();
        if slice.problem.cap.as_ref().is_none_or(|cap| cap / q > below.breadth()) {
            below.span.check_countable(&Natural::ONE)?;
        }
        steepest = below.breadth().to_f64();
    }
    path(slice, Slice::middle).for_each(|below| typical *= below.breadth().to_f64());
    Ok(if slice.breadth().is_one() && slice.ends_with(&slice.span.first) {
        1.0
    } else {
        steepest + typical
    })
}

/// The slices down to the last two terms, with each term chosen by `pick`.
fn path(slice: &Slice, pick: impl Fn(&Slice) -> Natural) -> impl Iterator<Item = Slice> {
    let is_divisible = |slice: &Slice| {
        slice.problem.terms.is_none_or(|terms| terms > 2)
            && slice.problem.value.denominator().bit_width() <= LONGEST_VALUE
    };
    let next = move |slice: &Slice| slice.after(&pick(slice)).filter(is_divisible);
    core::iter::successors(Some(slice.clone()).filter(is_divisible), next).take(FORESIGHT)
}
