//! Real numbers and their continued fractions, through the public interface.

mod approximation;
mod certified;
mod expansions;
mod parser;
mod pell;
mod quadratic;
mod scheel;

use ahmes_algos::continued::{self, ContinuedFraction, Extent};
use ahmes_algos::real::Real;
use ahmes_algos::{Error, Limits, Rational};
use quickcheck::{Gen, QuickCheck, Testable};

fn limits() -> Limits {
    Limits::default()
}

fn digit_limit(digits: u64) -> Limits {
    Limits::default().with_max_digits(digits)
}

#[track_caller]
fn real(text: &str) -> Real {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn rational(text: &str) -> Rational {
    text.parse().unwrap()
}

#[track_caller]
fn expand(text: &str, extent: Extent) -> ContinuedFraction {
    continued::expand(&real(text), &extent, &limits()).unwrap()
}

fn joined(fractions: impl Iterator<Item = Result<Rational, Error>>) -> String {
    fractions.map(|fraction| fraction.unwrap().to_string()).collect::<Vec<_>>().join(" ")
}

fn check(tests: u64, property: impl Testable) {
    QuickCheck::new().rng(Gen::from_size_and_seed(30, 1)).tests(tests).quickcheck(property);
}
