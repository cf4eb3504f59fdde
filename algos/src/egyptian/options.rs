//! The settings that some methods take.

use crate::Natural;

/// Settings for [`expand_with`](super::expand_with). A method that has no use for a setting
/// refuses it rather than ignore it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Options {
    pub(super) min_denominator: Natural,
    pub(super) base: u32,
}

impl Options {
    pub(super) const DEFAULT_BASE: u32 = 2;

    /// Sets the least denominator allowed, for the four greedy methods and the two searches.
    #[must_use]
    pub fn with_min_denominator(self, min_denominator: Natural) -> Self {
        Self { min_denominator: min_denominator.max(Natural::ONE), ..self }
    }

    /// Sets the base of [`Method::Binary`](super::Method::Binary). Every digit must be a sum of
    /// distinct divisors of the base, as in 2, 4, 6, 8, 12 or 60.
    #[must_use]
    pub fn with_base(self, base: u32) -> Self {
        Self { base, ..self }
    }
}

impl Default for Options {
    /// Any denominator, and base 2.
    fn default() -> Self {
        Self { min_denominator: Natural::ONE, base: Self::DEFAULT_BASE }
    }
}
