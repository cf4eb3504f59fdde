//! The terms on either side of any fraction (Kunik, theorem 5.6).

use super::Sequence;
use crate::{Integer, Natural, Rational, continued};
use core::cmp::Ordering;

impl Sequence {
    /// The greatest term below `value`, which need not be a term. It costs an extended gcd.
    pub fn before(&self, value: &Rational) -> Option<Rational> {
        if *value > Rational::ONE {
            return Some(Rational::ONE);
        }
        (*value > Rational::ZERO).then(|| self.nearest(value, Ordering::Less))
    }

    /// The least term above `value`, which need not be a term. It costs an extended gcd.
    pub fn after(&self, value: &Rational) -> Option<Rational> {
        if value.is_negative() {
            return Some(Rational::ZERO);
        }
        (*value < Rational::ONE).then(|| self.nearest(value, Ordering::Greater))
    }

    /// The first and the last term from `low` to `high`, if there are any.
    pub(super) fn ends(&self, low: &Rational, high: &Rational) -> Option<(Rational, Rational)> {
        let last = if self.contains(high) { high.clone() } else { self.before(high)? };
        self.at_or_after(low).filter(|first| *first <= last).map(|first| (first, last))
    }

    pub(super) fn at_or_after(&self, value: &Rational) -> Option<Rational> {
        if self.contains(value) { Some(value.clone()) } else { self.after(value) }
    }

    /// The nearest term that compares with `value` as `side` says. There must be one.
    fn nearest(&self, value: &Rational, side: Ordering) -> Rational {
        if self.contains(value) {
            return self.adjacent(value, side);
        }
        // The last convergent within the order is one of the two terms that enclose the value.
        let convergent = continued::last_convergent_of_rational(value, &self.order);
        if convergent.cmp(value) == side { convergent } else { self.adjacent(&convergent, side) }
    }

    /// Adjacent terms p/q and r/s have qr − ps = ±1, with s as large as the order allows.
    fn adjacent(&self, term: &Rational, side: Ordering) -> Rational {
        let (p, q) = (term.numerator().magnitude(), term.denominator());
        let inverse = p.inverse_mod(q).expect("a fraction is in lowest terms");
        let least: Natural = if side.is_lt() { inverse } else { q - inverse };
        let s = &self.order - (&self.order - least) % q;
        let scaled = if side.is_lt() { p * &s - 1u8 } else { p * &s + 1u8 };
        Rational::from_coprime(Integer::from(scaled.div_exact(q)), s)
    }
}
