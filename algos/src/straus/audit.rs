//! Draws numbers that were sieved out, and solves each again from the rule that cleared it.

use super::book::Book;
use super::cut::{Piece, Progression};
use super::grid::Grid;
use super::mask::Mask;
use super::rule::{Rule, confirm};
use super::wheel::Wheel;
use super::{LAST_SMALL_PRIME, fault};
use crate::euclid::gcd_word;
use crate::{Error, Natural};
use alloc::{format, vec, vec::Vec};

/// Most residues share a factor with the wheel, so finding one for a rule takes several draws.
const WHEEL_DRAWS: usize = 16;

pub(super) struct Audit {
    numerator: u64,
    state: u128,
}

impl Audit {
    /// The seed is the piece's number, so the sample is the same however the pieces are shared out.
    pub fn new(numerator: u64, piece: u64) -> Self {
        let mut audit = Self { numerator, state: piece.into() };
        audit.below(1);
        audit
    }

    /// The high half of a linear congruential generator modulo 2^128.
    fn below(&mut self, bound: u64) -> u64 {
        const MULTIPLIER: u128 = 0x2360_ed05_1fc6_5da4_4385_df64_9fcc_f645;
        self.state = self.state.wrapping_add(1).wrapping_mul(MULTIPLIER);
        (((self.state >> 64) * u128::from(bound)) >> 64) as u64
    }

    /// One turn from the whole class, and one from those that reach the vector masks.
    pub fn draw_turns(&mut self, grid: &Grid, inner: &[u32], outer: &[u32]) -> Vec<u64> {
        let mut turns = vec![self.below(grid.length)];
        let mut pick = |list: &[u32]| list.get(self.below(list.len() as u64) as usize).copied();
        turns.extend((0..8).find_map(|_| grid.turn(pick(inner)?, pick(outer)?)));
        turns
    }

    /// Returns how many numbers were solved: none if the mask cleared a multiple of its prime.
    pub fn retrace_sieve(
        &mut self,
        book: &Book,
        masks: &[Mask],
        members: &Progression,
        turn: u64,
    ) -> Result<u128, Error> {
        let n = members.member(turn);
        // Many masks clear most numbers. Starting anywhere gives each its turn to be tested.
        let (last, first) = masks.split_at(self.below(masks.len() as u64) as usize);
        let prime = first.iter().chain(last).find(|mask| mask.clears(turn)).map(Mask::prime);
        if prime.is_some_and(|prime| prime <= LAST_SMALL_PRIME && n.is_multiple_of(prime.into())) {
            return Ok(0);
        }
        self.solve(n, prime.and_then(|prime| book.rule_for(n, members.class, prime)))
    }

    /// Returns how many numbers were solved.
    pub fn retrace_wheel(&mut self, wheel: &Wheel, piece: &Piece) -> Result<u128, Error> {
        for _ in 0..WHEEL_DRAWS {
            let class =
                piece.residues.start + self.below(piece.residues.end - piece.residues.start);
            let members = piece.members(class);
            let needs_rule = gcd_word(class, wheel.modulus) == 1 && members.length > 0;
            if needs_rule && wheel.classes.binary_search(&class).is_err() {
                let n = members.member(self.below(members.length));
                return self.solve(n, wheel.rule_for(n));
            }
        }
        Ok(0)
    }

    fn solve(&self, n: u128, rule: Option<&Rule>) -> Result<u128, Error> {
        let n = Natural::from(n);
        let denominators = rule.and_then(|rule| rule.denominators(self.numerator, &n));
        let unsolved = || fault(format!("{n} was sieved out, but its rule does not solve it"));
        confirm(self.numerator, &n, &denominators.ok_or_else(unsolved)?).map(|()| 1)
    }
}
