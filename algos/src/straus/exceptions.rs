//! From the prime exceptions to all of them.
//!
//! A multiple of a solvable number is solvable. A composite exception is therefore a product of
//! prime exceptions, and every divisor of it above 1 is an exception too.

use super::fault;
use super::solver::{self, is_probable_prime};
use crate::float::log2;
use crate::primes::factor_double_word;
use crate::{Error, Limits};
use alloc::{format, vec::Vec};
use core::f64::consts::{LN_2, LOG10_2};

const SUBJECT: &str = "the list of exceptions";
/// How many primes `foresee` tries at each size, and how many must fail for it to believe them.
const SAMPLE: u32 = 24;
const TELLING: u32 = 6;

/// Adds those of `set_aside` that are exceptions to the `found` ones, and then their products.
pub(super) fn complete(
    numerator: u64,
    to: u128,
    set_aside: &[u64],
    found: &[u128],
    limits: &Limits,
) -> Result<Vec<u128>, Error> {
    let mut primes = found.to_vec();
    for prime in set_aside.iter().map(|&prime| u128::from(prime)).filter(|&prime| prime <= to) {
        if solver::is_unsolvable_prime(numerator, prime, limits)? {
            primes.push(prime);
        }
    }
    primes.sort_unstable();
    if !primes.is_sorted_by(|a, b| a < b) || primes.iter().any(|&n| n > to || !is_probable_prime(n))
    {
        return Err(fault(format!("the tally's exceptions are not distinct primes up to {to}")));
    }

    let (mut all, mut digits) = (Vec::new(), 0);
    let mut spend = |n: u128| {
        digits += u64::from(n.ilog10() + 1);
        limits.check_digits(digits, SUBJECT)
    };
    primes.iter().try_for_each(|&prime| spend(prime))?;
    // Each layer has one prime factor more than the last. A product is made from its largest prime.
    let mut layer = primes.clone();
    while !layer.is_empty() {
        let mut next = Vec::new();
        for &base in layer.iter().take_while(|&&base| base <= to / primes[0]) {
            limits.poll()?;
            let mut factors: Vec<_> =
                factor_double_word(base).iter().map(|factor| factor.0).collect();
            let (count, largest) = (factors.len(), factors[factors.len() - 1]);
            let larger = &primes[primes.partition_point(|&prime| prime < largest)..];
            for &prime in larger.iter().take_while(|&&prime| prime <= to / base) {
                let n = base * prime;
                factors.truncate(count);
                factors.push(prime);
                let is_candidate =
                    factors.iter().all(|factor| layer.binary_search(&(n / factor)).is_ok());
                if is_candidate && solver::is_unsolvable(numerator, n, &factors, limits)? {
                    spend(n)?;
                    next.push(n);
                }
            }
        }
        next.sort_unstable();
        all.append(&mut core::mem::replace(&mut layer, next));
    }
    all.sort_unstable();
    Ok(all)
}

/// Refuses a list of this many exceptions if even single digits would be too many.
pub(super) fn check_count(count: usize, limits: &Limits) -> Result<(), Error> {
    limits.check_digits(count as u64, SUBJECT)
}

/// Refuses a check in which so many primes fail that their list would pass the digit limit.
///
/// Exceptions thin out as n grows, so their share near a size is a lower bound for all below it.
pub(super) fn foresee(numerator: u64, to: u128, limits: &Limits) -> Result<(), Error> {
    let sizes = core::iter::successors(Some(1_000), |size| Some(size * 4));
    for size in sizes.take_while(|&size| size <= to) {
        let bits = log2(size as f64);
        let digits_of_all_primes = size as f64 / (bits * LN_2) * (bits * LOG10_2 - 1.0);
        if digits_of_all_primes <= limits.max_digits() as f64 {
            continue;
        }
        let mut failures = 0;
        for prime in (size..).filter(|&n| is_probable_prime(n)).take(SAMPLE as usize) {
            failures += u32::from(solver::is_unsolvable_prime(numerator, prime, limits)?);
        }
        if failures < TELLING {
            break;
        }
        let cautious_share = f64::from(failures) / f64::from(2 * SAMPLE);
        let refusal = limits.check_digits((digits_of_all_primes * cautious_share) as u64, SUBJECT);
        refusal.map_err(|error| error.advise("a lower bound has fewer"))?;
    }
    Ok(())
}
