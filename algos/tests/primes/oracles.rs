//! Independent and slow ways to the same answers, and what the tests share.

pub use crate::shared::{miller_rabin, stopping_after};
use ahmes_algos::Natural;
use ahmes_bignum::CpuLevel;
use quickcheck::{Gen, QuickCheck, Testable};
use std::sync::Mutex;

/// The textbook sieve: whether each number up to `bound` is prime.
pub fn plain_sieve(bound: usize) -> Vec<bool> {
    let mut is_prime: Vec<_> = (0..=bound).map(|n| n >= 2).collect();
    for prime in 2..=bound.isqrt() {
        if is_prime[prime] {
            (prime * prime..=bound).step_by(prime).for_each(|multiple| is_prime[multiple] = false);
        }
    }
    is_prime
}

pub fn natural(digits: &str) -> Natural {
    digits.parse().unwrap()
}

pub fn mersenne(exponent: u32) -> Natural {
    (Natural::ONE << exponent) - 1
}

pub fn check(cases: u64, property: impl Testable) {
    QuickCheck::new().rng(Gen::from_size_and_seed(100, 4)).tests(cases).quickcheck(property);
}

/// Runs `test` at each CPU level that this machine has. Other tests may meanwhile run at any level.
pub fn at_every_level(test: impl Fn()) {
    static TURN: Mutex<()> = Mutex::new(());
    let _turn = TURN.lock();
    let usual = CpuLevel::current();
    for level in CpuLevel::supported() {
        level.force();
        test();
    }
    usual.force();
}
