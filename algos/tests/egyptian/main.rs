//! The Egyptian fraction methods, against papers, reference figures and naive twins.

mod bounds;
mod interface;
mod irrationals;
mod naive;
mod papers;
mod properties;
mod reference;
mod refusals;
mod scribe;
mod sizes;

use ahmes_algos::egyptian::{self, EgyptianFraction, Method};
use ahmes_algos::{Limits, Natural, Rational, real::Real};

fn rational(expression: &str) -> Rational {
    let real = Real::parse(expression, &Limits::default()).unwrap();
    real.as_rational().unwrap().clone()
}

fn natural(expression: &str) -> Natural {
    rational(expression).numerator().unsigned_abs()
}

fn naturals(list: &str) -> Vec<Natural> {
    list.split_whitespace().map(natural).collect()
}

/// The expansion, once an independent sum has confirmed it.
#[track_caller]
fn expansion(value: &str, method: Method) -> EgyptianFraction {
    let value = rational(value);
    let sum = egyptian::expand(&value, method).unwrap();
    bounds::assert_adds_up(&value, &sum);
    sum
}

/// The denominators, with each long one cut to its ends and its length.
fn abridged(sum: &EgyptianFraction) -> String {
    let abridge = |text: String| match text.len() {
        ..=32 => text,
        length => format!("{}..{}({length})", &text[..8], &text[length - 8..]),
    };
    sum.denominators().iter().map(|term| abridge(term.to_string())).collect::<Vec<_>>().join(" ")
}

/// Every fraction between 0 and 1 with a denominator up to `most`.
fn fractions_to(most: u64) -> impl Iterator<Item = (u64, u64, Rational)> {
    let pairs = (2..=most).flat_map(|q| (1..q).map(move |p| (p, q)));
    pairs
        .filter(|&(p, q)| num_integer::gcd(p, q) == 1)
        .map(|(p, q)| (p, q, Rational::new(p.into(), q.into()).unwrap()))
}
