//! The hard leaves: a sieve up to x/y that removes one prime at a time, and is asked between
//! the primes how many numbers are left up to each leaf.

use super::leaves::Leaves;
use super::ranks::{BITS_THROUGH, WORD_SPAN};
use crate::Error;
use crate::arch::eratosthenes::vectorized;
use crate::arch::eratosthenes::wheel::{WHEEL, bits_through, for_each_multiple, number_at};
use crate::primes::effort::{Effort, Watched};
use alloc::{vec, vec::Vec};

/// Bytes that share a counter.
const BLOCK: usize = 64;
/// Blocks in a segment, which stays within the first-level cache.
const BLOCKS: usize = 512;

pub(super) fn sum(leaves: &Leaves, effort: &mut Watched) -> Result<i128, Error> {
    let Leaves { x, y, .. } = *leaves;
    // No leaf beyond y has a prime above √(x/v), since m is above the prime.
    let active = |low: u64| leaves.index_above((x / low.max(y + 1)).max(y).isqrt());
    let mut left_before = vec![0; active(0)];
    let mut segment =
        Segment::new((x / y / (WHEEL * BLOCK as u64) + 1).min(BLOCKS as u64) as usize);
    let mut sum = 0;
    while segment.low <= x / y {
        effort.reach(3 * segment.low, 4 * (x / y));
        for (left_before, &prime) in
            left_before.iter_mut().zip(&leaves.primes[..active(segment.low)])
        {
            let mut counter = Counter::new(&segment, *left_before);
            sum += i128::from(vectorized(
                #[inline(always)]
                || sum_for_prime(leaves, prime.into(), &mut counter),
            ));
            effort.spend(16 * (counter.queries + segment.span() / u64::from(prime) + 1))?;
            *left_before += segment.left;
            segment.remove_multiples(prime.into());
        }
        segment.advance();
    }
    Ok(sum)
}

/// The hard leaves of one prime that fall in the counter's segment.
#[inline(always)]
fn sum_for_prime(leaves: &Leaves, prime: u64, counter: &mut Counter) -> i64 {
    let (n, y, segment) = (leaves.x / prime, leaves.y, counter.segment);
    let above = (n / (segment.low + segment.span())).max(y / prime).max(prime);
    let mut sum = 0;
    if prime * prime <= y {
        let through = (n / segment.low.max(1)).min(y);
        for bit in (bits_through(above)..bits_through(through)).rev() {
            let least = leaves.signed_least_factors[bit as usize];
            if u64::from(least.unsigned_abs()) > prime {
                sum -= i64::from(least.signum()) * counter.left_through(n / number_at(bit));
            }
        }
    } else {
        let through = n / segment.low.max(y + 1);
        for index in (leaves.index_above(above)..leaves.index_above(through)).rev() {
            sum += counter.left_through(n / u64::from(leaves.primes[index]));
        }
    }
    sum
}

/// A stretch of the wheel that knows how many of its numbers are left.
struct Segment {
    low: u64,
    blocks: Vec<[u8; BLOCK]>,
    left_in_block: Vec<u32>,
    left: i64,
}

impl Segment {
    fn new(blocks: usize) -> Self {
        Self {
            low: 0,
            blocks: vec![[u8::MAX; BLOCK]; blocks],
            left_in_block: vec![8 * BLOCK as u32; blocks],
            left: (8 * BLOCK * blocks) as i64,
        }
    }

    fn span(&self) -> u64 {
        WHEEL * (BLOCK * self.blocks.len()) as u64
    }

    fn advance(&mut self) {
        *self = Self { low: self.low + self.span(), ..Self::new(self.blocks.len()) };
    }

    fn remove_multiples(&mut self, prime: u64) {
        let (bytes, mut removed) = (self.blocks.as_flattened_mut(), 0);
        for_each_multiple(prime, 1, self.low / WHEEL, bytes.len(), |index, mask| {
            let was_left = u32::from(bytes[index] & !mask != 0);
            bytes[index] &= mask;
            self.left_in_block[index / BLOCK] -= was_left;
            removed += was_left;
        });
        self.left -= i64::from(removed);
    }
}

/// Counts what is left of the number line up to ascending points in one segment.
struct Counter<'a> {
    segment: &'a Segment,
    block: usize,
    left_before_block: i64,
    queries: u64,
}

impl<'a> Counter<'a> {
    fn new(segment: &'a Segment, left_before: i64) -> Self {
        Self { segment, block: 0, left_before_block: left_before, queries: 0 }
    }

    #[inline(always)]
    fn left_through(&mut self, n: u64) -> i64 {
        self.queries += 1;
        let offset = n - self.segment.low;
        let word = (offset / WORD_SPAN) as usize;
        let (block, word) = (word / (BLOCK / 8), word % (BLOCK / 8));
        let passed: u32 = self.segment.left_in_block[self.block..block].iter().sum();
        self.left_before_block += i64::from(passed);
        self.block = block;

        let words = self.segment.blocks[block].as_chunks().0;
        let last = u64::from_le_bytes(words[word]) & BITS_THROUGH[(offset % WORD_SPAN) as usize];
        let mut left = u64::from(last.count_ones());
        for (index, bytes) in words.iter().enumerate() {
            let before = u64::from(index < word).wrapping_neg();
            left += u64::from((u64::from_le_bytes(*bytes) & before).count_ones());
        }
        self.left_before_block + left as i64
    }
}
