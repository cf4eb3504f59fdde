//! φ, the count of the numbers up to x with no prime factor up to y, as a sum over the leaves
//! of Legendre's recursion.
//!
//! Write φ(v, p) for the count of the numbers up to v with no prime factor below p. An ordinary
//! leaf is μ(m)·φ(x/m, 7) for m ≤ y. A special leaf is -μ(m)·φ(x/pm, p), for a prime p ≥ 7 and
//! m ≤ y < pm with only factors above p. Once p² > y, m is a prime; if also x/pm ≤ y the leaf is
//! easy, since φ then counts only 1 and primes. The other special leaves are hard.

use super::{hard_leaves, ranks::Ranks};
use crate::Error;
use crate::arch::eratosthenes::vectorized;
use crate::arch::eratosthenes::wheel::{WHEEL_PRIMES, bit_from, bits_through, number_at};
use crate::primes::between;
use crate::primes::effort::{Effort, Watched};
use alloc::{vec, vec::Vec};

const OFF_WHEEL: u64 = WHEEL_PRIMES.len() as u64;

pub(super) struct Leaves {
    pub(super) x: u64,
    pub(super) y: u64,
    /// The primes from 7 to y.
    pub(super) primes: Vec<u32>,
    /// π up to y.
    pub(super) ranks: Ranks,
    /// For each m ≤ y on the wheel, μ(m) times its least prime factor, which saturates.
    pub(super) signed_least_factors: Vec<i16>,
}

impl Leaves {
    pub(super) fn new(x: u64, y: u64, effort: &mut Watched) -> Result<Self, Error> {
        let mut ranks = Ranks::default();
        ranks.cover(7, y, OFF_WHEEL, effort)?;
        let primes: Vec<_> = between(7..=y).map(|prime| prime as u32).collect();

        let mut table = vec![i16::MAX; bits_through(y) as usize];
        for prime in primes.iter().rev().map(|&prime| u64::from(prime)) {
            let multiples = |of: u64| {
                (0..bits_through(y / of)).map(move |bit| bit_from(of * number_at(bit)) as usize)
            };
            effort.spend(y / prime)?;
            let least = i16::try_from(prime).unwrap_or(i16::MAX);
            multiples(prime).for_each(|index| table[index] = -table[index].signum() * least);
            multiples(prime * prime).for_each(|index| table[index] = 0);
        }
        Ok(Self { x, y, primes, ranks, signed_least_factors: table })
    }

    pub(super) fn phi(&self, effort: &mut Watched) -> Result<u64, Error> {
        let mut sum = self.ordinary() + hard_leaves::sum(self, effort)?;
        let first_easy = self.index_above(self.y.isqrt());
        for (index, &prime) in self.primes.iter().enumerate().skip(first_easy) {
            sum += i128::from(self.easy(prime.into(), OFF_WHEEL + index as u64, effort)?);
        }
        Ok(sum as u64)
    }

    /// The index in `primes` of the first one above `n`.
    #[inline(always)]
    pub(super) fn index_above(&self, n: u64) -> usize {
        (self.ranks.at(n.min(self.y)) - OFF_WHEEL) as usize
    }

    fn ordinary(&self) -> i128 {
        let leaf = |(bit, least): (u64, &i16)| {
            i128::from(least.signum()) * i128::from(bits_through(self.x / number_at(bit)))
        };
        (0..).zip(&self.signed_least_factors).map(leaf).sum()
    }

    /// The easy leaves of a prime above √y, which has `primes_below` primes below it.
    fn easy(&self, prime: u64, primes_below: u64, effort: &mut Watched) -> Result<u64, Error> {
        let n = self.x / prime;
        // Every leaf above `low` counts 1. Those up to `high` count the primes from p to n/m too.
        let low = (n / (self.y + 1)).clamp(prime, self.y);
        let high = (n / prime).clamp(low, self.y);
        let leaves = |to: u64| self.ranks.at(to) - self.ranks.at(low);
        if low == high {
            return Ok(leaves(self.y));
        }
        // The sum of π(n/m) counts pairs of primes under a hyperbola. Past the diagonal it is
        // shorter to count them by the other prime.
        let middle = n.isqrt().clamp(low, high);
        effort.spend(8 * leaves(middle))?;
        let mut pairs = self.sum_of_ranks(n, low, middle);
        if middle < high {
            let (near, far) = (n / high, n / (middle + 1));
            let rank = |bound| self.ranks.at(bound);
            pairs += self.sum_of_ranks(n, near, far) + rank(near) * rank(high);
            pairs -= rank(far) * rank(middle);
        }
        Ok(leaves(self.y) + pairs - leaves(high) * primes_below)
    }

    /// The sum of π(n/q) over the primes `low` < q ≤ `high`.
    fn sum_of_ranks(&self, n: u64, low: u64, high: u64) -> u64 {
        vectorized(
            #[inline(always)]
            || {
                let mut sum = 0;
                for &prime in &self.primes[self.index_above(low)..self.index_above(high)] {
                    sum += self.ranks.at(n / u64::from(prime));
                }
                sum
            },
        )
    }
}
