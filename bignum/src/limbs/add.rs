//! Addition and subtraction.

use core::cmp::Ordering;

use super::{compare, trimmed};
use crate::arch;

/// `out = a + b`, where `out.len() == a.len() >= b.len()`. Returns the carry.
#[inline]
pub fn add(out: &mut [u64], a: &[u64], b: &[u64]) -> u64 {
    let ((low, high), (a_low, a_high)) = (out.split_at_mut(b.len()), a.split_at(b.len()));
    let carry = arch::add(low, a_low, b);
    copy_rest(high, a_high);
    add_limb(high, carry)
}

/// `a += b`, where `a.len() >= b.len()`. Returns the carry.
#[inline]
pub fn add_assign(a: &mut [u64], b: &[u64]) -> u64 {
    let (low, high) = a.split_at_mut(b.len());
    add_limb(high, arch::add_assign(low, b))
}

/// `a += limb`. Returns the carry, which is `limb` itself if `a` is empty.
#[inline]
pub fn add_limb(a: &mut [u64], mut limb: u64) -> u64 {
    for x in a {
        let carry;
        (*x, carry) = x.overflowing_add(limb);
        if !carry {
            return 0;
        }
        limb = 1;
    }
    limb
}

/// `out = a - b`, where `out.len() == a.len() >= b.len()`. Returns the borrow.
#[inline]
pub fn sub(out: &mut [u64], a: &[u64], b: &[u64]) -> u64 {
    let ((low, high), (a_low, a_high)) = (out.split_at_mut(b.len()), a.split_at(b.len()));
    let borrow = arch::sub(low, a_low, b);
    copy_rest(high, a_high);
    sub_limb(high, borrow)
}

/// `a -= b`, where `a.len() >= b.len()`. Returns the borrow.
#[inline]
pub fn sub_assign(a: &mut [u64], b: &[u64]) -> u64 {
    let (low, high) = a.split_at_mut(b.len());
    sub_limb(high, arch::sub_assign(low, b))
}

/// `a -= limb`. Returns the borrow, which is `limb` itself if `a` is empty.
#[inline]
pub fn sub_limb(a: &mut [u64], mut limb: u64) -> u64 {
    for x in a {
        let borrow;
        (*x, borrow) = x.overflowing_sub(limb);
        if !borrow {
            return 0;
        }
        limb = 1;
    }
    limb
}

/// `a = -a` modulo `B^a.len()`. Returns the borrow: 1 unless `a` is zero.
pub fn negate(a: &mut [u64]) -> u64 {
    a.iter_mut().for_each(|x| *x = !*x);
    1 - add_limb(a, 1)
}

/// `out = |a - b|`, where `out.len() == a.len() >= b.len()`. Returns how `a` compares with `b`.
pub fn abs_diff(out: &mut [u64], a: &[u64], b: &[u64]) -> Ordering {
    let order = compare(a, b);
    if order.is_lt() {
        let (low, high) = out.split_at_mut(b.len());
        sub(low, b, trimmed(a));
        high.fill(0);
    } else {
        sub(out, a, b);
    }
    order
}

/// Copies what one operand has beyond the other, without a call if that is nothing.
#[inline]
fn copy_rest(out: &mut [u64], rest: &[u64]) {
    assert!(out.len() == rest.len());
    if !rest.is_empty() {
        out.copy_from_slice(rest);
    }
}
