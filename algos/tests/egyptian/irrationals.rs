//! Leading terms of real numbers. The expected ones are from PARI/GP at 3,000 digits.

use crate::{abridged, fractions_to};
use ahmes_algos::egyptian::{self, EgyptianFraction, Method};
use ahmes_algos::{Error, ErrorKind, Limits, Natural};

fn leading(value: &str, method: Method, count: u64) -> Result<EgyptianFraction, Error> {
    egyptian::leading_terms(&value.parse().unwrap(), method, count, &Limits::default())
}

fn engel_factors(value: &str, count: u64) -> Vec<Natural> {
    let sum = leading(value, Method::Engel, count).unwrap();
    let before = [Natural::ONE].into_iter().chain(sum.denominators().iter().cloned());
    sum.denominators().iter().zip(before).map(|(term, before)| term / before).collect()
}

#[test]
fn greedy_terms() {
    for (value, count, text) in [
        ("pi", 5, "3 + 1/8 + 1/61 + 1/5020 + 1/128541455 + 1/162924332716605980"),
        ("e", 6, "2 + 1/2 + 1/5 + 1/55 + 1/9999 + 1/3620211523 + 1/25838201785967533906"),
        ("sqrt(2)", 5, "1 + 1/3 + 1/13 + 1/253 + 1/218201 + 1/61323543802"),
        ("-sqrt(2)", 4, "-2 + 1/2 + 1/12 + 1/408 + 1/470832"),
        ("pi", 0, "3"),
    ] {
        assert_eq!(leading(value, Method::Greedy, count).unwrap().to_string(), text);
    }
    assert!(abridged(&leading("pi", Method::Greedy, 10).unwrap()).ends_with("(553)"));
}

#[test]
fn engel_terms() {
    assert_eq!(
        engel_factors("pi", 12),
        [8, 8, 17, 19, 300, 1991, 2492, 7236, 10586, 34588, 63403, 70637]
    );
    assert_eq!(engel_factors("sqrt(2)", 10), [3, 5, 5, 16, 18, 78, 102, 120, 144, 251]);
    assert_eq!(engel_factors("e", 200), Vec::from_iter(2..202));
}

#[test]
fn a_value_next_to_a_rational_gets_no_wrong_term() {
    let sum = leading("1/2 + pi/10^60", Method::Greedy, 2).unwrap();
    assert_eq!(abridged(&sum), "2 31830988..97495335(60)");
    assert_eq!(engel_factors("1 - pi/10^50", 170)[159..], [2, 2, 2, 2, 2, 4, 17, 23, 27, 118, 298]);
}

#[test]
fn a_rational_gives_the_start_of_its_expansion() {
    for (_, _, value) in fractions_to(25) {
        for method in [Method::Greedy, Method::Engel] {
            let all = egyptian::expand(&value, method).unwrap();
            let start = leading(&value.to_string(), method, 3).unwrap();
            assert_eq!(
                start.denominators(),
                &all.denominators()[..all.denominators().len().min(3)]
            );
        }
    }
}

#[test]
fn too_many_terms_are_foreseen() {
    for (method, count) in
        [(Method::Greedy, 40), (Method::Engel, 100_000), (Method::Greedy, u64::MAX)]
    {
        assert_eq!(leading("pi", method, count).unwrap_err().kind(), ErrorKind::DigitLimit);
    }
    assert_eq!(leading("pi", Method::Farey, 3).unwrap_err().kind(), ErrorKind::InvalidInput);
}

#[test]
fn a_rational_in_disguise_is_a_limit() {
    let (value, limits) =
        ("1/2 + pi - 4*(pi/4)".parse().unwrap(), Limits::default().with_max_digits(2_000));
    let error = egyptian::leading_terms(&value, Method::Greedy, 2, &limits).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::DigitLimit);
}
