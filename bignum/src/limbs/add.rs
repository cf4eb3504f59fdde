//! Addition and subtraction.

use core::cmp::Ordering;

use super::{compare, trimmed};

/// `out = a + b`, where `out.len() == a.len() >= b.len()`. Returns the carry.
pub fn add(out: &mut [u64], a: &[u64], b: &[u64]) -> u64 {
    out.copy_from_slice(a);
    add_assign(out, b)
}

/// `a += b`, where `a.len() >= b.len()`. Returns the carry.
pub fn add_assign(a: &mut [u64], b: &[u64]) -> u64 {
    let (low, high) = a.split_at_mut(b.len());
    let mut carry = false;
    for (x, &y) in low.iter_mut().zip(b) {
        (*x, carry) = x.carrying_add(y, carry);
    }
    add_limb(high, carry.into())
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
pub fn sub(out: &mut [u64], a: &[u64], b: &[u64]) -> u64 {
    out.copy_from_slice(a);
    sub_assign(out, b)
}

/// `a -= b`, where `a.len() >= b.len()`. Returns the borrow.
pub fn sub_assign(a: &mut [u64], b: &[u64]) -> u64 {
    let (low, high) = a.split_at_mut(b.len());
    let mut borrow = false;
    for (x, &y) in low.iter_mut().zip(b) {
        (*x, borrow) = x.borrowing_sub(y, borrow);
    }
    sub_limb(high, borrow.into())
}

/// `a = b - a`, for equal lengths. Returns the borrow.
pub fn sub_from(a: &mut [u64], b: &[u64]) -> u64 {
    assert_eq!(a.len(), b.len());
    let mut borrow = false;
    for (x, &y) in a.iter_mut().zip(b) {
        (*x, borrow) = y.borrowing_sub(*x, borrow);
    }
    borrow.into()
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
