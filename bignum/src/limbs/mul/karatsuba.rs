//! Karatsuba's method: three products of half the size, in O(n^1.585).
//!
//! With `a = a0 + a1 X` and `b = b0 + b1 X`, the middle term is
//! `a0 b0 + a1 b1 - (a0 - a1)(b0 - b1)`. Differences, unlike sums, need no extra limb.

use crate::limbs::{self, abs_diff, add_assign, add_limb, sub_assign, with_scratch};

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
        add_outer_products(out, half);
        if same_sign {
            sub_assign(&mut out[half..], cross);
        } else {
            add_assign(&mut out[half..], cross);
        }
    });
}

/// `out = a * a`, for at least two limbs.
pub fn square(out: &mut [u64], a: &[u64]) {
    let half = a.len().div_ceil(2);
    let (a0, a1) = a.split_at(half);
    with_scratch(2 * half, |cross| {
        let (low, high) = out.split_at_mut(2 * half);
        abs_diff(&mut low[..half], a0, a1);
        limbs::square(cross, &low[..half]);
        limbs::square(low, a0);
        limbs::square(high, a1);
        add_outer_products(out, half);
        sub_assign(&mut out[half..], cross);
    });
}

/// Adds `(low + high) X` to `out = low + high X^2`, modulo its length: the true product fits, so
/// what overflows now is borrowed back later.
///
/// In quarters `q0..q3` of `half` limbs, the two middle ones both gain `q1 + q2`, summed only once.
fn add_outer_products(out: &mut [u64], half: usize) {
    let (q0, rest) = out.split_at_mut(half);
    let (q1, upper) = rest.split_at_mut(half);
    let (q2, q3) = upper.split_at_mut(half);
    let shared_carry = add_assign(q2, q1);
    let lower_carry = limbs::add(q1, q2, q0);
    let upper_carry = add_assign(q2, q3);
    add_limb(q3, shared_carry + upper_carry);
    add_limb(upper, shared_carry + lower_carry);
}
