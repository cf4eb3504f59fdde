//! Farey sequences: the fractions from 0/1 to 1/1 whose denominators are at most the order.
//!
//! ```
//! use ahmes_algos::{Limits, Natural, Rational, farey::Sequence};
//!
//! let sequence = Sequence::new(&Natural::from(24u8))?;
//! let section = sequence.section(&"1/3".parse()?, &"7/20".parse()?);
//! assert_eq!(section.map(|term| term.to_string()).collect::<Vec<_>>(), ["1/3", "8/23", "7/20"]);
//! assert_eq!(sequence.count(&Rational::ZERO, &Rational::ONE, &Limits::default())?, 181u8);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod count;
mod mertens;
mod neighbors;
mod ranker;
mod section;

pub use section::Section;

use crate::{Error, Integer, Natural, Rational};

/// The Farey sequence of one order, of any size. It stores no terms.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Sequence {
    order: Natural,
}

impl Sequence {
    /// The sequence of the fractions in [0, 1] with denominators up to `order`.
    ///
    /// # Errors
    ///
    /// When the order is 0.
    pub fn new(order: &Natural) -> Result<Self, Error> {
        if order.is_zero() {
            return Err(Error::invalid("the order of a Farey sequence must be at least 1"));
        }
        Ok(Self { order: order.clone() })
    }

    /// The greatest denominator.
    pub fn order(&self) -> &Natural {
        &self.order
    }

    /// Whether `value` is a term.
    pub fn contains(&self, value: &Rational) -> bool {
        let (numerator, denominator) = (value.numerator(), value.denominator());
        !numerator.is_negative()
            && numerator.magnitude() <= denominator
            && *denominator <= self.order
    }
}

/// (a + c)/(b + d) for a/b and c/d, at the cost of one gcd. Of two neighbours, it is the first
/// term to come between them as the order grows.
pub fn mediant(left: &Rational, right: &Rational) -> Rational {
    let denominator = Integer::from(left.denominator() + right.denominator());
    Rational::new(left.numerator() + right.numerator(), denominator)
        .expect("a sum of denominators is positive")
}
