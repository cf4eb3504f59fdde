//! Roots of naturals.

use super::{Natural, View};
use crate::limbs::div::mul_wide;
use crate::limbs::root::{
    ESTIMATED_BITS, estimate_root, may_be_square, sqrt, sqrt_double_word, sqrt_rem,
};

impl Natural {
    /// The square root, rounded down. O(M(n)), where M(n) is the cost of a product.
    ///
    /// ```
    /// use ahmes_bignum::Natural;
    ///
    /// let scaled = Natural::from(10u64).pow(60) * 2u64;
    /// assert_eq!(scaled.isqrt().to_string(), "1414213562373095048801688724209");
    /// ```
    #[inline]
    pub fn isqrt(&self) -> Self {
        match self.view() {
            View::Small(small) => Self::from_u64(sqrt_double_word(small)),
            View::Large(limbs) => large_sqrt(limbs),
        }
    }

    /// The square root, rounded down, and what is left after taking its square. O(M(n)).
    pub fn isqrt_rem(&self) -> (Self, Self) {
        match self.view() {
            View::Small(small) => {
                let root = sqrt_double_word(small);
                (Self::from_u64(root), Self::from_u128(small - mul_wide(root, root)))
            }
            View::Large(limbs) => {
                let len = limbs.len().div_ceil(2);
                let mut remainder = Self::ZERO;
                let root = Self::build(len, |root| {
                    remainder = Self::build(len + 1, |remainder| sqrt_rem(root, remainder, limbs));
                });
                (root, remainder)
            }
        }
    }

    /// Whether this is the square of a whole number. O(n) for nearly all that are not, and
    /// otherwise O(M(n)).
    pub fn is_square(&self) -> bool {
        may_be_square(self.limbs()) && self.isqrt_rem().1.is_zero()
    }

    /// The root of the given degree, rounded down. O(M(n) log degree).
    ///
    /// # Panics
    ///
    /// If `degree` is 0; see [`checked_nth_root`](Self::checked_nth_root).
    ///
    /// ```
    /// use ahmes_bignum::Natural;
    ///
    /// assert_eq!(Natural::from(1000u64).nth_root(3), 10u64);
    /// assert_eq!(Natural::from(999u64).nth_root(3), 9u64);
    /// ```
    pub fn nth_root(&self, degree: u32) -> Self {
        self.checked_nth_root(degree).expect("attempt to take a root of degree zero")
    }

    /// [`nth_root`](Self::nth_root), or `None` if `degree` is 0.
    pub fn checked_nth_root(&self, degree: u32) -> Option<Self> {
        Some(match degree {
            0 => return None,
            1 => self.clone(),
            _ if degree.is_multiple_of(2) => self.isqrt().nth_root(degree / 2),
            _ => self.odd_root(degree),
        })
    }

    /// Finds the top half of the root from the top half of the number, and the rest by Newton's
    /// iteration, which falls towards the root from above.
    fn odd_root(&self, degree: u32) -> Self {
        let root_bits = self.bit_width().div_ceil(degree.into());
        if root_bits <= 1 {
            return Self::from_u64(root_bits);
        }
        if root_bits <= ESTIMATED_BITS {
            // Only a whole number close to the estimate can lie between it and the root.
            let estimate = estimate_root(self.limbs(), degree);
            let [low, high] = [-0.01, 0.01].map(|error| Self::from_u64((estimate + error) as u64));
            return if low == high || high.pow(degree) > *self { low } else { high };
        }
        // The iteration doubles the bits that are known beyond those of the degree.
        let new_bits = (root_bits.saturating_sub(u64::from(degree.ilog2()) + 3) / 2).max(1);
        let top = (self >> (new_bits * u64::from(degree))).odd_root(degree);
        let mut root = ((top + Self::ONE) << new_bits) - Self::ONE;
        loop {
            let power = root.pow(degree - 1);
            if &power * &root <= *self {
                return root;
            }
            root = (root * (degree - 1) + self.quotient(&power)) / degree;
        }
    }
}

fn large_sqrt(limbs: &[u64]) -> Natural {
    Natural::build(limbs.len().div_ceil(2), |root| sqrt(root, limbs))
}
