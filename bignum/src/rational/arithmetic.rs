//! The operators, by Henrici's method (Knuth, section 4.5.1): common factors are found among the
//! operands' parts, which are half as long as the result's.

use alloc::borrow::Cow;
use core::ops::Neg;

use super::Rational;
use crate::{
    Integer, Natural,
    limbs::{
        div::{div_rem_double_by_word, mul_wide},
        gcd::gcd_word,
    },
    operand::Parts,
};

/// `[a, b, c, d]` for the magnitudes a/b and c/d, if each is one word.
#[inline]
pub(super) fn words(left: Parts<'_>, right: Parts<'_>) -> Option<[u64; 4]> {
    let (a, b) = (left.numerator.to_u64()?, left.denominator.to_u64()?);
    Some([a, b, right.numerator.to_u64()?, right.denominator.to_u64()?])
}

/// `n / divisor`, which is exact, with no copy in the usual case that `divisor` is 1.
#[inline]
fn cancel<'a>(n: &'a Natural, divisor: &Natural) -> Cow<'a, Natural> {
    if divisor.is_one() { Cow::Borrowed(n) } else { Cow::Owned(n.div_exact(divisor)) }
}

fn sum(left: Parts<'_>, right: Parts<'_>) -> Rational {
    words(left, right)
        .and_then(|words| sum_of_words(words, left.negative, right.negative))
        .unwrap_or_else(|| sum_of_naturals(left, right))
}

/// `None` if the numerator passes two words.
#[inline]
fn sum_of_words(words: [u64; 4], left_negative: bool, right_negative: bool) -> Option<Rational> {
    let [a, b, c, d] = words;
    let shared = gcd_word(b, d);
    let (b_rest, d_rest) = if shared == 1 { (b, d) } else { (b / shared, d / shared) };
    let (left, right) = (mul_wide(a, d_rest), mul_wide(c, b_rest));
    let (negative, total) = if left_negative == right_negative {
        (left_negative, left.checked_add(right)?)
    } else {
        (left_negative == (left > right), left.abs_diff(right))
    };
    // Only a factor of both denominators can divide the total.
    let common = match shared {
        1 => 1,
        _ => gcd_word(div_rem_double_by_word(total, shared).1, shared),
    };
    let (total, d) = if common == 1 {
        (total, d)
    } else {
        (div_rem_double_by_word(total, common).0, d / common)
    };
    Some(Rational::with_sign(negative, total.into(), mul_wide(b_rest, d).into()))
}

#[inline(never)]
fn sum_of_naturals(left: Parts<'_>, right: Parts<'_>) -> Rational {
    let shared = left.denominator.gcd(right.denominator);
    let left_rest = cancel(left.denominator, &shared);
    let right_rest = cancel(right.denominator, &shared);
    let total = Integer::with_sign(left.negative, left.numerator * &*right_rest)
        + Integer::with_sign(right.negative, right.numerator * &*left_rest);

    let common = total.magnitude().gcd(&shared);
    // A short operand often divides the other's denominator, which then stays as it is.
    let denominator = if right_rest.is_one() {
        cancel(left.denominator, &common).into_owned()
    } else {
        &*left_rest * &*cancel(right.denominator, &common)
    };
    let numerator = if common.is_one() { total } else { total.div_exact(&common.into()) };
    Rational { numerator, denominator }
}

fn product(left: Parts<'_>, right: Parts<'_>) -> Rational {
    let negative = left.negative != right.negative;
    let Some([a, b, c, d]) = words(left, right) else {
        return product_of_naturals(negative, left, right);
    };
    let (ad, cb) = (gcd_word(a, d), gcd_word(c, b));
    Rational::with_sign(negative, mul_wide(a / ad, c / cb).into(), mul_wide(b / cb, d / ad).into())
}

#[inline(never)]
fn product_of_naturals(negative: bool, left: Parts<'_>, right: Parts<'_>) -> Rational {
    let (a, b, c, d) = (left.numerator, left.denominator, right.numerator, right.denominator);
    // A square is in lowest terms already.
    let (ad, cb) =
        if a == c && b == d { (Natural::ONE, Natural::ONE) } else { (a.gcd(d), c.gcd(b)) };
    let numerator = &*cancel(a, &ad) * &*cancel(c, &cb);
    Rational::with_sign(negative, numerator, &*cancel(b, &cb) * &*cancel(d, &ad))
}

#[inline]
fn add(left: &Rational, right: Parts<'_>) -> Rational {
    sum(left.parts(), right)
}

#[inline]
fn sub(left: &Rational, right: Parts<'_>) -> Rational {
    sum(left.parts(), Parts { negative: !right.negative, ..right })
}

#[inline]
fn mul(left: &Rational, right: Parts<'_>) -> Rational {
    product(left.parts(), right)
}

#[inline]
fn div(left: &Rational, right: Parts<'_>) -> Rational {
    product(left.parts(), right.recip())
}

/// Has the sign of `left`, as for floats.
fn rem(left: &Rational, right: Parts<'_>) -> Rational {
    mul(&div(left, right).fract(), right)
}

operator!(Rational, Add::add, AddAssign::add_assign, rational, add);
operator!(Rational, Sub::sub, SubAssign::sub_assign, rational, sub);
operator!(Rational, Mul::mul, MulAssign::mul_assign, rational, mul);
operator!(Rational, Div::div, DivAssign::div_assign, rational, div);
operator!(Rational, Rem::rem, RemAssign::rem_assign, rational, rem);

impl Rational {
    /// `self / divisor`, or `None` if `divisor` is 0. O(M(n) log n).
    #[inline]
    pub fn checked_div(&self, divisor: &Self) -> Option<Self> {
        (!divisor.is_zero()).then(|| self / divisor)
    }

    /// `self % divisor`, or `None` if `divisor` is 0. O(M(n) log n).
    pub fn checked_rem(&self, divisor: &Self) -> Option<Self> {
        (!divisor.is_zero()).then(|| self % divisor)
    }
}

impl Neg for Rational {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        Self { numerator: -self.numerator, denominator: self.denominator }
    }
}

impl Neg for &Rational {
    type Output = Rational;
    #[inline]
    fn neg(self) -> Rational {
        -self.clone()
    }
}
