//! The four operations, exact where the operands lie in one field.

use super::formula::{Formula, Step};
use super::quadratic::Pair;
use super::{Form, Meter, Real, gcd_work, limbs, product_work};
use crate::{Error, Limits, Rational};
use core::ops::Neg;

const SUBJECT: &str = "the value";

/// Rationals, and quadratic irrationals over one square root, give exact results at the cost of a
/// few gcds. Anything else gives a longer formula. Each fails if the result passes the digit limit.
impl Real {
    /// The sum.
    pub fn try_add(&self, other: &Self, limits: &Limits) -> Result<Self, Error> {
        self.clone().plus(other.clone(), &mut Meter::new(limits))
    }

    /// The difference.
    pub fn try_sub(&self, other: &Self, limits: &Limits) -> Result<Self, Error> {
        self.clone().plus(-other.clone(), &mut Meter::new(limits))
    }

    /// The product.
    pub fn try_mul(&self, other: &Self, limits: &Limits) -> Result<Self, Error> {
        self.clone().times(other.clone(), &mut Meter::new(limits))
    }

    /// The quotient. It also fails if `other` is zero, or cannot be told from zero.
    pub fn try_div(&self, other: &Self, limits: &Limits) -> Result<Self, Error> {
        let meter = &mut Meter::new(limits);
        self.clone().times(other.clone().inverse(meter)?, meter)
    }
}

impl Real {
    pub(crate) fn plus(self, other: Self, meter: &mut Meter) -> Result<Self, Error> {
        match (self.0, other.0) {
            (Form::Rational(left), Form::Rational(right)) => {
                let [a, b, c, d] = lengths(&left, &right);
                meter.charge(product_work(a, d) + product_work(c, b) + gcd_work(b, d))?;
                Self::from(left + right).checked(meter)
            }
            (Form::Rational(zero), kept) | (kept, Form::Rational(zero)) if zero.is_zero() => {
                Ok(Self(kept))
            }
            (left, right) => match Pair::in_one_field(&left, &right, meter)? {
                Some(pair) => pair.sum(meter),
                None => Formula::join(Self(left), Self(right), Step::Add, meter),
            },
        }
    }

    pub(crate) fn times(self, other: Self, meter: &mut Meter) -> Result<Self, Error> {
        match (self.0, other.0) {
            (Form::Rational(left), Form::Rational(right)) => {
                let [a, b, c, d] = lengths(&left, &right);
                let products = product_work(a, c) + product_work(b, d);
                meter.charge(products + gcd_work(a, d) + gcd_work(c, b))?;
                Self::from(left * right).checked(meter)
            }
            (Form::Rational(zero), _) | (_, Form::Rational(zero)) if zero.is_zero() => {
                Ok(zero.into())
            }
            (Form::Rational(one), kept) | (kept, Form::Rational(one)) if one.is_one() => {
                Ok(Self(kept))
            }
            (left, right) => match Pair::in_one_field(&left, &right, meter)? {
                Some(pair) => pair.product(meter),
                None => Formula::join(Self(left), Self(right), Step::Multiply, meter),
            },
        }
    }

    pub(super) fn inverse(self, meter: &mut Meter) -> Result<Self, Error> {
        match self.0 {
            Form::Rational(value) => value
                .checked_recip()
                .map(Self::from)
                .ok_or_else(|| Error::invalid("division by zero")),
            Form::Quadratic(value) => {
                meter.charge(gcd_work(value.limbs(), value.limbs()))?;
                Self::from(value.recip()).checked(meter)
            }
            Form::Formula(formula) => formula.apply(Step::Invert, meter),
        }
    }

    /// The same value, if it is within the digit limit.
    #[inline]
    pub(crate) fn checked(self, meter: &Meter) -> Result<Self, Error> {
        match self.0 {
            Form::Rational(value) => return meter.checked_rational(value, SUBJECT).map(Self::from),
            Form::Quadratic(ref value) => meter.check_parts(&value.written_parts(), SUBJECT)?,
            Form::Formula(ref formula) => {
                meter.foresee(formula.top().unsigned_abs() as f64 - 2.0, SUBJECT)?
            }
        }
        Ok(self)
    }
}

/// The limbs of a, b, c and d in a/b and c/d.
fn lengths(left: &Rational, right: &Rational) -> [u64; 4] {
    [
        left.numerator().magnitude(),
        left.denominator(),
        right.numerator().magnitude(),
        right.denominator(),
    ]
    .map(limbs)
}

impl Neg for Real {
    type Output = Self;

    fn neg(self) -> Self {
        match self.0 {
            Form::Rational(value) => (-value).into(),
            Form::Quadratic(value) => (-*value).into(),
            Form::Formula(formula) => formula.negated().into(),
        }
    }
}
