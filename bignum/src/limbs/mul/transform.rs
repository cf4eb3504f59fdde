//! Products that share work: an operand is transformed once and multiplied many times, and
//! products are added before they are transformed back.

use alloc::vec::Vec;

use crate::limbs::{abs_diff, add_assign, add_limb, product, sum, trimmed};

/// The shape of a family of products. Below `TRANSFORM_REUSE` it multiplies plainly.
#[derive(Clone, Debug)]
pub struct Transform {
    len: usize,
    wraps: bool,
}

/// An operand prepared by [`Transform::forward`], for use with that transform alone.
#[derive(Clone, Debug)]
pub struct Spectrum(Vec<u64>);

impl Transform {
    /// For exact products of operands whose lengths add up to at most `len`.
    pub fn exact(len: usize) -> Self {
        Self { len, wraps: false }
    }

    /// For products modulo `B^n - 1`, where `n`, the [`len`](Self::len), is the first convenient
    /// length from `min_len` on. Each costs about as much as an exact product of `n` limbs in all.
    pub fn wrapping(min_len: usize) -> Self {
        Self { len: min_len.max(1), wraps: true }
    }

    /// The `len` of an exact transform, or the `n` of a wrapping one.
    #[allow(clippy::len_without_is_empty)]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Prepares an operand of at most [`len`](Self::len) limbs: a third of a product's work.
    pub fn forward(&self, a: &[u64]) -> Spectrum {
        assert!(a.len() <= self.len);
        Spectrum(a.to_vec())
    }

    /// `out = x * y`. For an exact transform `out` has any length that holds the value. For a
    /// wrapping one it has `n` limbs, and the residue is below `B^n - 1`.
    pub fn product(&self, out: &mut [u64], x: &Spectrum, y: &Spectrum) {
        self.mul(out, x, &y.0);
    }

    /// [`product`](Self::product) with an operand that is used only once.
    pub fn mul(&self, out: &mut [u64], x: &Spectrum, b: &[u64]) {
        self.store(out, &product(&x.0, b));
    }

    /// `out = x * y + u * v` for an exact transform, at the cost of one [`product`](Self::product).
    pub fn sum_of_products(&self, out: &mut [u64], [x, y]: [&Spectrum; 2], [u, v]: [&Spectrum; 2]) {
        self.store(out, &sum(&product(&x.0, &y.0), &product(&u.0, &v.0)));
    }

    /// `out = |x * y - u * v|` for an exact transform. Returns how `x * y` compares with `u * v`.
    pub fn difference_of_products(
        &self,
        out: &mut [u64],
        [x, y]: [&Spectrum; 2],
        [u, v]: [&Spectrum; 2],
    ) -> core::cmp::Ordering {
        let (mut left, right) = (product(&x.0, &y.0), product(&u.0, &v.0));
        left.resize(left.len().max(right.len()), 0);
        let mut difference = left.clone();
        let order = abs_diff(&mut difference, &left, &right);
        self.store(out, trimmed(&difference));
        order
    }

    fn store(&self, out: &mut [u64], value: &[u64]) {
        out.fill(0);
        if !self.wraps {
            return out[..value.len()].copy_from_slice(value);
        }
        assert_eq!(out.len(), self.len);
        for piece in value.chunks(self.len) {
            let carry = add_assign(out, piece);
            add_limb(out, carry);
        }
        if out.iter().all(|&limb| limb == u64::MAX) {
            out.fill(0);
        }
    }
}
