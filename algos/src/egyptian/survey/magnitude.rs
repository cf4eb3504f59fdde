//! A number as a survey reports it.

use crate::{Error, Natural, float};
use alloc::string::ToString;
use core::f64::consts::LOG10_2;
use core::{fmt, str::FromStr};

const EXACT_DIGITS: usize = 30;
const LEADING_DIGITS: usize = 6;

/// A natural number, in full up to 30 digits, and beyond that cut to its first six.
///
/// It displays and parses as `231` or `7.33776e225516`. The digits are truncated, never rounded,
/// and two numbers that are cut to the same digits are equal.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Magnitude {
    /// One less than the number of digits.
    exponent: Natural,
    leading: u128,
}

impl Magnitude {
    /// `significand`·10^`scale`. If that is not the whole number, it must have over 30 digits.
    pub(super) fn scaled(significand: &Natural, scale: &Natural) -> Self {
        let digits = significand.to_string();
        let exponent = scale + (digits.len() - 1);
        let kept = if exponent < EXACT_DIGITS { digits.len() } else { LEADING_DIGITS };
        let leading = digits.bytes().chain([b'0'; LEADING_DIGITS]).take(kept);
        Self {
            exponent,
            leading: leading.fold(0, |sum, digit| 10 * sum + u128::from(digit - b'0')),
        }
    }

    /// The decimal logarithm, to about six places, for a plot.
    pub fn log10(&self) -> f64 {
        let Some(places) = self.leading.checked_ilog10().map(f64::from) else {
            return f64::NEG_INFINITY;
        };
        self.exponent.to_f64() + (float::log2(self.leading as f64) * LOG10_2 - places)
    }
}

impl From<&Natural> for Magnitude {
    /// Costs a conversion to decimal.
    fn from(number: &Natural) -> Self {
        Self::scaled(number, &Natural::ZERO)
    }
}

impl fmt::Display for Magnitude {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = self.leading.to_string();
        if self.exponent >= EXACT_DIGITS {
            text = alloc::format!("{}.{}e{}", &text[..1], &text[1..], self.exponent);
        }
        formatter.pad(&text)
    }
}

impl FromStr for Magnitude {
    type Err = Error;

    /// Reads exactly what [`Display`](fmt::Display) writes.
    fn from_str(text: &str) -> Result<Self, Error> {
        let read = || {
            let magnitude = match text.split_once('e') {
                Some((significand, exponent)) => {
                    let scale = exponent
                        .parse::<Natural>()
                        .ok()?
                        .checked_sub(&(LEADING_DIGITS - 1).into())?;
                    Self::scaled(&significand.replacen('.', "", 1).parse().ok()?, &scale)
                }
                None => Self::from(&text.parse::<Natural>().ok()?),
            };
            (magnitude.to_string() == text && (magnitude.leading > 0 || text == "0"))
                .then_some(magnitude)
        };
        read().ok_or_else(|| Error::invalid("a magnitude is written like 231 or 7.33776e225516"))
    }
}
