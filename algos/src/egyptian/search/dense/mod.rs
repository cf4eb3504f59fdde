//! Search under a small cap, for any number of terms: each candidate in turn is taken or left.
//!
//! No fraction is ever formed. The remainder is known by its residue at each prime (`locks`),
//! and by its size in fixed point. Both prune, and together they are exact: a remainder whose
//! residues all vanish is an integer, and so is zero if it is small.

mod locks;
mod sums;
mod walk;

pub(super) use walk::Walk;

use super::problem::{Problem, parts};
use crate::primes::factor_word;
use crate::{Error, Limits};
use alloc::vec::Vec;
use core::cmp::Reverse;
use core::ops::Range;
use locks::Lock;
use sums::SuffixSums;

/// The greatest cap. The tables grow as its square.
const GREATEST_CAP: u32 = 1 << 13;
/// The tree is faster once the cap is above this for each term, and above `SMALL_CAP`.
const CAP_PER_TERM: u32 = 40;
const SMALL_CAP: u32 = 128;
/// The tree is also faster where no representation can have more terms than this.
const FEW_TERMS: u32 = 12;
/// Sizes are in units of 2^-this. Rounding loses under one unit a term, and a term has 2^27.
const SCALE: u32 = 40;

/// The order in which candidates are decided.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Layout {
    /// Gives the representations in lexicographic order.
    Ascending,
    /// Settles each prime early, which prunes far better.
    ByPrimePower,
}

/// The candidates that can be of use, and the tables that prune a walk through them.
#[derive(Clone, Debug)]
pub(super) struct Dense {
    candidates: Vec<Candidate>,
    keys: Vec<Key>,
    /// The deadlines of all locks, end to end.
    deadlines: Vec<u32>,
    targets: Vec<u32>,
    size: i64,
    terms: Option<u32>,
    repeats: bool,
    greatest_sums: SuffixSums,
    /// Of the negated sizes, where the number of terms is fixed.
    least_sums: Option<SuffixSums>,
}

#[derive(Clone, Debug)]
struct Candidate {
    denominator: u32,
    /// Rounded down.
    size: i64,
    /// The sum of the sizes from here on, each rounded up.
    available: i64,
    keys: Range<usize>,
}

/// What one candidate does at one of its primes.
#[derive(Clone, Copy, Debug)]
struct Key {
    lock: u32,
    residue: u32,
    modulus: u32,
    deadlines_start: u32,
}

impl Dense {
    /// The greatest cap at which this engine is the one for representations of about `terms`.
    pub fn greatest_cap(terms: u32) -> u32 {
        (terms * CAP_PER_TERM).clamp(SMALL_CAP, GREATEST_CAP)
    }

    /// Whether this engine is the one for `problem`, where the representations that matter have
    /// about `terms`, or any number.
    pub fn suits(problem: &Problem, terms: Option<u32>) -> bool {
        let Some(cap) = &problem.cap else { return false };
        let has_long_forms = || &problem.value * cap > FEW_TERMS;
        let bound = match terms {
            None if has_long_forms() => GREATEST_CAP,
            _ => Self::greatest_cap(terms.unwrap_or(0)),
        };
        *cap <= bound && problem.terms.is_none_or(|terms| terms > 4)
    }

    /// The tables for a problem that this engine [`suits`](Self::suits), unless they show that
    /// no representation has a term.
    pub fn new(problem: &Problem, layout: Layout, limits: &Limits) -> Result<Option<Self>, Error> {
        if problem.least_terms(limits)?.is_none() {
            return Ok(None);
        }
        let Some(span) = problem.span(&problem.value, &problem.least, None) else {
            return Ok(None);
        };
        let narrow = |bound| u32::try_from(bound).expect("at most the greatest cap");
        let range = narrow(&span.first)..=problem.cap.as_ref().map_or(0, narrow);
        let mut denominators: Vec<u32> = range.step_by(problem.step() as usize).collect();
        if layout == Layout::ByPrimePower {
            denominators.sort_by_cached_key(|&denominator| {
                Reverse((greatest_power(denominator), denominator))
            });
        }
        loop {
            limits.poll()?;
            let Some(locks) = Lock::all(&denominators, &problem.value, problem.repeats) else {
                return Ok(None);
            };
            let useless: Vec<_> =
                locks.iter().flat_map(|lock| lock.useless(problem.repeats)).collect();
            if useless.is_empty() {
                return Ok(Some(Self::assemble(problem, &denominators, locks)));
            }
            useless.iter().for_each(|&position| denominators[position as usize] = 0);
            denominators.retain(|&denominator| denominator != 0);
        }
    }

    fn assemble(problem: &Problem, denominators: &[u32], locks: Vec<Lock>) -> Self {
        let targets = locks.iter().map(|lock| lock.target).collect();
        let (mut placed, mut deadlines) = (Vec::new(), Vec::new());
        for (lock, Lock { modulus, keys, deadlines: own, .. }) in (0..).zip(locks) {
            let deadlines_start = deadlines.len() as u32;
            placed.extend(keys.iter().map(|&(position, residue)| {
                (position, Key { lock, residue, modulus, deadlines_start })
            }));
            deadlines.extend(own);
        }
        placed.sort_by_key(|&(position, _)| position);

        let sizes: Vec<_> =
            denominators.iter().map(|&denominator| (1 << SCALE) / i64::from(denominator)).collect();
        let (mut candidates, mut available) = (Vec::new(), 0);
        for (position, (&denominator, &size)) in denominators.iter().zip(&sizes).enumerate().rev() {
            available = if problem.repeats { i64::MAX } else { available + size + 1 };
            let start =
                |position| placed.partition_point(|&(other, _)| (other as usize) < position);
            let keys = start(position)..start(position + 1);
            candidates.push(Candidate { denominator, size, available, keys });
        }
        candidates.reverse();
        let greatest_sums = SuffixSums::new(sizes.iter().map(|size| size + 1), problem.repeats);
        let least_sums =
            problem.terms.map(|_| SuffixSums::new(sizes.iter().map(|size| -size), problem.repeats));

        let (p, q) = parts(&problem.value);
        let size = i64::try_from(&(p << SCALE).div_ceil(q))
            .expect("the value is at most its number of terms");
        let keys = placed.into_iter().map(|(_, key)| key).collect();
        let (terms, repeats) = (problem.terms, problem.repeats);
        Self {
            candidates,
            keys,
            deadlines,
            targets,
            size,
            terms,
            repeats,
            greatest_sums,
            least_sums,
        }
    }
}

fn greatest_power(denominator: u32) -> u64 {
    factor_word(denominator.into())
        .iter()
        .map(|&(prime, times)| prime.pow(times))
        .max()
        .unwrap_or(1)
}
