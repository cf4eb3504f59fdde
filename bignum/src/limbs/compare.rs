//! Comparison, and high zeros.

use alloc::vec::Vec;
use core::cmp::Ordering;

/// Compares by value, whatever the lengths.
#[inline]
pub fn compare(a: &[u64], b: &[u64]) -> Ordering {
    let (a, b) = (trimmed(a), trimmed(b));
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

/// Whether every limb is zero.
#[inline]
pub fn is_zero(a: &[u64]) -> bool {
    trimmed(a).is_empty()
}

/// `a` without its high zeros.
#[inline]
pub fn trimmed(mut a: &[u64]) -> &[u64] {
    while let [rest @ .., 0] = a {
        a = rest;
    }
    a
}

/// Drops the high zeros of `a`.
#[inline]
pub fn trim(a: &mut Vec<u64>) {
    a.truncate(trimmed(a).len());
}

/// The number of bits in `a`, which has no high zeros.
#[inline]
pub fn bit_width(a: &[u64]) -> u64 {
    a.last().map_or(0, |top| 64 * a.len() as u64 - u64::from(top.leading_zeros()))
}

/// Copies `a` to the start of `out`, and zeroes the rest.
#[inline]
pub fn copy_padded(out: &mut [u64], a: &[u64]) {
    let (low, high) = out.split_at_mut(a.len());
    low.copy_from_slice(a);
    high.fill(0);
}
