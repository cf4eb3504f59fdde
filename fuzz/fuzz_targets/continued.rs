//! Round trips, determinants, and approximation and Pell's equation against brute force.

#![no_main]

use ahmes_algos::continued::{self, ContinuedFraction, Extent, Parity};
use ahmes_algos::real::Real;
use ahmes_algos::{Integer, Limits, Natural, Rational};
use libfuzzer_sys::fuzz_target;

/// A word and a shift, so that terms of every length occur.
type Term = (u64, u8);

#[derive(arbitrary::Arbitrary, Debug)]
enum Case {
    Finite(i64, Vec<Term>),
    Periodic(i64, Vec<Term>, Vec<u8>),
    Approximation { numerator: i32, denominator: u16, bound: u8 },
    Pell { d: u16, x: u16, y: u8, shift: i8 },
}

fuzz_target!(|case: Case| {
    let limits = &Limits::default();
    match case {
        Case::Finite(first, later) => finite(&terms(first, &later), limits),
        Case::Periodic(first, later, period) => {
            let period: Vec<_> =
                period.iter().take(5).chain(&[0]).map(|&term| Integer::from(term) + 1).collect();
            periodic(&terms(first, &later), &period, limits);
        }
        Case::Approximation { numerator, denominator, bound } => {
            approximation(
                &(Rational::from(numerator) / (u32::from(denominator) + 1)),
                u32::from(bound) + 1,
                limits,
            );
        }
        Case::Pell { d, x, y, shift } => {
            let [d, x, y] = [i64::from(d) + 1, x.into(), y.into()];
            pell(d, x * x - d * y * y + i64::from(shift / 32), limits);
        }
    }
});

fn terms(first: i64, later: &[Term]) -> Vec<Integer> {
    let later = later
        .iter()
        .take(60)
        .map(|&(word, shift)| (Integer::from(word) << 32 >> (shift % 100)) + 1);
    [first.into()].into_iter().chain(later).collect()
}

fn finite(terms: &[Integer], limits: &Limits) {
    let given = ContinuedFraction::new(terms, &[]).unwrap();
    let fold = |tail: Option<Rational>, term| {
        Some(tail.map_or(Rational::ZERO, |tail| tail.recip()) + term)
    };
    let value = terms.iter().rev().fold(None, fold).unwrap();
    assert_eq!(given.value(limits).unwrap().as_rational(), Some(&value));

    let parity = if terms.len().is_multiple_of(2) { Parity::Even } else { Parity::Odd };
    let expanded = continued::expand(&value.into(), &Extent::Complete, limits).unwrap();
    assert_eq!(expanded.with_parity(parity).unwrap(), given);

    let convergents: Vec<_> = given.into_stream().convergents().map(Result::unwrap).collect();
    for (pair, sign) in convergents.windows(2).zip([1, -1].into_iter().cycle()) {
        assert_eq!((&pair[1] - &pair[0]) * pair[0].denominator() * pair[1].denominator(), sign);
    }
}

fn periodic(terms: &[Integer], period: &[Integer], limits: &Limits) {
    let given = ContinuedFraction::new(terms, period).unwrap();
    let value = Real::parse(&given.to_string(), limits).unwrap();
    let expanded = continued::expand(&value, &Extent::Complete, limits).unwrap();
    assert!(
        expanded.terms().count() <= terms.len()
            && period.len().is_multiple_of(expanded.period().count())
    );

    // The same number as a formula, whose terms come from intervals.
    let disguised = value.try_add(&"pi - pi".parse().unwrap(), limits).unwrap();
    let first = |stream: continued::Terms| stream.take(80).map(Result::unwrap).collect::<Vec<_>>();
    let expected = first(given.into_stream());
    for stream in [
        expanded.into_stream(),
        continued::terms(&value, limits),
        continued::terms(&disguised, limits),
    ] {
        assert_eq!(first(stream), expected);
    }
}

fn approximation(x: &Rational, bound: u32, limits: &Limits) {
    let near = || {
        (1..=bound).flat_map(|q| [(x * q).floor(), (x * q).ceil()].map(|p| Rational::from(p) / q))
    };
    let closest = near().min_by_key(|near| (x - near).abs()).unwrap();
    let best = near().min_by_key(|near| (x - near).abs() * near.denominator()).unwrap();
    let (value, bound) = (Real::from(x.clone()), Natural::from(bound));
    assert_eq!(continued::closest(&value, &bound, limits).unwrap(), closest);
    assert_eq!(continued::last_convergent(&value, &bound, limits).unwrap(), best);

    let tolerance = (x - &best).abs();
    let within = near().filter(|near| (x - near).abs() <= tolerance);
    let simplest = within.min_by_key(|near| (near.denominator().clone(), near.abs())).unwrap();
    assert_eq!(continued::simplest_within(&value, &tolerance, limits).unwrap(), simplest);
}

fn pell(d: i64, n: i64, limits: &Limits) {
    const LARGEST_Y: i64 = 1_000;
    let mut expected = (1..=LARGEST_Y)
        .filter(|y| (n + d * y * y).checked_isqrt().is_some_and(|x| x * x == n + d * y * y));
    for solution in continued::solve_pell(Integer::from(d).magnitude(), &n.into(), limits).unwrap()
    {
        let solution = solution.unwrap();
        assert_eq!(Integer::from(solution.x.pow(2)) - solution.y.pow(2) * d, n);
        if solution.y > LARGEST_Y {
            break;
        }
        assert_eq!(solution.y, expected.next().expect("brute force finds it too"));
    }
    assert_eq!(expected.next(), None);
}
