//! Long division, a limb of the quotient at a time (Knuth's Algorithm D). O(mn).

use super::reciprocal::{DoubleWordReciprocal, join};
use crate::limbs::{add_assign, sub_mul_limb};

/// See [`super::divide`]. `top` is the reciprocal of the divisor's top two limbs.
pub(super) fn divide(
    quotient: &mut [u64],
    dividend: &mut [u64],
    divisor: &[u64],
    top: DoubleWordReciprocal,
) {
    let lower = &divisor[..divisor.len() - 2];
    let len = lower.len();
    // The top two limbs of the running remainder stay in registers.
    let mut head = join(dividend[dividend.len() - 1], dividend[dividend.len() - 2]);
    for (index, digit) in quotient.iter_mut().enumerate().rev() {
        let window = &mut dividend[index..=index + len];
        if head == top.divisor() {
            (*digit, head) = (u64::MAX, subtract_greatest_multiple(window, lower, head));
            continue;
        }
        (*digit, head) = top.div_rem(head, window[len]);
        if len == 0 {
            continue;
        }
        let negative;
        (head, negative) = head.overflowing_sub(sub_mul_limb(&mut window[..len], lower, *digit).into());
        if negative {
            let carry = add_assign(&mut window[..len], lower);
            head = head.wrapping_add(top.divisor()).wrapping_add(carry.into());
            *digit -= 1;
        }
    }
    (dividend[len], dividend[len + 1]) = (head as u64, (head >> 64) as u64);
}

/// When remainder and divisor start with the same two limbs, `head`, the digit is B − 1. Returns
/// the new head.
#[cold]
fn subtract_greatest_multiple(window: &mut [u64], lower: &[u64], head: u128) -> u128 {
    let borrow = sub_mul_limb(&mut window[..lower.len()], lower, u64::MAX);
    head.wrapping_add(window[lower.len()].into()).wrapping_sub(borrow.into())
}
