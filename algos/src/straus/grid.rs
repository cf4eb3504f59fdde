//! The members of a class as a grid, on which several masks cost nothing.
//!
//! For coprime P and Q, each turn is t = aP - cQ for one inner number a ≥ 0 and one outer number
//! c below P. Modulo a prime of Q, t depends on a alone, and modulo a prime of P on c alone. Those
//! primes' masks therefore thin two short lists, and only pairs from the lists are ever looked at.
//! This is Bernstein's doubly focused enumeration.

use super::fault;
use super::mask::Mask;
use crate::Error;
use crate::arch::straus::Pattern;
use crate::euclid::floor_sum;
use alloc::{vec, vec::Vec};
use core::ops::Range;

#[derive(Clone, Copy, Debug)]
pub(super) struct Grid {
    /// P.
    pub outer_period: u64,
    /// Q.
    pub inner_period: u64,
    /// The turns run from 0 to below this.
    pub length: u64,
}

impl Grid {
    /// Every inner number lies below this.
    pub fn inner_end(&self) -> u64 {
        self.length.div_ceil(self.outer_period) + self.inner_period
    }

    /// `None` for a pair that lies outside the class.
    #[inline]
    pub fn turn(&self, inner: u32, outer: u32) -> Option<u64> {
        let turn = (u64::from(inner) * self.outer_period)
            .checked_sub(u64::from(outer) * self.inner_period);
        turn.filter(|&turn| turn < self.length)
    }

    /// The outer numbers that make a turn with at least one of these inner numbers.
    pub fn partners(&self, inner: &Range<u64>) -> Range<u64> {
        let Self { outer_period, inner_period, length } = *self;
        let up_to = |limit: Option<u64>| {
            limit.map_or(0, |limit| limit / inner_period + 1).min(outer_period)
        };
        let too_small = up_to((inner.start * outer_period).checked_sub(length));
        too_small..up_to((inner.end * outer_period).checked_sub(outer_period))
    }

    /// How many turns have their inner number in this range, whether masks keep them or not.
    pub fn count(&self, inner: &Range<u64>) -> u64 {
        self.pairs_from(0, inner) - self.pairs_from(self.length, inner)
    }

    /// How many pairs have aP - cQ ≥ `least`: for each a, from none of the c to all of them.
    fn pairs_from(&self, least: u64, inner: &Range<u64>) -> u64 {
        let (p, q) = (self.outer_period, self.inner_period);
        let first_with_any = least.div_ceil(p);
        let start = first_with_any.clamp(inner.start, inner.end);
        let first_with_all = (first_with_any + q).clamp(inner.start, inner.end);
        let rising = first_with_all - start;
        let on_the_rise = match rising {
            0 => 0,
            _ => floor_sum(rising, p, start * p - least, q) as u64 + rising,
        };
        on_the_rise + (inner.end - first_with_all) * p
    }

    /// The outer numbers that the masks of the primes of P keep.
    pub fn outer_numbers(&self, masks: &[Mask]) -> Result<Vec<u32>, Error> {
        let patterns = masks.iter().map(|mask| mask.reversed_pattern(self.inner_period));
        kept_numbers(masks, patterns, self.outer_period)
    }

    /// The inner numbers that the masks of the primes of Q keep.
    pub fn inner_numbers(&self, masks: &[Mask]) -> Result<Vec<u32>, Error> {
        let patterns = masks.iter().map(|mask| mask.pattern(self.outer_period));
        let mut numbers = kept_numbers(masks, patterns, self.inner_period)?;
        let (once, period) = (numbers.len(), self.inner_period as u32);
        for repeat in 1..self.inner_end().div_ceil(self.inner_period) as u32 {
            numbers.extend_from_within(..once);
            numbers[once * repeat as usize..]
                .iter_mut()
                .for_each(|number| *number += repeat * period);
        }
        numbers.truncate(numbers.partition_point(|&number| u64::from(number) < self.inner_end()));
        Ok(numbers)
    }
}

/// One period of the masks together. The Chinese remainder theorem says how many it must hold.
fn kept_numbers(
    masks: &[Mask],
    patterns: impl Iterator<Item = Pattern>,
    period: u64,
) -> Result<Vec<u32>, Error> {
    let mut words = vec![u64::MAX; period as usize / 64];
    words.push((1 << (period % 64)) - 1);
    for pattern in patterns {
        words.iter_mut().zip(pattern.words()).for_each(|(word, kept)| *word &= kept);
    }
    let expected = masks.iter().map(|mask| mask.kept as usize).product();
    let mut numbers = Vec::with_capacity(expected);
    for (mut word, base) in words.into_iter().zip((0..).step_by(64)) {
        while word != 0 {
            numbers.push(base + word.trailing_zeros());
            word &= word - 1;
        }
    }
    if numbers.len() == expected { Ok(numbers) } else { Err(fault("a list of the grid has a gap")) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_turn_is_one_pair_and_is_counted_with_its_inner_number() {
        let periods = [(1, 1), (1, 7), (7, 1), (5, 3), (3, 35), (77, 6)];
        for ((outer_period, inner_period), length) in
            periods.into_iter().flat_map(|pair| [1, 2, 14, 15, 500].map(|n| (pair, n)))
        {
            let grid = Grid { outer_period, inner_period, length };
            let pairs = |inner: Range<u64>| {
                let all = inner.flat_map(|a| (0..outer_period).map(move |c| (a, c)));
                all.filter_map(|(a, c)| Some((grid.turn(a as u32, c as u32)?, c)))
                    .collect::<Vec<_>>()
            };
            let mut turns: Vec<_> = pairs(0..grid.inner_end()).iter().map(|pair| pair.0).collect();
            turns.sort_unstable();
            assert!(turns.into_iter().eq(0..length), "{grid:?}");
            for inner in (0..grid.inner_end()).flat_map(|a| [a..a + 1, a..a + 4, 0..a + 1]) {
                let (pairs, partners) = (pairs(inner.clone()), grid.partners(&inner));
                assert_eq!(grid.count(&inner), pairs.len() as u64, "{grid:?} {inner:?}");
                assert!(
                    pairs.iter().all(|(_, outer)| partners.contains(outer)),
                    "{grid:?} {inner:?}"
                );
            }
        }
    }
}
