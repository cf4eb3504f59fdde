//! Karatsuba's method: three products of half the size, in O(n^1.585).
//!
//! With `a = a0 + a1 X` and `b = b0 + b1 X`, the middle term is
//! `a0 b0 + a1 b1 - (a0 - a1)(b0 - b1)`. Differences, unlike sums, need no extra limb.

use super::square_basecase;
use crate::arch::add_two;
use crate::limbs::{self, abs_diff, add_assign, add_limb, sub_assign, sub_limb, with_scratch};

/// Whether both operands have an upper half, given `long >= short`.
pub fn suits(long: usize, short: usize) -> bool {
    short > long.div_ceil(2)
}

/// `out = a * b`, for lengths that [`suits`] accepts.
pub fn mul(out: &mut [u64], a: &[u64], b: &[u64]) {
    let half = a.len().div_ceil(2);
    let ((a0, a1), (b0, b1)) = (a.split_at(half), b.split_at(half));
    with_scratch(2 * half, |cross| {
        let (low, high) = out.split_at_mut(2 * half);
        let (a_difference, b_difference) = low.split_at_mut(half);
        let same_sign =
            abs_diff(a_difference, a0, a1).is_lt() == abs_diff(b_difference, b0, b1).is_lt();
        limbs::mul(cross, a_difference, b_difference);
        limbs::mul(low, a0, b0);
        limbs::mul(high, a1, b1);
        add_middle_term(out, cross, same_sign);
    });
}

/// `out = a * a`, for at least two limbs.
pub fn square(out: &mut [u64], a: &[u64]) {
    let half = a.len().div_ceil(2);
    let (a0, a1) = a.split_at(half);
    with_scratch(2 * half, |cross| {
        let (low, high) = out.split_at_mut(2 * half);
        abs_diff(&mut low[..half], a0, a1);
        if let Some(basecase) = square_basecase(half) {
            // Choosing once for all three shows at these sizes.
            basecase.square(cross, &low[..half]);
            basecase.square(low, a0);
            basecase.square(high, a1);
        } else {
            limbs::square(cross, &low[..half]);
            limbs::square(low, a0);
            limbs::square(high, a1);
        }
        add_middle_term(out, cross, true);
    });
}

/// Adds `(low + high - cross) X` to `out = low + high X^2`, or the same with `+ cross`. It works
/// modulo the length of `out`, which the true product fits.
///
/// In quarters `q0..q3`, the two middle ones both gain `q1 + q2`, which is summed only once.
#[inline(always)]
fn add_middle_term(out: &mut [u64], cross: &[u64], subtracts: bool) {
    let half = cross.len() / 2;
    let (cross_low, cross_high) = cross.split_at(half);
    let (q0, rest) = out.split_at_mut(half);
    let (q1, upper) = rest.split_at_mut(half);
    let (q2, q3) = upper.split_at_mut(half);
    let shared = add_assign(q2, q1) as i64;
    let into_q2 = add_two(q1, Some(q2), q0, cross_low, subtracts);
    let top_len = q3.len();
    let into_rest = add_two(&mut q2[..top_len], None, q3, &cross_high[..top_len], subtracts);
    add_signed(q3, shared);
    add_signed(upper, shared + into_q2);
    let (rest, cross_rest) = (&mut upper[top_len..], &cross_high[top_len..]);
    add_signed(rest, into_rest);
    if !cross_rest.is_empty() {
        if subtracts {
            sub_assign(rest, cross_rest)
        } else {
            add_assign(rest, cross_rest)
        };
    }
}

/// Adds a small number of either sign. Only a carry out of the first limb, which is rare, branches.
#[inline(always)]
fn add_signed(a: &mut [u64], amount: i64) {
    if let [first, rest @ ..] = a {
        let overflows;
        (*first, overflows) = first.overflowing_add_signed(amount);
        if overflows {
            if amount < 0 {
                sub_limb(rest, 1)
            } else {
                add_limb(rest, 1)
            };
        }
    }
}
