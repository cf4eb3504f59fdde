use crate::oracles::{check, mersenne, miller_rabin, natural, plain_sieve, stopping_after};
use ahmes_algos::primes::{Primality, is_prime, next_prime, previous_prime, primality};
use ahmes_algos::{ErrorKind, Limits, Natural};

fn verdict(n: &Natural) -> Primality {
    primality(n, &Limits::default()).unwrap()
}

fn neighbors(n: &Natural) -> (Option<Natural>, Natural) {
    let limits = Limits::default();
    (previous_prime(n, &limits).unwrap(), next_prime(n, &limits).unwrap())
}

#[test]
fn small_numbers_match_the_textbook_sieve() {
    assert!((0..).zip(plain_sieve(1_000_000)).all(|(n, expected)| is_prime(n) == expected));
    assert_eq!([0u8, 1].map(|n| verdict(&n.into())), [Primality::Neither; 2]);
}

#[test]
fn strong_pseudoprimes_are_composite() {
    // OEIS A014233, the least that pass the first k prime bases; then a number that fools
    // too few other bases, and the squares of the Wieferich primes.
    let pseudoprimes = [
        "2047",
        "1373653",
        "25326001",
        "3215031751",
        "2152302898747",
        "3474749660383",
        "341550071728321",
        "3825123056546413051",
        "318665857834031151167461",
        "3317044064679887385961981",
        "2007193456621",
        "1194649",
        "12327121",
    ];
    for digits in pseudoprimes {
        assert_eq!(verdict(&natural(digits)), Primality::Composite, "{digits}");
    }
    // Composite Fermat numbers pass base 2, so only the Lucas test tells.
    for power in 5..=11 {
        assert_eq!(verdict(&(mersenne(1 << power) + 2)), Primality::Composite, "F{power}");
    }
}

#[test]
fn mersenne_exponents_are_oeis_a000043() {
    let found: Vec<_> =
        (2..=1_300).filter(|&n| verdict(&mersenne(n)) != Primality::Composite).collect();
    assert_eq!(found, [2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607, 1279]);
}

#[test]
fn only_words_are_called_proven() {
    assert_eq!(verdict(&(u64::MAX - 58).into()), Primality::Prime);
    assert_eq!(verdict(&(mersenne(64) + 14)), Primality::ProbablePrime);
}

#[test]
fn agrees_with_miller_rabin_at_every_width() {
    fn property(limbs: Vec<u64>, shift: u8) -> bool {
        let start = Natural::from_limbs(&limbs[..limbs.len() % 10]) >> (shift % 64);
        (0..20).map(|step| &start + step).all(|n| {
            matches!(verdict(&n), Primality::Prime | Primality::ProbablePrime) == miller_rabin(&n)
        })
    }
    check(150, property as fn(Vec<u64>, u8) -> bool);
}

#[test]
fn neighbors_of_round_numbers_are_those_of_pari() {
    let rows = [(2u8, 64, 59, 13), (2, 128, 159, 51), (10, 100, 797, 267), (10, 300, 69, 331)];
    for (base, exponent, below, above) in rows {
        let n = Natural::from(base).pow(exponent);
        assert_eq!(neighbors(&n), (Some(&n - below), &n + above));
    }
}

#[test]
fn neighbors_skip_no_prime_around_zero_and_the_word_sizes() {
    for start in [Natural::ZERO, mersenne(64) - 400, mersenne(128) - 400] {
        let primes: Vec<_> = (0..800).map(|step| &start + step).filter(miller_rabin).collect();
        for pair in primes.windows(2) {
            let gap = u64::try_from(&(&pair[1] - &pair[0])).unwrap();
            for step in 0..gap {
                assert_eq!(neighbors(&(&pair[0] + step)).1, pair[1]);
                assert_eq!(neighbors(&(&pair[1] - step)).0.as_ref(), Some(&pair[0]));
            }
        }
    }
    assert_eq!(neighbors(&Natural::ZERO), (None, 2u8.into()));
    assert_eq!(neighbors(&2u8.into()), (None, 3u8.into()));
}

#[test]
fn a_long_test_is_stopped_or_refused() {
    let stopped = primality(&mersenne(21_701), &stopping_after(2));
    assert_eq!(stopped.unwrap_err().kind(), ErrorKind::Cancelled);
    let huge = mersenne(1 << 20) + 1;
    assert_eq!(verdict(&huge), Primality::Composite);
    assert_eq!(next_prime(&huge, &Limits::default()).unwrap_err().kind(), ErrorKind::OutOfRange);
}
