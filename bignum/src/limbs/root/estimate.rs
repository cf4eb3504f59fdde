//! The first bits of a root of any degree, through logarithms.

use core::f64::consts::LN_2;

use crate::limbs::bit_width;
use crate::limbs::fields::{scaled_log2, word_at};

/// The most bits of a root that [`estimate_root`] can find.
pub(crate) const ESTIMATED_BITS: u64 = 40;
const FRACTION_BITS: u32 = 44;

/// The root of a value that is not 0 and has no high zeros, scaled by a power of two to `bits`
/// bits, to within 1.25.
///
/// The logarithm is off by less than 2^−43 and the series by less than 2^−45, so the relative
/// error stays below 2^−42.
pub(crate) fn estimate_root(value: &[u64], degree: u32, bits: u64) -> u64 {
    let dropped = bit_width(value).saturating_sub(64);
    let top_log = scaled_log2(word_at(value, dropped), FRACTION_BITS);
    let log = (((u128::from(dropped) << FRACTION_BITS) + top_log) / u128::from(degree)) as u64;
    let unit = 1u64 << FRACTION_BITS;
    let exponent = (log % unit) as f64 * (LN_2 / unit as f64);
    let series = (1..=14).rfold(1.0, |sum, term| 1.0 + sum * (exponent / f64::from(term)));
    (series * (1u64 << (bits - 1)) as f64) as u64
}
