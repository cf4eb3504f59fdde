//! Divisors, totient and the Möbius function.

use crate::oracles::{mersenne, natural};
use ahmes_algos::primes::{Factorization, factor};
use ahmes_algos::{ErrorKind, Limits, Natural};
use num_integer::gcd;

fn factored(n: impl Into<Natural>) -> Factorization {
    factor(&n.into(), &Limits::default()).unwrap()
}

#[test]
fn small_numbers_follow_the_definitions() {
    for n in 1..1_000u64 {
        let (found, divisors) = (factored(n), (1..=n).filter(|divisor| n % divisor == 0));
        assert!(found.divisors(&Limits::default()).unwrap().eq(divisors.clone()), "{n}");
        assert_eq!(found.totient().unwrap(), (1..=n).filter(|&k| gcd(k, n) == 1).count() as u64);
        let moebius_sum: i8 = divisors.map(|divisor| factored(divisor).moebius().unwrap()).sum();
        assert_eq!(moebius_sum, i8::from(n == 1), "{n}");
    }
}

#[test]
fn large_values_are_those_of_pari() {
    let totient = factored(mersenne(128) + 2).totient().unwrap();
    assert_eq!(totient, natural("340282366920938457758625757157511659520"));

    let found = factored(Natural::factorial(20));
    let divisors: Vec<_> = found.divisors(&Limits::default()).unwrap().collect();
    assert!(divisors.is_sorted_by(|a, b| a < b));
    assert_eq!(divisors.len(), 41_040);
    assert_eq!(divisors.iter().sum::<Natural>(), 13_891_399_238_731_734_720u64);
}

#[test]
fn divisors_stream_until_even_their_tables_are_too_large() {
    let divisors = |n: Natural| factored(n).divisors(&Limits::default());
    assert!(divisors(Natural::factorial(40)).unwrap().take(41).eq((1..=40u8).chain([42])));
    for n in [Natural::factorial(1_000), Natural::ONE << 1_000_000] {
        assert_eq!(divisors(n).unwrap_err().kind(), ErrorKind::DigitLimit);
    }
}
