//! Divisors, and square roots modulo a word: what it takes to list the rules of a modulus.

use crate::euclid::inverse_word;
use crate::primes::factor_word;
use alloc::{vec, vec::Vec};

#[inline]
pub(super) fn product_mod(a: u64, b: u64, modulus: u64) -> u64 {
    match a.checked_mul(b) {
        Some(product) => product % modulus,
        None => (u128::from(a) * u128::from(b) % u128::from(modulus)) as u64,
    }
}

#[inline]
pub(super) fn negated(value: u64, modulus: u64) -> u64 {
    match value % modulus {
        0 => 0,
        residue => modulus - residue,
    }
}

fn power_mod(base: u64, exponent: u64, modulus: u64) -> u64 {
    (0..u64::BITS - exponent.leading_zeros()).rev().fold(1, |power, bit| {
        let square = product_mod(power, power, modulus);
        if exponent >> bit & 1 == 1 { product_mod(square, base, modulus) } else { square }
    })
}

/// All the divisors of a number with these prime powers, in no set order.
pub(super) fn divisors_from<P: Copy + Into<u128>>(factors: &[(P, u32)]) -> Vec<u128> {
    let mut divisors = vec![1];
    for &(prime, exponent) in factors {
        for index in 0..divisors.len() * exponent as usize {
            divisors.push(divisors[index] * prime.into());
        }
    }
    divisors
}

pub(super) fn divisors(n: u64) -> Vec<u64> {
    divisors_from(&factor_word(n)).into_iter().map(|divisor| divisor as u64).collect()
}

/// Joins residues by the Chinese remainder theorem.
pub(super) struct CoprimePair {
    first: u64,
    second: u64,
    /// Of `first`, modulo `second`.
    pub inverse: u64,
}

impl CoprimePair {
    pub fn new(first: u64, second: u64) -> Option<Self> {
        Some(Self { first, second, inverse: inverse_word(first, second)? })
    }

    /// Each residue must be reduced.
    pub fn join(&self, modulo_first: u64, modulo_second: u64) -> u64 {
        let gap = modulo_second + negated(modulo_first, self.second);
        modulo_first + self.first * product_mod(gap, self.inverse, self.second)
    }
}

/// Every square root of `square`, which is coprime to the modulus with these prime powers.
pub(super) fn square_roots(square: u64, factors: &[(u64, u32)]) -> Vec<u64> {
    let (mut roots, mut modulus) = (vec![0], 1);
    for &(prime, exponent) in factors {
        let Some(root) = root_modulo_prime(square % prime, prime) else { return Vec::new() };
        let mut local = if prime == 2 { vec![1] } else { vec![root, prime - root] };
        let mut power = prime;
        for _ in 1..exponent {
            let lifts = local.iter().flat_map(|root| (0..prime).map(move |k| root + k * power));
            let next = power * prime;
            local = lifts.filter(|&lift| product_mod(lift, lift, next) == square % next).collect();
            power = next;
        }
        let pair = &CoprimePair::new(modulus, power).expect("the primes are distinct");
        let joined =
            roots.iter().flat_map(|&old| local.iter().map(move |&new| pair.join(old, new)));
        roots = joined.collect();
        modulus *= power;
    }
    roots
}

/// The method of Tonelli and Shanks.
fn root_modulo_prime(square: u64, prime: u64) -> Option<u64> {
    let times = |a, b| product_mod(a, b, prime);
    let is_square = |value| power_mod(value, (prime - 1) / 2, prime) == 1;
    if !is_square(square) {
        return None;
    }
    let twos = (prime - 1).trailing_zeros();
    let odd = (prime - 1) >> twos;
    let mut root = power_mod(square, odd.div_ceil(2), prime);
    // Throughout, root² = square · error, and the order of the error divides 2^order.
    let mut error = power_mod(square, odd, prime);
    if error != 1 {
        let mut generator = power_mod((2..prime).find(|&value| !is_square(value))?, odd, prime);
        for order in (1..twos).rev() {
            if power_mod(error, 1 << (order - 1), prime) != 1 {
                root = times(root, generator);
                error = times(error, times(generator, generator));
            }
            generator = times(generator, generator);
        }
    }
    Some(root)
}

#[cfg(test)]
mod tests {
    use super::*;
    use num_integer::gcd;

    #[test]
    fn square_roots_agree_with_trial() {
        for modulus in 1..300 {
            for square in (0..modulus).filter(|&square| gcd(square, modulus) == 1) {
                let mut roots = square_roots(square, &factor_word(modulus));
                roots.sort_unstable();
                let by_trial = (0..modulus).filter(|root| root * root % modulus == square);
                assert!(by_trial.eq(roots), "{square} modulo {modulus}");
            }
        }
    }
}
