//! What these tests share with the fuzz target.

use ahmes_algos::{Limits, Natural};
use num_bigint::BigUint;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// Miller–Rabin to the first 13 primes, which Sorenson and Webster proved right below 3.3·10^24.
pub fn miller_rabin(n: &Natural) -> bool {
    const BASES: [u32; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
    let n: BigUint = n.to_string().parse().unwrap();
    if n < 2u32.into() || BASES.iter().any(|&base| &n % base == BigUint::ZERO) {
        return BASES.iter().any(|&base| n == base.into());
    }
    let minus_one = &n - 1u32;
    let twos = minus_one.trailing_zeros().unwrap();
    BASES.iter().all(|&base| {
        let first = BigUint::from(base).modpow(&(&minus_one >> twos), &n);
        let squares = std::iter::successors(Some(first.clone()), |x| Some(x * x % &n));
        first == 1u32.into() || squares.take(twos as usize).any(|x| x == minus_one)
    })
}

/// Limits whose watcher lets `polls` calls pass.
pub fn stopping_after(polls: u64) -> Limits {
    let seen = AtomicU64::new(0);
    Limits::default().with_watcher(move |_| match seen.fetch_add(1, Relaxed) < polls {
        true => ControlFlow::Continue(()),
        false => ControlFlow::Break(()),
    })
}
