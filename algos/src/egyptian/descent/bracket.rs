//! Certified bounds on greedy terms, from their leading digits alone.

use crate::Natural;
use crate::egyptian::{numeral::power, terms::digits};
use alloc::vec::Vec;

/// A positive number from `low`·10^`exponent` to `high`·10^`exponent`.
pub(in crate::egyptian) struct Bracket {
    pub low: Natural,
    pub high: Natural,
    pub exponent: Natural,
}

impl Bracket {
    pub fn exact(number: &Natural) -> Self {
        Self { low: number.clone(), high: number.clone(), exponent: Natural::ZERO }
    }

    /// `None` if a power of ten lies between the bounds.
    pub fn digits(&self) -> Option<Natural> {
        let count = digits(&self.high);
        (!self.low.is_zero() && digits(&self.low) == count).then(|| &self.exponent + count)
    }

    /// Rounds outwards to `precision` digits.
    fn rounded(self, precision: u64) -> Self {
        let excess = digits(&self.high).saturating_sub(precision);
        let scale = power(10, excess);
        Self {
            low: self.low / &scale,
            high: self.high.div_ceil(&scale),
            exponent: self.exponent + excess,
        }
    }
}

/// The terms of the descent from `denominator` with the given numerators, of which the last is
/// zero. They are exact once `precision` covers every digit.
pub(super) fn terms(denominator: &Natural, numerators: &[Natural], precision: u64) -> Vec<Bracket> {
    let mut denominator = Bracket::exact(denominator);
    let next_term = |pair: &[Natural]| {
        let Bracket { low, high, exponent } =
            core::mem::replace(&mut denominator, Bracket::exact(&Natural::ONE)).rounded(precision);
        // The term is (q + p')/p. Once q is scaled, p' counts for between nothing and itself.
        let least = if exponent.is_zero() { &low + &pair[1] } else { low.clone() };
        let term = Bracket {
            low: least / &pair[0],
            high: (&high + &pair[1]).div_ceil(&pair[0]),
            exponent,
        };
        denominator = Bracket {
            low: low * &term.low,
            high: high * &term.high,
            exponent: &term.exponent << 1u32,
        };
        term
    };
    numerators.windows(2).map(next_term).collect()
}
