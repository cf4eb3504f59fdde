//! Gives each mask of a class its role. The choice affects only the speed.

use super::grid::Grid;
use super::mask::Mask;
use super::tuning::cost;
use super::{LAST_SMALL_PRIME, fault};
use crate::Error;
use crate::arch::straus::{BLOCK, LONGEST_PERIOD, MOST_MASKS, NUMBER_BOUND};
use crate::float::log2;
use alloc::vec::Vec;

/// The grid's primes are the best few of this many smallest.
const GRID_CANDIDATES: usize = 14;
const MOST_GRID_PRIMES: usize = 8;
/// About how many outer numbers share a block's table.
const TYPICAL_REUSE: f64 = 2_000.0;

pub(super) struct Layout<'a> {
    pub grid: Grid,
    pub outer: Vec<Mask<'a>>,
    pub inner: Vec<Mask<'a>>,
    /// Applied to whole rows.
    pub vector: Vec<Mask<'a>>,
    /// Applied to one survivor at a time: the small primes, and then the strongest first.
    pub scalar: Vec<Mask<'a>>,
}

impl<'a> Layout<'a> {
    /// `masks` ascend by prime.
    pub fn choose(masks: &[Mask<'a>], length: u64) -> Result<Self, Error> {
        let mut masks = masks.to_vec();
        sort_by_score(&mut masks[..GRID_CANDIDATES], |mask| {
            log2(mask.density().max(1e-9)) / log2(mask.prime() as f64)
        });
        let typical = VectorStage::choose(&mut masks[MOST_GRID_PRIMES..], TYPICAL_REUSE);
        let split = Split::choose(&masks[..MOST_GRID_PRIMES], length, &typical);
        let split = split.ok_or_else(|| fault("no grid fits a class"))?;

        let mut scalar = masks.split_off(split.primes);
        let side = |is_outer: bool| {
            let on_side = |(index, _): &(usize, &Mask)| (split.outer >> index & 1 == 1) == is_outer;
            masks.iter().enumerate().filter(on_side).map(|(_, &mask)| mask).collect()
        };
        let stage = VectorStage::choose(&mut scalar, split.reuse);
        let vector = scalar.drain(..stage.masks).collect();
        scalar.sort_by_key(|mask| mask.prime() > LAST_SMALL_PRIME);
        Ok(Self { grid: split.grid, outer: side(true), inner: side(false), vector, scalar })
    }
}

fn sort_by_score(masks: &mut [Mask], score: impl Fn(&Mask) -> f64) {
    // Fixed point gives a total order, and a key that is worked out once.
    masks.sort_by_cached_key(|mask| (score(mask) * 1e9) as i64);
}

struct VectorStage {
    masks: usize,
    cost_of_row: f64,
    cost_of_block: f64,
}

impl VectorStage {
    /// Sorts the masks, and takes them while each saves more on survivors than it costs.
    fn choose(masks: &mut [Mask], reuse: f64) -> Self {
        let price = |mask: &Mask| cost::AND + cost::TABLE_ROW * mask.prime() as f64 / reuse;
        let fits = |mask: &Mask| mask.prime() <= LONGEST_PERIOD as u64;
        sort_by_score(masks, |mask| {
            if fits(mask) { (mask.density() - 1.0) / price(mask) } else { 1.0 + mask.density() }
        });
        let mut stage = Self { masks: 0, cost_of_row: 0.0, cost_of_block: cost::BLOCK };
        let mut cost_of_survivors = BLOCK as f64 * cost::SURVIVOR;
        for mask in masks.iter().take(MOST_MASKS).take_while(|mask| fits(mask)) {
            if stage.masks > 0 && cost_of_survivors * (1.0 - mask.density()) < price(mask) {
                break;
            }
            cost_of_survivors *= mask.density();
            stage.masks += 1;
            stage.cost_of_row += cost::AND;
            stage.cost_of_block += cost::TABLE_ROW * mask.prime() as f64;
        }
        stage.cost_of_row += cost_of_survivors;
        stage
    }
}

/// The first few masks, divided between the two sides of the grid.
struct Split {
    primes: usize,
    /// A bit for each of them that is on the outer side.
    outer: usize,
    grid: Grid,
    reuse: f64,
    cost: f64,
}

impl Split {
    fn choose(masks: &[Mask], length: u64, stage: &VectorStage) -> Option<Self> {
        // For each subset of the masks: their period, and how many numbers in it they keep.
        let mut subsets = [(1u64, 1.0); 1 << MOST_GRID_PRIMES];
        for subset in 1..subsets.len() {
            let ((period, kept), mask) =
                (subsets[subset & (subset - 1)], masks[subset.trailing_zeros() as usize]);
            subsets[subset] = (period.saturating_mul(mask.prime()), kept * mask.kept as f64);
        }
        let splits =
            (0..=masks.len()).flat_map(|primes| (0..1 << primes).map(move |outer| (primes, outer)));
        let priced = splits.filter_map(|(primes, outer): (usize, usize)| {
            let (outer_period, outer_count) = subsets[outer];
            let (inner_period, inner_count) = subsets[(1 << primes) - 1 - outer];
            let grid = Grid { outer_period, inner_period, length };
            let bound = u64::from(NUMBER_BOUND);
            if outer_period.max(inner_period) > bound || grid.inner_end() > bound {
                return None;
            }
            let rows_per_number = inner_count / (inner_period * BLOCK as u64) as f64;
            let blocks = grid.inner_end() as f64 * rows_per_number + 0.5;
            let rows = outer_count * (length as f64 / outer_period as f64 * rows_per_number + 1.0);
            let cost = rows * stage.cost_of_row
                + blocks * stage.cost_of_block
                + outer_count * cost::OUTER_NUMBER;
            Some(Self { primes, outer, grid, reuse: (rows / blocks).max(1.0), cost })
        });
        priced.min_by(|a, b| a.cost.total_cmp(&b.cost))
    }
}
