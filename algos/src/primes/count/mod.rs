//! Counts primes: by the sieve in a narrow range, and otherwise without listing them, by the
//! method of Lagarias, Miller and Odlyzko with the easy leaves of Deléglise and Rivat.
//!
//! Take y between the cube root and the square root of x. A number up to x that has no prime
//! factor up to y is 1, a prime above y, or a product of two such primes. So π(x) follows from
//! φ, the count of those numbers, and from the count of the products.

mod hard_leaves;
mod leaves;
mod ranks;

use super::between;
use super::effort::Watched;
use super::sieve::{Window, windows};
use crate::arch::eratosthenes::wheel::WHEEL_PRIMES;
use crate::{Error, Limits, Natural};
use core::ops::RangeInclusive;
use leaves::Leaves;
use ranks::Ranks;

/// Up to here, sieving is as quick as the combinatorial method.
const LEAST_COMBINATORIAL: u64 = 1 << 16;

/// The number of primes in a range.
///
/// It takes the cheaper of two ways: a sieve, in time proportional to the range's width, or a
/// combinatorial count of about x^(2/3) steps at each end x. Either holds less than 64 MiB.
///
/// # Errors
///
/// If the watcher stops the work.
///
/// ```
/// use ahmes_algos::{Limits, primes};
///
/// assert_eq!(primes::count(0..=1_000_000_000, &Limits::default())?, 50_847_534);
/// # Ok::<(), ahmes_algos::Error>(())
/// ```
pub fn count(range: RangeInclusive<u64>, limits: &Limits) -> Result<u64, Error> {
    if range.is_empty() {
        return Ok(0);
    }
    let (low, high) = range.into_inner();
    let (effort, before) = (&mut Watched::new(limits), low.saturating_sub(1));
    if sieve_cost(low, high) <= combinatorial_cost(high) + combinatorial_cost(before) {
        by_sieve(low, high, effort)
    } else {
        Ok(up_to(high, effort)? - up_to(before, effort)?)
    }
}

/// In nanoseconds, roughly: the windows' width, and finding each one's sieving primes.
fn sieve_cost(low: u64, high: u64) -> u64 {
    let width = high - low;
    let windows = width / Window::widest(high) + 1;
    width / 4
        + (windows.saturating_mul(high.isqrt()) / 2).min(width.saturating_mul(16)).min(1 << 62)
}

/// In nanoseconds, roughly.
fn combinatorial_cost(x: u64) -> u64 {
    cube_root(x).pow(2) / 4
}

fn cube_root(x: u64) -> u64 {
    u64::try_from(&Natural::from(x).nth_root(3)).expect("a root is at most its number")
}

fn by_sieve(low: u64, high: u64, effort: &mut Watched) -> Result<u64, Error> {
    let mut count = WHEEL_PRIMES.iter().filter(|prime| (low..=high).contains(prime)).count() as u64;
    let mut window = Window::default();
    for (first, last) in windows(low, high) {
        effort.reach(first - low, high - low);
        window.sieve(first, last, effort)?;
        count += window.count();
    }
    Ok(count)
}

/// π(x).
fn up_to(x: u64, effort: &mut Watched) -> Result<u64, Error> {
    if x < LEAST_COMBINATORIAL {
        return by_sieve(0, x, effort);
    }
    // A larger y shortens the sieves, which reach x/y, but makes more leaves and larger tables.
    let stretch = (u64::from(x.ilog2()).pow(2) / 200).min(10);
    up_to_with_cut(x, (stretch * (cube_root(x) + 1)).min(x.isqrt()), effort)
}

fn up_to_with_cut(x: u64, y: u64, effort: &mut Watched) -> Result<u64, Error> {
    let leaves = Leaves::new(x, y, effort)?;
    let (phi, primes_to_y) = (leaves.phi(effort)?, leaves.ranks.at(y));
    drop(leaves);
    Ok(phi - 1 - products_of_two(x, y, primes_to_y, effort)? + primes_to_y)
}

/// How many products pq ≤ x have primes y < p ≤ q: the sum of π(x/p) - π(p) + 1.
fn products_of_two(x: u64, y: u64, primes_to_y: u64, effort: &mut Watched) -> Result<u64, Error> {
    let (mut sum, mut terms, mut primes_before) = (0, 0, primes_to_y);
    let mut ranks = Ranks::default();
    for (low, high) in windows(y + 1, x / y) {
        effort.reach(3 * (x / y) + low, 4 * (x / y));
        ranks.cover(low, high, primes_before, effort)?;
        primes_before = ranks.at(high);
        for prime in between(y.max(x / (high + 1)) + 1..=x.isqrt().min(x / low)) {
            sum += ranks.at(x / prime);
            terms += 1;
        }
    }
    Ok(sum - terms * primes_to_y - terms * terms.saturating_sub(1) / 2)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_cut_gives_the_count_of_the_sieve() {
        let limits = Limits::default();
        let effort = &mut Watched::new(&limits);
        // Beside cubes and squares of primes, where a leaf changes its kind.
        for center in [41 * 41 * 41, 257 * 257, 101 * 101 * 101, 1009 * 1009, 211 * 211 * 223] {
            for x in center - 1..=center + 1 {
                let expected = by_sieve(0, x, effort).unwrap();
                let cuts = (cube_root(x) + 1..x.isqrt()).step_by(x.isqrt() as usize / 40);
                for y in cuts.chain([x.isqrt()]) {
                    assert_eq!(up_to_with_cut(x, y, effort), Ok(expected), "x = {x}, y = {y}");
                }
            }
        }
    }
}
