use crate::is_solvable_by_trial;
use ahmes_algos::{ErrorKind, Limits, Natural, straus::solve};
use num_bigint::BigUint;
use quickcheck::{Gen, QuickCheck};

/// Whether there is a solution. If so it must be distinct, ascending and exact.
fn solves(numerator: u64, n: &Natural) -> bool {
    let Some(terms) = solve(numerator, n, &Limits::default()).unwrap() else { return false };
    let big = |number: &Natural| number.to_string().parse::<BigUint>().unwrap();
    let [x, y, z] = terms.each_ref().map(big);
    assert!(BigUint::ZERO < x && x < y && y < z, "{numerator}/{n}");
    assert_eq!(&x * &y * &z * numerator, (&x * &y + &y * &z + &z * &x) * big(n), "{numerator}/{n}");
    true
}

#[test]
fn agrees_with_plain_trial() {
    for (m, n) in (1..=40).flat_map(|m| (1..=300).map(move |n| (m, n))) {
        assert_eq!(solves(m, &n.into()), m < 2 * n && is_solvable_by_trial(m, n), "{m}/{n}");
    }
}

#[test]
fn solves_random_numbers_of_one_to_four_words() {
    fn property(limbs: (u64, u64, u64, u64), length: u8, sierpinski: bool) -> bool {
        let random = Natural::from_limbs(&<[u64; 4]>::from(limbs)[..=usize::from(length % 4)]);
        // This leaves the hard class of both conjectures.
        solves(4 + u64::from(sierpinski), &(random * 556_920u32 + 556_921u32))
    }
    let mut quick = QuickCheck::new().rng(Gen::from_size_and_seed(100, 1)).tests(300);
    quick.quickcheck(property as fn(_, _, _) -> bool);
}

#[test]
fn solves_long_numbers_that_small_rules_miss() {
    let mersenne = (Natural::ONE << 521u32) - 1u8;
    let square_modulo_everything_small = Natural::factorial(1_000) + 1u8;
    let around_a_word = (0..40u128).map(|step| Natural::from((1 << 64) - 20 + step));
    let hard = [mersenne.pow(2), mersenne.pow(12), mersenne.pow(3), square_modulo_everything_small];
    for n in hard.into_iter().chain(around_a_word) {
        assert!(solves(4, &n) && solves(5, &n));
    }
    // 8/3 has no solution, but 8/9 has.
    assert!(solves(8, &Natural::from(3u8).pow(1 << 10)) && solves(8, &Natural::from(3u8).pow(101)));
}

#[test]
fn a_huge_numerator_is_decided_when_few_first_terms_fit() {
    let m = u64::MAX - 58;
    assert!(!solves(m, &(Natural::from(m) * 5u8 + 6u8 * Natural::from(m / 7))));
    assert!(solves(m, &(Natural::from(m) * 5u8 - 1u8)));
}

#[test]
fn bad_and_oversized_requests_are_refused() {
    let limits = Limits::default().with_max_digits(100);
    let refusal = |numerator, n: Natural| solve(numerator, &n, &limits).unwrap_err().kind();
    assert_eq!([refusal(0, Natural::ONE), refusal(4, Natural::ZERO)], [ErrorKind::InvalidInput; 2]);
    for digits in [35, 1_000] {
        assert_eq!(refusal(4, Natural::from(10u8).pow(digits) + 1u8), ErrorKind::DigitLimit);
    }
}
