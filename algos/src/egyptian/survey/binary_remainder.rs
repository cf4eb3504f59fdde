//! The binary remainder method's figures, from bit counts.
//!
//! With N the least power of two from n up and pN = sn + r, each one in s or r is a term. The
//! lowest one in r gives the largest denominator; or that in s, where n is N and r is zero.

use super::{LargestDenominators, SurveyRow, numerators::for_each_block, tally::Extremes};
use crate::{Error, Limits};

pub fn survey(
    n: u32,
    row: &mut SurveyRow,
    limits: &Limits,
) -> Result<Option<LargestDenominators>, Error> {
    let mut extremes = Extremes::<u64>::default();
    let (q, power) = (u64::from(n), u64::from(n).next_power_of_two());
    for_each_block(n, 2..n, limits, |block| {
        block.iter().try_for_each(|&numerator| {
            let scaled = u64::from(numerator) * power;
            let (s, r) = (scaled / q, scaled % q);
            row.record((s << 32 | r).count_ones().into(), 1);
            let largest = if r == 0 {
                power >> s.trailing_zeros()
            } else {
                (q * power) >> r.trailing_zeros()
            };
            extremes.offer(&largest, numerator, limits)
        })
    })?;
    extremes.finish(limits)
}
