//! Term and digit counts by residues.

use crate::bounds::big;
use crate::{fractions_to, naive, rational};
use ahmes_algos::egyptian::{self, Method, Options};
use ahmes_algos::{ErrorKind, Limits, Natural, Rational};

fn digits(value: &Rational, method: Method) -> Vec<Natural> {
    let limits = Limits::default().with_max_digits(10);
    egyptian::sizes(value, method, &Options::default(), &limits).unwrap().digits().to_vec()
}

#[test]
fn the_known_giants_of_odd_greedy() {
    for (value, terms, largest) in [("3/179", 19, 439_492u64), ("5/5809", 27, 201_055_246)] {
        let digits = digits(&rational(value), Method::OddGreedy);
        assert_eq!((digits.len(), digits.last()), (terms, Some(&largest.into())));
    }
}

#[test]
fn the_counts_are_those_of_the_written_terms() {
    // Terms just above and just below powers of ten need more precision than the first try has.
    let close_calls = ["3/(3*10^700+1)", "3/(3*10^700-5)", "7/(7*10^900-15)", "5/(10^800+1)"];
    let mut by_residues = 0;
    for value in fractions_to(75).map(|(_, _, value)| value).chain(close_calls.map(rational)) {
        for (method, first, stride) in
            [(Method::Greedy, 2u8, 1), (Method::EvenGreedy, 2, 2), (Method::OddGreedy, 3, 2)]
        {
            if method == Method::OddGreedy && value.denominator().is_even() {
                continue;
            }
            let counted = digits(&value, method);
            if counted[counted.len() - 1] < 20_000u64 {
                let (p, q) = (big(value.numerator().magnitude()), big(value.denominator()));
                let written = naive::greedy(&p, &q, first.into(), stride);
                let written: Vec<u64> =
                    written.iter().map(|term| term.to_string().len() as u64).collect();
                assert_eq!(counted, written, "{method} {value}");
                by_residues += usize::from(written[written.len() - 1] > 1_500);
            }
        }
    }
    assert!(by_residues > 10, "only {by_residues} were long enough for residues");
}

#[test]
fn what_cannot_be_counted_is_refused() {
    for (value, method, kind) in [
        ("30", Method::Harmonic, ErrorKind::DigitLimit),
        ("5/6", Method::OddGreedy, ErrorKind::InvalidInput),
        ("5/6", Method::Farey, ErrorKind::InvalidInput),
    ] {
        let sizes =
            egyptian::sizes(&rational(value), method, &Options::default(), &Limits::default());
        assert_eq!(sizes.unwrap_err().kind(), kind);
    }
}
