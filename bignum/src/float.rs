//! Exact conversion from floats, and correctly rounded conversion to them.

use crate::{Error, Integer, Natural, Rational, operand::Parts, operand::Sealed};

/// The layout of an IEEE 754 binary format.
#[derive(Clone, Copy)]
struct Format {
    /// Bits in the significand, the hidden one included.
    precision: i64,
    /// The exponent of the largest finite value's top bit; also the bias.
    max_exponent: i64,
}

const SINGLE: Format = Format { precision: 24, max_exponent: 127 };
const DOUBLE: Format = Format { precision: 53, max_exponent: 1023 };

impl Format {
    /// The exponent of the least value above zero.
    fn least_exponent(self) -> i64 {
        2 - self.max_exponent - self.precision
    }

    /// The encoding of the float nearest to the magnitude of `value`, ties to even.
    fn nearest(self, value: Parts<'_>) -> u64 {
        let Parts { numerator, denominator, .. } = value;
        let infinity = (2 * self.max_exponent as u64 + 1) << (self.precision - 1);
        // The value's top bit has this exponent, or the one below.
        let scale = numerator.bit_width() as i64 - denominator.bit_width() as i64;
        if numerator.is_zero() || scale < self.least_exponent() - 1 {
            return 0;
        }
        if scale > self.max_exponent + 1 {
            return infinity;
        }

        // One division gives the significand, two or three bits more, and whether any others follow.
        let unit = scale - self.precision - 2;
        let (quotient, remainder) = match unit {
            ..0 => (numerator << -unit).div_rem(denominator),
            _ => numerator.div_rem(&(denominator << unit)),
        };
        let bits = quotient.limbs()[0] | u64::from(!remainder.is_zero());

        let top = unit + i64::from(bits.ilog2());
        let last_place = (top + 1 - self.precision).max(self.least_exponent());
        let dropped = last_place - unit;
        let below_half = (1 << (dropped - 1)) - 1;
        let significand = (bits + below_half + (bits >> dropped & 1)) >> dropped;
        // The hidden bit, and any carry out of the rounding, add themselves to the exponent field.
        let exponent_field = (last_place - self.least_exponent()) as u64;
        ((exponent_field << (self.precision - 1)) + significand).min(infinity)
    }

    /// Numerator and denominator, if the format holds both exactly: then the hardware can divide.
    #[inline]
    fn exact_words(self, value: Parts<'_>) -> Option<(i64, i64)> {
        let (numerator, denominator) = (value.numerator.to_u64()?, value.denominator.to_u64()?);
        ((numerator | denominator) >> self.precision == 0)
            .then_some((numerator as i64, denominator as i64))
    }
}

macro_rules! to_float {
    ($method:ident, $Float:ident, $format:ident) => {
        #[doc = concat!("The nearest `", stringify!($Float), "`, ties to even; ")]
        /// infinite if the value is too large. O(n).
        pub fn $method(&self) -> $Float {
            self.with_parts(|value| {
                let magnitude = match $format.exact_words(value) {
                    Some((numerator, denominator)) => numerator as $Float / denominator as $Float,
                    None => $Float::from_bits($format.nearest(value) as _),
                };
                if value.negative { -magnitude } else { magnitude }
            })
        }
    };
}

macro_rules! float_conversions {
    ($($Type:ident),+) => {$(
        impl $Type {
            to_float!(to_f32, f32, SINGLE);
            to_float!(to_f64, f64, DOUBLE);
        }

        /// Exact, as from `f64`.
        impl TryFrom<f32> for $Type {
            type Error = Error;
            fn try_from(value: f32) -> Result<Self, Error> {
                f64::from(value).try_into()
            }
        }
    )+};
}
float_conversions!(Natural, Integer, Rational);

/// Exact: `0.1` gives 3602879701896397/2^55. Fails for infinities and NaN.
impl TryFrom<f64> for Rational {
    type Error = Error;
    fn try_from(value: f64) -> Result<Self, Error> {
        if !value.is_finite() {
            return Err(Error::NotFinite);
        }
        if value == 0.0 {
            return Ok(Self::ZERO);
        }
        let bits = value.abs().to_bits();
        let binade = (bits >> (DOUBLE.precision - 1)).saturating_sub(1);
        let significand = bits - (binade << (DOUBLE.precision - 1));
        let zeros = significand.trailing_zeros();
        let exponent = DOUBLE.least_exponent() + binade as i64 + i64::from(zeros);
        let magnitude = Natural::from(significand >> zeros) << exponent.max(0);
        let numerator = Integer::with_sign(value < 0.0, magnitude);
        Ok(Self::from_coprime(numerator, Natural::ONE << (-exponent).max(0)))
    }
}

/// Exact: fails for a fractional part, infinities and NaN.
impl TryFrom<f64> for Integer {
    type Error = Error;
    fn try_from(value: f64) -> Result<Self, Error> {
        Rational::try_from(value)?.try_into()
    }
}

/// Exact: fails for a fractional part, a negative value, infinities and NaN.
impl TryFrom<f64> for Natural {
    type Error = Error;
    fn try_from(value: f64) -> Result<Self, Error> {
        Integer::try_from(value)?.try_into()
    }
}
