//! The inner loop of the Erdős–Straus sieve: periodic masks, applied to 512 candidates at once.
//!
//! A candidate is a pair of an inner number a and an outer number c. A mask of period l keeps it
//! if the mask's bit (a + c · factor) mod l is set. For a block of 512 inner numbers, a table has
//! one row of 512 bits for each mask and each shift. An outer number then costs one AND a mask.

mod portable;
#[cfg(target_arch = "x86_64")]
mod x86;

use ahmes_bignum::CpuLevel;
use alloc::vec::Vec;
use core::ops::Range;

/// Inner numbers in a block.
pub(crate) const BLOCK: usize = 512;
/// Inner and outer numbers lie below this, so that their residues need only 32-bit products.
pub(crate) const NUMBER_BOUND: u32 = 1 << 23;
pub(crate) const LONGEST_PERIOD: usize = 256;
/// Keeps the offset of every row, in words, within a `u16`.
pub(crate) const MOST_MASKS: usize = 30;
/// Outer numbers that are scanned together.
const GROUP: usize = 16;
const GROUPS_AT_ONCE: usize = 4;
const WORDS: usize = BLOCK / 64;

/// Bit k of byte j stands for the inner number at position 64k + j of the block.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C, align(64))]
struct Row([u64; WORDS]);

const fn position(word: usize, bit: usize) -> usize {
    bit % 8 * 64 + word * 8 + bit / 8
}

/// A periodic sequence of bits.
#[derive(Clone, Debug)]
pub(crate) struct Pattern {
    /// For each place in the period, the 64 bits from there on.
    windows: Vec<u64>,
}

impl Pattern {
    /// From the bits of one period, which is not empty.
    pub fn new(bits: impl Iterator<Item = bool>) -> Self {
        let mut windows: Vec<u64> = bits.map(u64::from).collect();
        let first = windows.iter().cycle().take(64).enumerate();
        let mut window = first.fold(0, |window, (place, bit)| window | bit << place);
        for slot in windows.iter_mut().rev() {
            window = window << 1 | *slot;
            *slot = window;
        }
        Self { windows }
    }

    /// The endless sequence, 64 bits at a time.
    pub fn words(&self) -> impl Iterator<Item = u64> {
        let (period, mut place) = (self.period(), 0);
        let step = 64 % period;
        core::iter::repeat_with(move || {
            let word = self.windows[place];
            place += step;
            place -= if place >= period { period } else { 0 };
            word
        })
    }

    fn period(&self) -> usize {
        self.windows.len()
    }

    /// Whole bytes of rows are built, so a few rows past the period are written and never read.
    fn rows(&self) -> usize {
        self.period().next_multiple_of(8)
    }
}

/// A pattern, and the factor by which an outer number shifts it.
#[derive(Clone, Debug)]
pub(crate) struct ShiftedPattern {
    pub pattern: Pattern,
    pub factor: u32,
}

/// The work of one CPU level.
///
/// Every method is unsafe to call on a CPU that lacks the level's instructions.
trait Kernel {
    /// How many outer numbers have their rows in registers at once.
    const WAYS: usize;
    type Vector: Copy;

    unsafe fn load(row: &Row) -> Self::Vector;
    unsafe fn and(a: Self::Vector, b: Self::Vector) -> Self::Vector;
    unsafe fn is_zero(vector: Self::Vector) -> bool;
    unsafe fn store(vector: Self::Vector) -> Row;

    /// Writes the row of each shift, for inner numbers with these residues.
    #[inline(always)]
    unsafe fn fill(pattern: &Pattern, residues: &[u8; BLOCK], rows: &mut [Row]) {
        portable::fill(pattern, residues, rows);
    }
}

/// Something to do with the best kernel, compiled once for each.
trait Task {
    /// The CPU must have the kernel's instructions.
    unsafe fn run<K: Kernel>(self);
}

