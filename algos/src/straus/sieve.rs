//! Settles the members of one class: the grid, the vector masks, further masks, then the solver.

use super::audit::Audit;
use super::book::Book;
use super::cut::Progression;
use super::grid::Grid;
use super::layout::Layout;
use super::mask::Mask;
use super::modular::negated;
use super::tally::Tally;
use super::{LAST_SMALL_PRIME, exceptions, fault, solver, squares_always_survive};
use crate::arch::straus::{BLOCK, ShiftedPattern, Tables};
use crate::euclid::inverse_word;
use crate::{Error, Limits};
use ahmes_bignum::CpuLevel;
use alloc::{format, vec::Vec};
use core::ops::Range;

/// Bounds the list of survivors when the masks are weak, and the time between polls.
const OUTER_NUMBERS_AT_ONCE: usize = 2_048;

pub(super) struct Sieve<'a> {
    numerator: u64,
    book: &'a Book,
    limits: &'a Limits,
    tables: Tables,
    survivors: Vec<(u32, u32)>,
    #[cfg(test)]
    pub dropped_block: Option<usize>,
}

/// A class on its way through the sieve.
struct Class<'a> {
    members: Progression,
    grid: Grid,
    outer: Vec<u32>,
    /// The scalar masks that come before the test for a square, and after it.
    early: &'a [Mask<'a>],
    late: &'a [Mask<'a>],
    /// Turns drawn for the audit. One that turns out to survive is struck off.
    sample: Vec<u64>,
    tally: Tally,
}

impl<'a> Sieve<'a> {
    pub fn new(numerator: u64, book: &'a Book, level: CpuLevel, limits: &'a Limits) -> Self {
        Self {
            numerator,
            book,
            limits,
            tables: Tables::new(level),
            survivors: Vec::new(),
            #[cfg(test)]
            dropped_block: None,
        }
    }

    pub fn settle(&mut self, members: Progression, audit: &mut Audit) -> Result<Tally, Error> {
        if members.length == 0 {
            return Ok(Tally::default());
        }
        let cleared = self.paint(members.class);
        let spans = self.book.spans().iter();
        let masks: Vec<_> = spans.map(|span| Mask::new(&cleared[span.clone()], &members)).collect();
        let Layout { grid, outer, inner, vector, scalar } = Layout::choose(&masks, members.length)?;
        let (outer, inner) = (grid.outer_numbers(&outer)?, grid.inner_numbers(&inner)?);
        self.tables.prepare(vector.iter().map(|mask| shifted(mask, &grid)).collect(), &outer);

        // Where no rule can clear a square, only its small factors need come first.
        let (early, late) = scalar.split_at(match squares_always_survive(self.numerator) {
            true => scalar.partition_point(|mask| mask.prime() <= LAST_SMALL_PRIME),
            false => scalar.len(),
        });
        let sample = audit.draw_turns(&grid, &inner, &outer);
        let mut class =
            Class { members, grid, outer, early, late, sample, tally: Tally::default() };
        let blocks = blocks(&inner, grid.inner_end());
        #[cfg(test)]
        let blocks = super::tests::without(self.dropped_block, blocks);
        for (numbers, span) in blocks {
            self.settle_block(numbers, &span, &mut class)?;
        }

        let Class { sample, mut tally, .. } = class;
        if tally.settled() != members.length.into() {
            return Err(fault(format!(
                "the blocks of class {} do not add up to it",
                members.class
            )));
        }
        for turn in sample {
            tally.audited += audit.retrace_sieve(self.book, &masks, &members, turn)?;
        }
        Ok(tally)
    }

    /// The class's masks, with the multiples of the small primes cleared too.
    fn paint(&self, class: u64) -> Vec<bool> {
        let mut cleared = self.book.blank();
        self.book.paint(class, &mut cleared);
        for span in self.book.spans().iter().filter(|span| span.len() as u64 <= LAST_SMALL_PRIME) {
            cleared[span.start] = true;
        }
        cleared
    }

    /// Settles every turn whose inner number lies in `span`. The masks of Q keep only `numbers`.
    fn settle_block(
        &mut self,
        numbers: &[u32],
        span: &Range<u64>,
        class: &mut Class,
    ) -> Result<(), Error> {
        let mut padded = [0; BLOCK];
        padded[..numbers.len()].copy_from_slice(numbers);
        // Were the padding one number over and over, a row that keeps it would be full.
        padded[numbers.len()..].iter_mut().zip(0..).for_each(|(slot, number)| *slot = number);
        self.tables.load(&padded);

        let partners = class.grid.partners(span);
        let index = |bound| class.outer.partition_point(|&outer| u64::from(outer) < bound);
        let (start, end) = (index(partners.start), index(partners.end));
        let mut passed_on = 0;
        for first in (start..end).step_by(OUTER_NUMBERS_AT_ONCE) {
            self.limits.poll()?;
            self.survivors.clear();
            self.tables.scan(first..end.min(first + OUTER_NUMBERS_AT_ONCE), &mut self.survivors);
            for &(outer, position) in &self.survivors {
                let inner = numbers.get(position as usize);
                if let Some(turn) =
                    inner.and_then(|&a| class.grid.turn(a, class.outer[outer as usize]))
                {
                    passed_on += u64::from(self.settle_survivor(turn, class)?);
                }
            }
        }
        class.tally.sieve += u128::from(class.grid.count(span) - passed_on);
        Ok(())
    }

    /// Returns whether the turn got past every mask, and was counted in a later stage.
    #[inline]
    fn settle_survivor(&self, turn: u64, class: &mut Class) -> Result<bool, Error> {
        let is_cleared_by = |masks: &[Mask]| masks.iter().any(|mask| mask.clears(turn));
        let n = class.members.member(turn);
        if is_cleared_by(class.early) {
            return Ok(false);
        } else if is_square(n) {
            class.tally.squares += 1;
        } else if is_cleared_by(class.late) {
            return Ok(false);
        } else {
            class.tally.solver += 1;
            if solver::is_unsolvable_prime(self.numerator, n, self.limits)? {
                class.tally.unsolvable_primes.push(n);
                exceptions::check_count(class.tally.unsolvable_primes.len(), self.limits)?;
            }
        }
        class.sample.retain(|&drawn| drawn != turn);
        Ok(true)
    }
}

/// The inner numbers a block at a time, each with a span of all numbers; the spans tile `0..end`.
fn blocks(inner: &[u32], end: u64) -> impl Iterator<Item = (&[u32], Range<u64>)> {
    let edge = move |at: usize| if at == 0 { 0 } else { inner.get(at).map_or(end, |&a| a.into()) };
    (0..inner.len().max(1)).step_by(BLOCK).map(move |first| {
        (&inner[first..inner.len().min(first + BLOCK)], edge(first)..edge(first + BLOCK))
    })
}

/// Modulo the mask's prime, the turn aP - cQ is (a + c · factor) P.
fn shifted(mask: &Mask, grid: &Grid) -> ShiftedPattern {
    let prime = mask.prime();
    let inverse = inverse_word(grid.outer_period, prime).expect("a prime has one role");
    let factor = negated(grid.inner_period * inverse, prime) as u32;
    ShiftedPattern { pattern: mask.pattern(grid.outer_period), factor }
}

#[inline]
fn is_square(n: u128) -> bool {
    match u64::try_from(n) {
        Ok(word) => word.isqrt().pow(2) == word,
        Err(_) => n.isqrt().pow(2) == n,
    }
}
