use crate::oracles::{at_every_level, check, mersenne, miller_rabin, natural, stopping_after};
use ahmes_algos::primes::{Factor, Factorization, Primality, between, factor, next_prime};
use ahmes_algos::{ErrorKind, Limits, Natural};

fn factored(n: &Natural) -> Factorization {
    factor(n, &Limits::default()).unwrap()
}

fn written(n: &Natural) -> String {
    let power = |factor: &Factor| match factor.exponent {
        1 => factor.base.to_string(),
        exponent => format!("{}^{exponent}", factor.base),
    };
    factored(n).complete().unwrap().iter().map(power).collect::<Vec<_>>().join(" ")
}

fn product(factors: &[Factor]) -> Natural {
    factors.iter().map(|factor| factor.base.pow(factor.exponent)).product()
}

/// The bases ascend, are prime, are called proven just when they are words, and multiply back.
fn is_factored_rightly(n: &Natural) -> bool {
    let found = factored(n);
    let factors = found.complete().unwrap();
    let is_right = |factor: &Factor| {
        let is_proven = factor.primality == Some(Primality::Prime);
        factor.exponent > 0 && miller_rabin(&factor.base) && is_proven == (factor.base <= u64::MAX)
    };
    factors.is_sorted_by(|a, b| a.base < b.base)
        && factors.iter().all(is_right)
        && product(factors) == *n
}

fn prime_above(n: impl Into<Natural>) -> Natural {
    next_prime(&n.into(), &Limits::default()).unwrap()
}

#[test]
fn inputs_that_have_misled_other_libraries() {
    assert_eq!(written(&natural("2007193456621")), "1001797 2003593");
    assert_eq!(written(&natural("28300421052393658575")), "3 5^2 11^2 43 2063^2 4127 4129");
    assert_eq!(written(&mersenne(2203)), mersenne(2203).to_string());
    assert_eq!(written(&natural("3825123056546413051")), "149491 747451 34233211");
    assert_eq!(written(&natural("3317044064679887385961981")), "1287836182261 2575672364521");
}

#[test]
fn zero_is_refused_and_one_is_the_empty_product() {
    let refusal = factor(&Natural::ZERO, &Limits::default()).unwrap_err();
    assert_eq!(refusal.kind(), ErrorKind::InvalidInput);
    assert_eq!(written(&Natural::ONE), "");
}

#[test]
fn fermat_numbers() {
    assert_eq!(written(&(mersenne(64) + 2)), "274177 67280421310721");
    assert_eq!(written(&(mersenne(128) + 2)), "59649589127497217 5704689200685129054721");
    assert_eq!(factored(&(mersenne(256) + 2)).factors()[0].base, 1_238_926_361_552_897u64);
}

#[test]
fn small_numbers_match_plain_trial_division_at_every_level() {
    let plainly = |mut n: u64| {
        let mut primes = Vec::new();
        for divisor in 2..=n.isqrt() {
            while n.is_multiple_of(divisor) {
                primes.push(divisor);
                n /= divisor;
            }
        }
        primes.into_iter().chain((n > 1).then_some(n)).map(Natural::from).collect::<Vec<_>>()
    };
    // Around the square of the last tabled prime, and around 2^32.
    let ranges =
        [1..5_000, 17_783_000..17_784_000, 17_799_500..17_800_500, 4_294_967_200..4_294_967_400];
    let expected: Vec<_> = ranges.into_iter().flatten().map(|n| (n, plainly(n))).collect();
    at_every_level(|| {
        for (n, primes) in &expected {
            let found = factored(&(*n).into());
            let repeats = found.factors().iter().flat_map(|f| (0..f.exponent).map(|_| &f.base));
            assert!(repeats.eq(primes), "{n}");
        }
    });
}

#[test]
fn both_sides_of_the_word_sizes() {
    for (bits, reach) in [(64, 300), (128, 8)] {
        let start = mersenne(bits) - reach;
        assert!((0..2 * reach).all(|step| is_factored_rightly(&(&start + step))));
    }
}

