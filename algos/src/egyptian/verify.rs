//! The exact check of a claimed expansion.

use super::{sum::Sum, terms::check_size};
use crate::{Error, Integer, Limits, Natural, Rational};
use alloc::vec::Vec;
use core::fmt;

/// What [`verify`] found. It displays as `ok`, or as what is wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    excess: Rational,
    repeated: Option<Natural>,
}

impl Verdict {
    /// Whether the sum is right and no denominator is repeated.
    pub fn is_valid(&self) -> bool {
        self.excess.is_zero() && self.repeated.is_none()
    }

    /// The sum minus the value.
    pub fn excess(&self) -> &Rational {
        &self.excess
    }

    /// The least denominator that occurs more than once.
    pub fn repeated(&self) -> Option<&Natural> {
        self.repeated.as_ref()
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator = "";
        if !self.excess.is_zero() {
            let side = if self.excess.is_negative() { "small" } else { "large" };
            write!(formatter, "the sum is too {side} by {}", self.excess.abs())?;
            separator = ", and ";
        }
        match &self.repeated {
            Some(denominator) => write!(formatter, "{separator}1/{denominator} is repeated"),
            None if self.is_valid() => formatter.write_str("ok"),
            None => Ok(()),
        }
    }
}

/// Checks that `whole` and the reciprocals of `denominators`, in any order, add up to `value`,
/// and that no denominator is repeated.
///
/// A product tree makes it O(M(n) log n) for n digits in all. A zero denominator is an error.
///
/// ```
/// use ahmes_algos::{Integer, Limits, Natural, egyptian};
///
/// let denominators = [3u64, 15, 15].map(Natural::from);
/// let verdict =
///     egyptian::verify(&"7/15".parse()?, &Integer::ZERO, &denominators, &Limits::default())?;
/// assert_eq!(verdict.to_string(), "1/15 is repeated");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn verify(
    value: &Rational,
    whole: &Integer,
    denominators: &[Natural],
    limits: &Limits,
) -> Result<Verdict, Error> {
    require_positive(denominators)?;
    check_size(whole, denominators, limits)?;
    let sum = Sum::of_reciprocals(denominators, limits)?;
    let target = value - whole;
    // Cross-multiplying spares a true identity the gcd, which would cost more than the tree.
    let numerator = Integer::from(sum.numerator * target.denominator())
        - target.numerator() * Integer::from(sum.denominator.clone());
    let excess = if numerator.is_zero() {
        Rational::ZERO
    } else {
        Rational::new(numerator, (sum.denominator * target.denominator()).into())
            .expect("a product of positive numbers is not zero")
    };
    let mut ascending: Vec<&Natural> = denominators.iter().collect();
    ascending.sort_unstable();
    Ok(Verdict { excess, repeated: first_repeat(&ascending).copied().cloned() })
}

pub(super) fn require_positive(denominators: &[Natural]) -> Result<(), Error> {
    if denominators.iter().any(Natural::is_zero) {
        return Err(Error::invalid("a unit fraction cannot have the denominator 0"));
    }
    Ok(())
}

pub(super) fn first_repeat<T: Eq>(ascending: &[T]) -> Option<&T> {
    ascending.windows(2).find(|pair| pair[0] == pair[1]).map(|pair| &pair[0])
}
