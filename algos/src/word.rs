//! One interface over `u64`, `u128` and `Natural`, so that a loop is written once for every width.

use crate::Natural;
use core::fmt::Debug;

/// An unsigned number. `None` means that a result does not fit, and never comes from a `Natural`.
pub(crate) trait Word: Clone + Ord + Debug + From<u64> + Into<Natural> {
    const ZERO: Self;
    const ONE: Self;

    fn from_natural(value: &Natural) -> Option<Self>;
    fn to_u64(&self) -> Option<u64>;
    fn plus(&self, other: &Self) -> Option<Self>;
    fn times(&self, other: &Self) -> Option<Self>;
    /// `other` must not exceed `self`.
    fn minus(&self, other: &Self) -> Self;
    fn div_rem(&self, divisor: &Self) -> (Self, Self);
    fn is_even(&self) -> bool;
    fn bits(&self) -> u64;

    #[inline]
    fn is_zero(&self) -> bool {
        *self == Self::ZERO
    }

    #[inline]
    fn to_natural(&self) -> Natural {
        self.clone().into()
    }
}

macro_rules! primitive_word {
    ($type:ty) => {
        impl Word for $type {
            const ZERO: Self = 0;
            const ONE: Self = 1;

            #[inline]
            fn from_natural(value: &Natural) -> Option<Self> {
                Self::try_from(value).ok()
            }
            #[inline]
            fn to_u64(&self) -> Option<u64> {
                u64::try_from(*self).ok()
            }
            #[inline]
            fn plus(&self, other: &Self) -> Option<Self> {
                self.checked_add(*other)
            }
            #[inline]
            fn times(&self, other: &Self) -> Option<Self> {
                self.checked_mul(*other)
            }
            #[inline]
            fn minus(&self, other: &Self) -> Self {
                self - other
            }
            #[inline]
            fn div_rem(&self, divisor: &Self) -> (Self, Self) {
                (self / divisor, self % divisor)
            }
            #[inline]
            fn is_even(&self) -> bool {
                self & 1 == 0
            }
            #[inline]
            fn bits(&self) -> u64 {
                u64::from(Self::BITS - self.leading_zeros())
            }
        }
    };
}

primitive_word!(u64);
primitive_word!(u128);

impl Word for Natural {
    const ZERO: Self = Natural::ZERO;
    const ONE: Self = Natural::ONE;

    fn from_natural(value: &Natural) -> Option<Self> {
        Some(value.clone())
    }
    fn to_u64(&self) -> Option<u64> {
        u64::try_from(self).ok()
    }
    fn plus(&self, other: &Self) -> Option<Self> {
        Some(self + other)
    }
    fn times(&self, other: &Self) -> Option<Self> {
        Some(self * other)
    }
    fn minus(&self, other: &Self) -> Self {
        self - other
    }
    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        Natural::div_rem(self, divisor)
    }
    fn is_even(&self) -> bool {
        Natural::is_even(self)
    }
    fn bits(&self) -> u64 {
        self.bit_width()
    }
}
