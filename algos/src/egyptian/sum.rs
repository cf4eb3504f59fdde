//! Exact sums of unit fractions, by a product tree.

use crate::{Error, Limits, Natural, Rational};

/// Denominators up to this size are freed of their common factor as they meet. That keeps the
/// telescoping sums of most methods tiny; above it a gcd costs more than it saves.
const CANCELLING_BITS: u64 = 1 << 15;

/// Subtrees with fewer bits take too little time to be worth a call to the watcher.
const POLLING_BITS: u64 = 1 << 14;
const POLLING_TERMS: usize = 1 << 10;

/// A fraction that need not be in lowest terms.
pub(super) struct Sum {
    pub numerator: Natural,
    pub denominator: Natural,
}

impl Sum {
    /// Adds the reciprocals of positive numbers.
    pub fn of_reciprocals(denominators: &[Natural], limits: &Limits) -> Result<Self, Error> {
        let (left, right) = match denominators {
            [] => return Ok(Self { numerator: Natural::ZERO, denominator: Natural::ONE }),
            [only] => return Ok(Self { numerator: Natural::ONE, denominator: only.clone() }),
            _ => denominators.split_at(denominators.len() / 2),
        };
        let left = Self::of_reciprocals(left, limits)?;
        let right = Self::of_reciprocals(right, limits)?;
        if denominators.len() >= POLLING_TERMS || right.denominator.bit_width() >= POLLING_BITS {
            limits.poll()?;
        }
        Ok(left.plus(&right))
    }

    fn plus(&self, other: &Self) -> Self {
        let (left, right) = (&self.denominator, &other.denominator);
        if left.bit_width().max(right.bit_width()) > CANCELLING_BITS {
            let numerator = &self.numerator * right + &other.numerator * left;
            return Self { numerator, denominator: left * right };
        }
        let common = left.gcd(right);
        let (left_part, right_part) = (left.div_exact(&common), right.div_exact(&common));
        let numerator = &self.numerator * right_part + &other.numerator * &left_part;
        let cancelled = numerator.gcd(&common);
        Self {
            numerator: numerator.div_exact(&cancelled),
            denominator: left_part * right.div_exact(&cancelled),
        }
    }

    pub fn into_rational(self) -> Rational {
        Rational::new(self.numerator.into(), self.denominator.into())
            .expect("a product of positive numbers is not zero")
    }
}