#[test]
fn powers_of_primes_too_large_for_trial_division() {
    for bits in [8, 10, 12, 16, 21, 31, 32, 63, 64, 200] {
        let prime = prime_above(Natural::ONE << bits);
        for exponent in [2, 3, 4, 5, 6, 7, 35, 101] {
            assert_eq!(written(&prime.pow(exponent)), format!("{prime}^{exponent}"));
        }
    }
    let (small, large) = (prime_above(1u64 << 30), mersenne(521));
    assert_eq!(written(&(small.pow(5) * large.pow(2))), format!("{small}^5 {large}^2"));
    assert_eq!(written(&Natural::from(10u8).pow(100_000)), "2^100000 5^100000");
}

#[test]
fn many_close_factors_that_one_curve_finds_together() {
    for (start, how_many) in
        [(1_200, 6), (5_000, 5), (300, 30), (70_000, 4), (1 << 20, 3), (1 << 20, 20)]
    {
        for skip in 0..10 {
            let primes = between(start..=u64::MAX).skip(skip).take(how_many);
            assert!(is_factored_rightly(&primes.map(Natural::from).product()), "{start}, {skip}");
        }
    }
}

#[test]
fn a_factorial_follows_legendres_formula() {
    let exponent =
        |prime: u64| (1..=5_000u64.ilog(prime)).map(|k| 5_000 / prime.pow(k)).sum::<u64>();
    let expected = between(2..=5_000).map(|prime| (Natural::from(prime), exponent(prime)));
    let found = factored(&Natural::factorial(5_000));
    assert!(found.factors().iter().map(|f| (f.base.clone(), u64::from(f.exponent))).eq(expected));
}

#[test]
fn curves_find_a_factor_at_every_width_and_level() {
    let small = prime_above(1u64 << 29);
    let large =
        [60, 100, 150, 210, 270, 330, 420, 600, 900].map(|bits| prime_above(mersenne(bits)));
    at_every_level(|| {
        for large in &large {
            assert_eq!(written(&(&small * large)), format!("{small} {large}"));
        }
    });
}

#[test]
fn any_word_multiplies_back() {
    fn property(n: u64, shift: u8) -> bool {
        is_factored_rightly(&(n >> (shift % 40)).max(1).into())
    }
    check(1_000, property as fn(u64, u8) -> bool);
}

#[test]
fn products_of_repeated_primes_multiply_back() {
    fn property(powers: Vec<(u32, u8, u8)>) -> bool {
        let power = |&(seed, shift, exponent): &(u32, u8, u8)| {
            prime_above(seed >> (shift % 24)).pow(1 + u32::from(exponent % 3))
        };
        is_factored_rightly(&powers.iter().take(powers.len() % 6).map(power).product())
    }
    check(200, property as fn(Vec<(u32, u8, u8)>) -> bool);
}

#[test]
fn a_stopped_factorisation_calls_its_rest_composite() {
    let rest = mersenne(107) * mersenne(127);
    let found = factor(&(&rest * 12 * 1_000_003), &stopping_after(20)).unwrap();
    let summary: Vec<_> = found.factors().iter().map(|f| (f.base.clone(), f.primality)).collect();
    let prime = |n: u32| (n.into(), Some(Primality::Prime));
    assert_eq!(summary, [prime(2), prime(3), prime(1_000_003), (rest, Some(Primality::Composite))]);
    assert_eq!(found.complete().unwrap_err().kind(), ErrorKind::Cancelled);
    assert!(found.totient().is_err() && found.divisors(&Limits::default()).is_err());
}

#[test]
fn a_stop_at_any_moment_loses_nothing_and_claims_no_false_prime() {
    let n = prime_above(1u64 << 36).pow(2)
        * prime_above(1u64 << 40)
        * prime_above(1u64 << 44)
        * mersenne(521);
    for polls in [0, 1, 2, 4, 8, 16, 32] {
        let found = factor(&n, &stopping_after(polls)).unwrap();
        assert_eq!(product(found.factors()), n);
        assert!(found.factors().iter().all(|f| f.is_prime() == miller_rabin(&f.base)));
        assert_eq!(found.complete().is_ok(), found.factors().iter().all(Factor::is_prime));
    }
}

#[test]
fn a_large_prime_stopped_in_its_test_is_not_called_composite() {
    let found = factor(&(mersenne(21_701) * 6), &stopping_after(10)).unwrap();
    let last = found.factors().last().unwrap();
    assert_eq!((&last.base, last.primality), (&mersenne(21_701), None));
}
