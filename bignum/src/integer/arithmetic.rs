//! Addition, subtraction, multiplication and powers.

use core::ops::Neg;

use super::{Integer, Signed};
use crate::{Natural, natural::size};

impl Neg for Signed<'_> {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        Self { negative: !self.negative, ..self }
    }
}

impl Neg for Integer {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        Self::with_sign(!self.negative, self.magnitude)
    }
}

impl Neg for &Integer {
    type Output = Integer;
    #[inline]
    fn neg(self) -> Integer {
        -self.clone()
    }
}

#[inline]
fn add(left: &Integer, right: Signed<'_>) -> Integer {
    if left.negative == right.negative {
        Integer::with_sign(left.negative, &left.magnitude + right.magnitude)
    } else if left.magnitude >= right.magnitude {
        Integer::with_sign(left.negative, &left.magnitude - right.magnitude)
    } else {
        Integer::with_sign(right.negative, right.magnitude - &left.magnitude)
    }
}

#[inline]
fn add_assign(left: &mut Integer, right: Signed<'_>) {
    if left.negative == right.negative {
        left.magnitude += right.magnitude;
    } else if left.magnitude >= right.magnitude {
        left.magnitude -= right.magnitude;
        left.set_sign(left.negative);
    } else {
        left.magnitude.sub_from(right.magnitude);
        left.negative = right.negative;
    }
}

#[inline]
fn sub(left: &Integer, right: Signed<'_>) -> Integer {
    add(left, -right)
}

#[inline]
fn sub_assign(left: &mut Integer, right: Signed<'_>) {
    add_assign(left, -right);
}

#[inline]
fn mul(left: &Integer, right: Signed<'_>) -> Integer {
    Integer::with_sign(left.negative != right.negative, &left.magnitude * right.magnitude)
}

#[inline]
fn mul_assign(left: &mut Integer, right: Signed<'_>) {
    left.magnitude *= right.magnitude;
    left.set_sign(left.negative != right.negative);
}

operator!(Integer, Add::add, AddAssign::add_assign, integer, add, add_assign);
operator!(Integer, Sub::sub, SubAssign::sub_assign, integer, sub, sub_assign);
operator!(Integer, Mul::mul, MulAssign::mul_assign, integer, mul, mul_assign);

impl Integer {
    /// The distance between the two numbers. O(n).
    pub fn abs_diff(&self, other: &Self) -> Natural {
        (self - other).magnitude
    }

    /// This to the power `exponent`, where 0^0 is 1. O(M(n)) for a result of n limbs.
    ///
    /// # Panics
    /// If the result is too large for memory.
    #[track_caller]
    pub fn pow(&self, exponent: u32) -> Self {
        size::expect(self.checked_pow(exponent))
    }

    /// As [`pow`](Self::pow), but `None`, at once, if the result is too large for memory.
    pub fn checked_pow(&self, exponent: u32) -> Option<Self> {
        let magnitude = self.magnitude.checked_pow(exponent)?;
        Some(Self::with_sign(self.negative && exponent % 2 == 1, magnitude))
    }
}
