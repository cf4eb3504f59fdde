//! Logarithms and powers for size estimates, which `core` does not offer.

use crate::Natural;
use core::f64::consts::{LN_2, LOG2_E, SQRT_2};

const FRACTION_BITS: u32 = 52;
const EXPONENT_BIAS: i64 = 1023;

/// The binary logarithm of a positive normal `value`, within 2^-50 · max(1, |result|).
pub(crate) fn log2(value: f64) -> f64 {
    let bits = value.to_bits();
    let mut exponent = (bits >> FRACTION_BITS) as i64 - EXPONENT_BIAS;
    let mut mantissa = f64::from_bits(bits & ((1 << FRACTION_BITS) - 1) | 1f64.to_bits());
    if mantissa > SQRT_2 {
        mantissa /= 2.0;
        exponent += 1;
    }
    // ln m = 2 atanh z, and z² < 0.03 makes eleven terms enough.
    let z = (mantissa - 1.0) / (mantissa + 1.0);
    let series = (0..11).rev().fold(0.0, |sum, k| sum * (z * z) + 1.0 / f64::from(2 * k + 1));
    exponent as f64 + 2.0 * LOG2_E * z * series
}

/// The binary logarithm of a positive `value`, within 2^-49 · max(1, result).
pub(crate) fn log2_natural(value: &Natural) -> f64 {
    match value.limbs() {
        [] => f64::NEG_INFINITY,
        [only] => log2(*only as f64),
        [rest @ .., low, high] => {
            log2((u128::from(*high) << 64 | u128::from(*low)) as f64) + 64.0 * rest.len() as f64
        }
    }
}

/// Two to the power `exponent`, with a relative error below 2^-50. It saturates at 0 and infinity.
pub(crate) fn exp2(exponent: f64) -> f64 {
    if exponent > 1023.0 {
        return f64::INFINITY;
    }
    if exponent < -1021.0 {
        return 0.0;
    }
    let whole = (exponent + 0.5f64.copysign(exponent)) as i64;
    let x = (exponent - whole as f64) * LN_2;
    let series = (1..16).rev().fold(1.0, |sum, k| 1.0 + sum * x / f64::from(k));
    series * f64::from_bits(((whole + EXPONENT_BIAS) as u64) << FRACTION_BITS)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_the_standard_library() {
        let tolerance = 0.5f64.powi(50);
        for step in -20_000..20_000 {
            let exponent = f64::from(step) * 0.0137;
            let power = exponent.exp2();
            assert!((exp2(exponent) / power - 1.0).abs() < tolerance, "2^{exponent}");
            assert!((log2(power) - power.log2()).abs() < tolerance * exponent.abs().max(1.0));
        }
    }

    #[test]
    fn logarithm_of_a_long_number() {
        let estimate = log2_natural(&Natural::from(3u8).pow(1_000));
        assert!((estimate - 1_000.0 * 3f64.log2()).abs() < 1e-11);
    }
}
