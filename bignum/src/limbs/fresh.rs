//! Results in new vectors, without high zeros and without the cost of zeroing them first.

use alloc::{vec, vec::Vec};

use super::{add, mul, shl, shr, square, sub, trim};

fn filled(len: usize, fill: impl FnOnce(&mut [u64])) -> Vec<u64> {
    let mut out = vec![0; len];
    fill(&mut out);
    trim(&mut out);
    out
}

/// `a + b`, in either order of lengths.
pub fn sum(a: &[u64], b: &[u64]) -> Vec<u64> {
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    filled(a.len() + 1, |out| out[a.len()] = add(&mut out[..a.len()], a, b))
}

/// `a - b`, where `a >= b` and `a.len() >= b.len()`.
pub fn difference(a: &[u64], b: &[u64]) -> Vec<u64> {
    filled(a.len(), |out| assert_eq!(sub(out, a, b), 0))
}

/// `a * b`, in either order of lengths.
pub fn product(a: &[u64], b: &[u64]) -> Vec<u64> {
    filled(a.len() + b.len(), |out| mul(out, a, b))
}

/// `a * a`.
pub fn squared(a: &[u64]) -> Vec<u64> {
    filled(2 * a.len(), |out| square(out, a))
}

/// `a << (64 * limbs + bits)`, where `bits < 64`.
pub fn shifted_left(a: &[u64], limbs: usize, bits: u32) -> Vec<u64> {
    let top = limbs + a.len();
    filled(top + 1, |out| out[top] = shl(&mut out[limbs..top], a, bits))
}

/// `a >> bits`, where `bits < 64`.
pub fn shifted_right(a: &[u64], bits: u32) -> Vec<u64> {
    filled(a.len(), |out| _ = shr(out, a, bits))
}
