//! Writing fractions as decimals: exact, rounded, or with an exponent.

use alloc::{format, string::String};

use super::power_of_ten;
use crate::{Natural, Rational, operand::Parts};

impl Rational {
    /// The exact decimal, with any repeating part in brackets, as `parse` reads it back. `None` if
    /// it needs more than `max_places` digits after the point: the period of p/q can be q - 1
    /// digits long. For a rounded decimal, format with a precision. O(n · `max_places`).
    ///
    /// ```
    /// # use ahmes_bignum::Rational;
    /// let r: Rational = "-7/6".parse()?;
    /// assert_eq!(r.to_decimal(100).unwrap(), "-1.1(6)");
    /// assert_eq!(r.to_decimal(1), None);
    /// assert_eq!(format!("{r:.3}"), "-1.167");
    /// # Ok::<(), ahmes_bignum::Error>(())
    /// ```
    pub fn to_decimal(&self, max_places: usize) -> Option<String> {
        let denominator = self.denominator();
        let twos = denominator.trailing_zeros().filter(|&twos| twos <= max_places as u64)?;
        let power_of_five = power_of_five_in(denominator);
        let fixed = usize::try_from(twos.max(power_of_five.ilog(&Natural::from_u64(5)))).ok()?;
        let rest = (denominator >> twos).div_exact(&power_of_five);
        let period = period(&rest, max_places.checked_sub(fixed)?)?;

        let places = fixed + period;
        let scaled = self.numerator().magnitude() * power_of_ten(places as u64) / denominator;
        let mut text = with_point(&scaled, places);
        if period > 0 {
            text.insert(text.len() - period, '(');
            text.push(')');
        }
        if self.is_negative() {
            text.insert(0, '-');
        }
        Some(text)
    }
}

/// The greatest power of 5 that divides `n`, in O(log n) long steps even if that is all of `n`.
fn power_of_five_in(n: &Natural) -> Natural {
    let mut power = Natural::from_u64(5);
    while n.is_multiple_of(&power) {
        power = &power * &power;
    }
    n.gcd(&power)
}

/// The period of 1/`n`, for `n` coprime to 10, if it is at most `limit`.
fn period(n: &Natural, limit: usize) -> Option<usize> {
    if n.is_one() {
        return Some(0);
    }
    // The period is the order of 10 modulo n, and no power of 10 below n is a candidate.
    let too_short = usize::try_from(n.ilog10()).ok().filter(|&digits| digits < limit)?;
    let mut residue = power_of_ten(too_short as u64);
    (too_short + 1..=limit).find(|_| {
        residue *= 10;
        residue %= n;
        residue.is_one()
    })
}

/// `scaled` / 10^`places`, with a digit before the point, and no point if `places` is 0.
fn with_point(scaled: &Natural, places: usize) -> String {
    let mut text = scaled.to_str_radix(10);
    text.insert_str(0, &"0".repeat((places + 1).saturating_sub(text.len())));
    if places > 0 {
        text.insert(text.len() - places, '.');
    }
    text
}

/// The magnitude times 10^`exponent`, as an unreduced numerator and denominator.
fn scale(value: Parts<'_>, exponent: i64) -> (Natural, Natural) {
    let power = power_of_ten(exponent.unsigned_abs());
    match exponent {
        ..0 => (value.numerator.clone(), power * value.denominator),
        _ => (power * value.numerator, value.denominator.clone()),
    }
}

/// The magnitude times 10^`exponent`, rounded to a whole number, ties to even.
fn scale_and_round(value: Parts<'_>, exponent: i64) -> Natural {
    let (numerator, denominator) = scale(value, exponent);
    let (quotient, remainder) = numerator.div_rem(&denominator);
    let rounds_up = (remainder << 1) + u8::from(quotient.is_odd()) > denominator;
    quotient + u8::from(rounds_up)
}

/// The magnitude, rounded to `places` digits after the point.
pub(super) fn rounded(value: Parts<'_>, places: usize) -> String {
    with_point(&scale_and_round(value, places as i64), places)
}

/// The magnitude as `d.ddde±x`. Without `places`, a whole number keeps all its digits but the
/// trailing zeros, and any other is rounded to an `f64`'s 17 digits first.
pub(super) fn scientific(value: Parts<'_>, places: Option<usize>, marker: char) -> String {
    let mut exponent = 0;
    if let Some(log) = value.numerator.checked_ilog10() {
        exponent = log as i64 - value.denominator.ilog10() as i64;
        let (numerator, denominator) = scale(value, -exponent);
        exponent -= i64::from(numerator < denominator);
    }
    let kept = places.unwrap_or(if value.denominator.is_one() { exponent as usize } else { 16 });
    let mut significand = scale_and_round(value, kept as i64 - exponent);
    if significand.checked_ilog10() > Some(kept as u64) {
        significand /= 10;
        exponent += 1;
    }
    let text = with_point(&significand, kept);
    let trims = places.is_none() && kept > 0;
    let text = if trims { text.trim_end_matches('0').trim_end_matches('.') } else { &text };
    format!("{text}{marker}{exponent}")
}
