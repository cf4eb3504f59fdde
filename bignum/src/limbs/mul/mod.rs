//! Multiplication.

mod transform;

pub use transform::{Spectrum, Transform};

/// `out = a * b`, where `out.len() == a.len() + b.len()`, in either order of lengths.
pub fn mul(out: &mut [u64], a: &[u64], b: &[u64]) {
    assert_eq!(out.len(), a.len() + b.len());
    out.fill(0);
    for (i, &limb) in b.iter().enumerate() {
        out[i + a.len()] = add_mul_limb(&mut out[i..i + a.len()], a, limb);
    }
}

/// `out = a * a`, where `out.len() == 2 * a.len()`.
pub fn square(out: &mut [u64], a: &[u64]) {
    mul(out, a, a);
}

/// `out = a * limb`, for equal lengths. Returns the high limb.
pub fn mul_limb(out: &mut [u64], a: &[u64], limb: u64) -> u64 {
    out.copy_from_slice(a);
    mul_limb_assign(out, limb, 0)
}

/// `a = a * limb + carry`. Returns the high limb.
pub fn mul_limb_assign(a: &mut [u64], limb: u64, mut carry: u64) -> u64 {
    for x in a {
        (*x, carry) = x.carrying_mul(limb, carry);
    }
    carry
}

/// `out += a * limb`, for equal lengths. Returns the high limb.
pub fn add_mul_limb(out: &mut [u64], a: &[u64], limb: u64) -> u64 {
    assert_eq!(out.len(), a.len());
    let mut carry = 0;
    for (x, y) in out.iter_mut().zip(a) {
        (*x, carry) = y.carrying_mul_add(limb, *x, carry);
    }
    carry
}

/// `out -= a * limb`, for equal lengths. Returns the limb still to be subtracted above.
pub fn sub_mul_limb(out: &mut [u64], a: &[u64], limb: u64) -> u64 {
    assert_eq!(out.len(), a.len());
    let mut carry = 0;
    for (x, y) in out.iter_mut().zip(a) {
        let (low, high) = y.carrying_mul(limb, carry);
        let borrow;
        (*x, borrow) = x.overflowing_sub(low);
        carry = high + u64::from(borrow);
    }
    carry
}
