//! A depth-first walk through the candidates, which takes each one before it tries leaving it.

use super::locks::subtract;
use super::sums::SuffixSums;
use super::{Dense, Key};
use crate::egyptian::search::problem::{MAX_TERMS, too_many_terms};
use crate::{Error, Limits, Natural};
use alloc::{vec, vec::Vec};

/// Steps between two polls of the watcher.
const POLL_INTERVAL: u32 = 1 << 16;

/// A place in the search. At every lock, the candidates from `position` on can make the residue.
#[derive(Clone, Debug)]
pub struct Walk {
    residues: Vec<u32>,
    /// The remainder, too high by at most one unit for each term taken, and one more.
    size: i64,
    /// Positions, ascending.
    taken: Vec<u32>,
    /// How many of those taken are never given back.
    fixed: usize,
    position: usize,
    most_terms: Option<u32>,
    is_at_representation: bool,
    steps: u32,
}

impl Walk {
    pub fn new(dense: &Dense) -> Self {
        Self {
            residues: dense.targets.clone(),
            size: dense.size,
            taken: Vec::new(),
            fixed: 0,
            position: 0,
            most_terms: dense.terms,
            is_at_representation: false,
            steps: 0,
        }
    }

    /// At least `wanted` walks, if the search has room for them, that together cover it once.
    pub fn pieces(dense: &Dense, wanted: usize) -> Vec<Self> {
        let mut walks = vec![Self::new(dense)];
        for _ in 0..4 * dense.candidates.len() {
            if walks.len() >= wanted {
                break;
            }
            walks = walks.into_iter().flat_map(|walk| walk.fork(dense)).flatten().collect();
        }
        walks
    }

    /// Makes one decision for good, in both ways. A walk that the next term may end stays whole.
    fn fork(self, dense: &Dense) -> [Option<Self>; 2] {
        if !self.is_promising(dense) {
            return [None, None];
        }
        let size_after = self.size - dense.candidates[self.position].size;
        if (0..=self.slack() + 1).contains(&size_after) {
            return [Some(self), None];
        }
        let taking = self.may_take(dense).then(|| {
            let mut walk = self.clone();
            walk.take(dense);
            Self { fixed: walk.taken.len(), ..walk }
        });
        let leaving = self.may_leave(dense).then_some(Self { position: self.position + 1, ..self });
        [taking, leaving]
    }

    /// Moves to the next representation, and says whether there is one.
    pub fn advance(&mut self, dense: &Dense, limits: &Limits) -> Result<bool, Error> {
        let mut is_stuck = core::mem::take(&mut self.is_at_representation);
        loop {
            self.steps += 1;
            if self.steps == POLL_INTERVAL {
                self.steps = 0;
                limits.poll()?;
            }
            if is_stuck {
                if self.taken.len() == self.fixed {
                    self.position = dense.candidates.len();
                    return Ok(false);
                }
                self.give_back(dense);
            } else if !self.is_promising(dense) {
                is_stuck = true;
                continue;
            } else if self.may_take(dense) {
                self.take(dense);
                if self.taken.len() > MAX_TERMS as usize {
                    return Err(too_many_terms());
                }
                if self.size <= self.slack() && self.is_complete(dense) {
                    self.is_at_representation = true;
                    return Ok(true);
                }
                continue;
            }
            is_stuck = !self.may_leave(dense);
            self.position += 1;
        }
    }

    /// The denominators of the latest representation, ascending.
    pub fn denominators(&self, dense: &Dense) -> Vec<Natural> {
        let denominator = |&position: &u32| dense.candidates[position as usize].denominator.into();
        let mut terms: Vec<Natural> = self.taken.iter().map(denominator).collect();
        terms.sort_unstable();
        terms
    }

    /// From now on, passes over representations that are longer than the latest.
    pub fn keep_to_this_length(&mut self) {
        self.most_terms = Some(self.taken.len() as u32);
    }

    #[inline]
    fn slack(&self) -> i64 {
        self.taken.len() as i64 + 1
    }

    fn is_complete(&self, dense: &Dense) -> bool {
        dense.terms.is_none_or(|terms| terms as usize == self.taken.len())
            && self.residues.iter().all(|&residue| residue == 0)
    }

    /// Whether the candidates left are large enough, and for a fixed number of terms also small
    /// enough and many enough.
    #[inline]
    fn is_promising(&self, dense: &Dense) -> bool {
        let Some(candidate) = dense.candidates.get(self.position) else { return false };
        let needed = self.size - self.slack();
        if needed <= 0 || needed > candidate.available {
            return false;
        }
        let Some(terms) = self.most_terms.map(|most| most - self.taken.len() as u32) else {
            return true;
        };
        let has_room = |negated: &SuffixSums| {
            (dense.repeats || self.position + terms as usize <= dense.candidates.len())
                && -negated.greatest(self.position, terms) <= self.size
        };
        needed <= dense.greatest_sums.greatest(self.position, terms)
            && dense.least_sums.as_ref().is_none_or(has_room)
    }

    #[inline]
    fn may_take(&self, dense: &Dense) -> bool {
        let next = (self.position + usize::from(!dense.repeats)) as u32;
        self.size >= dense.candidates[self.position].size
            && self.keys(dense).iter().all(|key| {
                let after = subtract(self.residues[key.lock as usize], key.residue, key.modulus);
                dense.deadlines[(key.deadlines_start + after) as usize] > next
            })
    }

    #[inline]
    fn may_leave(&self, dense: &Dense) -> bool {
        self.keys(dense).iter().all(|key| {
            let residue = self.residues[key.lock as usize];
            dense.deadlines[(key.deadlines_start + residue) as usize] as usize > self.position + 1
        })
    }

    #[inline]
    fn take(&mut self, dense: &Dense) {
        for key in self.keys(dense) {
            let residue = &mut self.residues[key.lock as usize];
            *residue = subtract(*residue, key.residue, key.modulus);
        }
        self.size -= dense.candidates[self.position].size;
        self.taken.push(self.position as u32);
        self.position += usize::from(!dense.repeats);
    }

    /// Undoes the latest `take`.
    #[inline]
    fn give_back(&mut self, dense: &Dense) {
        self.position = self.taken.pop().expect("a term to give back") as usize;
        self.size += dense.candidates[self.position].size;
        for key in self.keys(dense) {
            let residue = &mut self.residues[key.lock as usize];
            *residue = subtract(*residue, key.modulus - key.residue, key.modulus);
        }
    }

    #[inline]
    fn keys<'a>(&self, dense: &'a Dense) -> &'a [Key] {
        &dense.keys[dense.candidates[self.position].keys.clone()]
    }
}
