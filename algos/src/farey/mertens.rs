//! Mertens' function M, the running sum of Möbius' μ, at every quotient of one number.

use crate::{Error, Limits, float, primes};
use alloc::{vec, vec::Vec};

/// 256 MB of table. Below it |M| stays under 2^13, so an `i16` holds each value.
const LONGEST_TABLE: u64 = 1 << 27;
const SEGMENT: usize = 1 << 16;

pub(super) struct Mertens {
    n: u64,
    /// M(v) by v.
    small: Vec<i16>,
    /// M(n/k) by k, for the quotients past the end of `small`.
    large: Vec<i64>,
}

impl Mertens {
    /// It takes about n^(2/3) steps. The root of `n` must lie within the longest table.
    pub(super) fn new(n: u64, limits: &Limits) -> Result<Self, Error> {
        let balanced = float::exp2(float::log2(n as f64) * 2.0 / 3.0) as u64 / 2;
        let end = balanced.min(LONGEST_TABLE).max(n.isqrt());
        let large = vec![0; (n / (end + 1)) as usize + 1];
        let mut mertens = Self { n, small: sieve(end as usize, limits)?, large };
        // The work for n/k goes as 1/√k, so what is left of it goes as √k.
        let share = |k: usize| ((k as u64) << 16).isqrt();
        let total = share(mertens.large.len());
        for k in (1..mertens.large.len()).rev() {
            limits.report(total - share(k), total)?;
            mertens.large[k] = mertens.by_smaller_quotients(k as u64);
        }
        Ok(mertens)
    }

    /// M(v), for a quotient v of n.
    pub(super) fn at(&self, v: u64) -> i64 {
        match usize::try_from(v).ok().and_then(|v| self.small.get(v)) {
            Some(&value) => value.into(),
            None => self.large[(self.n / v) as usize],
        }
    }

    /// M(v) for v = n/k, from Σ M(v/d) = 1, split at √v by Dirichlet's hyperbola method.
    fn by_smaller_quotients(&self, k: u64) -> i64 {
        let v = self.n / k;
        let root = v.isqrt();
        let mut sum = v as i64 - root as i64 * self.at(root);
        for d in 2..=root {
            let quotient = v / d;
            let moebius = self.small[d as usize] - self.small[d as usize - 1];
            sum += i64::from(moebius) * quotient as i64 + self.at(quotient);
        }
        1 - sum
    }
}

/// M(0) to M(end).
fn sieve(end: usize, limits: &Limits) -> Result<Vec<i16>, Error> {
    let primes: Vec<_> = primes::between(2..=end.isqrt() as u64).map(|p| p as usize).collect();
    let mut sums = Vec::with_capacity(end + 1);
    sums.push(0);
    let mut sum = 0;
    // For each number, the product of its small primes with μ's sign, or 0 if a square divides it.
    let mut products = Vec::<i32>::new();
    for start in (1..=end).step_by(SEGMENT) {
        limits.poll()?;
        products.clear();
        products.resize(SEGMENT.min(end + 1 - start), 1);
        let offset = |step: usize| start.next_multiple_of(step) - start;
        for &p in &primes {
            let multiples = products.iter_mut().skip(offset(p)).step_by(p);
            multiples.for_each(|product| *product *= -(p as i32));
            products.iter_mut().skip(offset(p * p)).step_by(p * p).for_each(|product| *product = 0);
        }
        sums.extend(products.iter().zip(start..).map(|(&product, number)| {
            let has_large_prime = product.unsigned_abs() as usize != number;
            sum += (if has_large_prime { -product } else { product }).signum() as i16;
            sum
        }));
    }
    Ok(sums)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn matches_oeis_a084237() {
        let published = [1, -1, 1, 2, -23, -48, 212, 1037, 1928, -222];
        for (n, expected) in (0..).map(|exponent| 10u64.pow(exponent)).zip(published) {
            assert_eq!(Mertens::new(n, &Limits::default()).unwrap().at(n), expected, "M({n})");
        }
    }
}