/// Tables for one set of masks and one list of outer numbers. The buffers outlive both.
#[derive(Debug)]
pub(crate) struct Tables {
    /// Never above what the CPU supports.
    level: CpuLevel,
    masks: Vec<ShiftedPattern>,
    /// For each group of outer numbers and each mask, the offsets in words of rows in `rows`.
    offsets: Vec<[u16; GROUP]>,
    outer_count: usize,
    rows: Vec<Row>,
}

impl Tables {
    pub fn new(level: CpuLevel) -> Self {
        let level = CpuLevel::supported().filter(|&had| had <= level).last();
        let level = level.unwrap_or(CpuLevel::Portable);
        Self { level, masks: Vec::new(), offsets: Vec::new(), outer_count: 0, rows: Vec::new() }
    }

    pub fn prepare(&mut self, masks: Vec<ShiftedPattern>, outer: &[u32]) {
        assert!((1..=MOST_MASKS).contains(&masks.len()));
        assert!(masks.iter().all(|mask| (2..=LONGEST_PERIOD).contains(&mask.pattern.period())));
        self.rows.resize(masks.iter().map(|mask| mask.pattern.rows()).sum(), Row::default());
        self.offsets.resize(outer.len().div_ceil(GROUP) * masks.len(), [0; GROUP]);
        (self.masks, self.outer_count) = (masks, outer.len());
        dispatch(self.level, Shift { tables: self, outer });
    }

    /// Builds the rows for a block.
    pub fn load(&mut self, inner: &[u32; BLOCK]) {
        dispatch(self.level, Load { tables: self, inner });
    }

    /// Appends the pairs (index of an outer number, position in the block) that every mask keeps.
    pub fn scan(&self, outer: Range<usize>, survivors: &mut Vec<(u32, u32)>) {
        assert!(outer.end <= self.outer_count);
        dispatch(self.level, Scan { tables: self, outer, survivors });
    }
}

fn dispatch(level: CpuLevel, task: impl Task) {
    // SAFETY: the level comes from `Tables`, which holds none that the CPU lacks.
    unsafe {
        match level {
            #[cfg(target_arch = "x86_64")]
            CpuLevel::Ifma => x86::with_avx512(task),
            #[cfg(target_arch = "x86_64")]
            CpuLevel::Avx2 => x86::with_avx2(task),
            _ => task.run::<portable::Portable>(),
        }
    }
}

/// Multiplies by a constant modulo a period, through a 32-bit fraction, which vectorises.
#[derive(Clone, Copy)]
struct Multiplier {
    fraction: u32,
    period: u32,
}

impl Multiplier {
    fn new(factor: u32, period: usize) -> Self {
        let period = period as u32;
        let fraction = (u64::from(factor % period) << 32).div_ceil(period.into()) as u32;
        Self { fraction, period }
    }

    /// Always below the period. Below `NUMBER_BOUND`, the fraction's excess is under 1/period.
    #[inline(always)]
    fn apply(self, number: u32) -> u32 {
        ((number.wrapping_mul(self.fraction).wrapping_add(256) >> 8) * self.period) >> 24
    }
}

struct Shift<'a> {
    tables: &'a mut Tables,
    outer: &'a [u32],
}

impl Task for Shift<'_> {
    #[inline(always)]
    unsafe fn run<K: Kernel>(self) {
        let Tables { masks, offsets, .. } = self.tables;
        let mut first_row = 0;
        let columns = masks.iter().map(|ShiftedPattern { pattern, factor }| {
            first_row += pattern.rows() as u32;
            (Multiplier::new(*factor, pattern.period()), first_row - pattern.rows() as u32)
        });
        let columns: Vec<_> = columns.collect();
        let (whole, rest) = self.outer.as_chunks::<GROUP>();
        let last = core::array::from_fn(|index| rest.get(index).copied().unwrap_or(0));
        let groups = whole.iter().chain([&last]);
        for (numbers, offsets) in groups.zip(offsets.chunks_exact_mut(masks.len())) {
            let numbers = *numbers;
            for (offsets, &(shift, first_row)) in offsets.iter_mut().zip(&columns) {
                for (offset, number) in offsets.iter_mut().zip(numbers) {
                    *offset = ((first_row + shift.apply(number)) * WORDS as u32) as u16;
                }
            }
        }
    }
}

