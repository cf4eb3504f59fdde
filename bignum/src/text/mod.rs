//! Numbers as text, both ways.

mod decimal;
mod format;
mod parse;
mod parse_rational;

use core::ops::RangeInclusive;

use crate::Natural;

const RADIXES: RangeInclusive<u32> = 2..=36;

fn power_of_ten(exponent: u64) -> Natural {
    let exponent = crate::natural::size::expect(u32::try_from(exponent).ok());
    Natural::from_u64(10).pow(exponent)
}
