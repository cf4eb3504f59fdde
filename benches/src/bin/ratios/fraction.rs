//! The jobs on fractions, for Ahmes and GMP.

use ahmes_bignum::{Natural, Rational};
use rug::Complete;

use crate::{
    job::Job,
    library::Number,
    operation::{Operands, Operation},
};

pub trait Fraction: Sized + std::ops::AddAssign + 'static {
    fn import(numerator: &Natural, denominator: &Natural) -> Self;
    fn export(self) -> Vec<Natural>;
    fn plus(&self, other: &Self) -> Self;
    fn times(&self, other: &Self) -> Self;
    /// 1/`denominator`, without a gcd.
    fn unit(denominator: u64) -> Self;
    fn harmonic_by_tree(terms: u64) -> Self;
}

impl Fraction for Rational {
    fn import(numerator: &Natural, denominator: &Natural) -> Self {
        Self::from(numerator.clone()) / denominator
    }
    fn export(self) -> Vec<Natural> {
        vec![self.numerator().unsigned_abs(), self.denominator().clone()]
    }
    fn plus(&self, other: &Self) -> Self {
        self + other
    }
    fn times(&self, other: &Self) -> Self {
        self * other
    }
    fn unit(denominator: u64) -> Self {
        Self::from(denominator).recip()
    }
    fn harmonic_by_tree(terms: u64) -> Self {
        (1..=terms).map(Self::unit).sum()
    }
}

impl Fraction for rug::Rational {
    fn import(numerator: &Natural, denominator: &Natural) -> Self {
        Self::from((rug::Integer::import(numerator), rug::Integer::import(denominator)))
    }
    fn export(self) -> Vec<Natural> {
        vec![self.numer().export(), self.denom().export()]
    }
    fn plus(&self, other: &Self) -> Self {
        (self + other).complete()
    }
    fn times(&self, other: &Self) -> Self {
        (self * other).complete()
    }
    fn unit(denominator: u64) -> Self {
        Self::from(denominator).recip()
    }
    fn harmonic_by_tree(terms: u64) -> Self {
        fn between(first: u64, last: u64) -> rug::Rational {
            if first == last {
                return Fraction::unit(first);
            }
            let middle = first.midpoint(last);
            between(first, middle) + between(middle + 1, last)
        }
        between(1, terms)
    }
}

fn harmonic_by_loop<F: Fraction>(terms: u64) -> F {
    let mut sum = F::unit(1);
    (2..=terms).for_each(|denominator| sum += F::unit(denominator));
    sum
}

/// The job for an operation on fractions; `None` for any other.
pub fn fraction_job<F: Fraction>(operation: Operation, calls: &[Operands]) -> Option<Job> {
    let pairs =
        calls.iter().map(|call| (F::import(&call[0], &call[1]), F::import(&call[2], &call[3])));
    let counts = calls.iter().map(|call| call[0].limbs()[0]);
    Some(match operation {
        Operation::RationalAdd => Job::new(pairs, |(a, b)| a.plus(b), F::export),
        Operation::RationalMul => Job::new(pairs, |(a, b)| a.times(b), F::export),
        Operation::HarmonicTree => Job::new(counts, |&n| F::harmonic_by_tree(n), F::export),
        Operation::HarmonicLoop => Job::new(counts, |&n| harmonic_by_loop(n), F::export),
        _ => return None,
    })
}