struct Load<'a> {
    tables: &'a mut Tables,
    inner: &'a [u32; BLOCK],
}

impl Task for Load<'_> {
    #[inline(always)]
    unsafe fn run<K: Kernel>(self) {
        let mut free = &mut self.tables.rows[..];
        let mut residues = [0; BLOCK];
        for ShiftedPattern { pattern, .. } in &self.tables.masks {
            let reduce = Multiplier::new(1, pattern.period());
            for (residue, &number) in residues.iter_mut().zip(self.inner) {
                *residue = reduce.apply(number) as u8;
            }
            let rows;
            (rows, free) = free.split_at_mut(pattern.rows());
            // SAFETY: the caller vouches for the CPU.
            unsafe { K::fill(pattern, &residues, rows) };
        }
    }
}

struct Scan<'a> {
    tables: &'a Tables,
    outer: Range<usize>,
    survivors: &'a mut Vec<(u32, u32)>,
}

impl Task for Scan<'_> {
    #[inline(always)]
    unsafe fn run<K: Kernel>(self) {
        const BATCH: usize = GROUP * GROUPS_AT_ONCE;
        let Tables { masks, offsets, rows, .. } = self.tables;
        // SAFETY: `prepare` made every offset that of a row, and the caller vouches for the CPU.
        let row = |offset: u16| unsafe {
            K::load(&*rows.as_ptr().cast::<u64>().add(offset.into()).cast::<Row>())
        };
        let (mut kept_rows, mut kept_outer) = ([Row::default(); BATCH], [0; BATCH]);
        let groups = self.outer.start / GROUP..self.outer.end.div_ceil(GROUP);
        for first_group in groups.clone().step_by(GROUPS_AT_ONCE) {
            let mut kept = 0;
            for group in first_group..groups.end.min(first_group + GROUPS_AT_ONCE) {
                let offsets = &offsets[group * masks.len()..][..masks.len()];
                for first in (0..GROUP).step_by(K::WAYS) {
                    let mut vectors = [row(0); GROUP];
                    let vectors = &mut vectors[..K::WAYS];
                    for (vector, &offset) in vectors.iter_mut().zip(&offsets[0][first..]) {
                        *vector = row(offset);
                    }
                    for offsets in &offsets[1..] {
                        for (vector, &offset) in
                            vectors.iter_mut().zip(&offsets[first..][..K::WAYS])
                        {
                            // SAFETY: the caller vouches for the CPU.
                            *vector = unsafe { K::and(*vector, row(offset)) };
                        }
                    }
                    // Which rows are empty cannot be predicted, so every one is written down.
                    for (way, &vector) in vectors.iter().enumerate() {
                        kept_outer[kept % BATCH] = group * GROUP + first + way;
                        // SAFETY: the caller vouches for the CPU.
                        unsafe {
                            kept_rows[kept % BATCH] = K::store(vector);
                            kept += usize::from(!K::is_zero(vector));
                        }
                    }
                }
            }
            for (row, outer) in kept_rows.iter().zip(kept_outer).take(kept) {
                if self.outer.contains(&outer) {
                    unpack(row, |position| self.survivors.push((outer as u32, position as u32)));
                }
            }
        }
    }
}

#[inline(always)]
fn unpack(row: &Row, mut visit: impl FnMut(usize)) {
    let flags = row.0.iter().enumerate().map(|(index, &word)| u32::from(word != 0) << index);
    let mut occupied = flags.fold(0, |all, flag| all | flag);
    while occupied != 0 {
        let index = occupied.trailing_zeros() as usize % WORDS;
        occupied &= occupied - 1;
        let mut word = row.0[index];
        while word != 0 {
            visit(position(index, word.trailing_zeros() as usize));
            word &= word - 1;
        }
    }
}

#[cfg(test)]
mod tests;
