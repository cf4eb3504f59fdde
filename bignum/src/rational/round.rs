//! Rounding to whole numbers.

use super::Rational;
use crate::{Integer, integer::Signed};

impl Rational {
    /// The greatest whole number that is not above this. O(M(n)).
    #[inline]
    pub fn floor(&self) -> Integer {
        self.whole_neighbour(self.is_negative())
    }

    /// The least whole number that is not below this. O(M(n)).
    #[inline]
    pub fn ceil(&self) -> Integer {
        self.whole_neighbour(!self.is_negative())
    }

    /// This, rounded toward zero. O(M(n)).
    #[inline]
    pub fn trunc(&self) -> Integer {
        self.whole_neighbour(false)
    }

    /// The nearest whole number. Halves go away from zero, as in `f64::round`. O(M(n)).
    pub fn round(&self) -> Integer {
        let magnitude = (self.numerator.magnitude() + (&self.denominator >> 1)) / &self.denominator;
        Integer::with_sign(self.is_negative(), magnitude)
    }

    /// `self - self.trunc()`, which has the sign of `self`, as in `f64::fract`. O(M(n)).
    pub fn fract(&self) -> Self {
        Self::from_coprime(&self.numerator % &self.denominator, self.denominator.clone())
    }

    #[inline]
    fn whole_neighbour(&self, away_from_zero: bool) -> Integer {
        let denominator = Signed { negative: false, magnitude: &self.denominator };
        self.numerator.rounded_quotient(denominator, away_from_zero)
    }
}
