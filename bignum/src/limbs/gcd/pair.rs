//! The two numbers that Euclid's algorithm works on, and its single steps.

use super::half::reduce_by_top;
use super::lehmer::WordMatrix;
use super::matrix::Row;
use super::steps::{Follower, Side};
use crate::limbs::div::{div_rem, join, shifted_high};
use crate::limbs::{add_assign, compare, copy_padded, sub_limb, trimmed, with_scratch};
use crate::thresholds::gcd::GCD_HALF;

/// Two numbers padded to the length of the larger. Limbs that they shrink away from are left 0.
pub(super) struct Pair<'a> {
    pub(super) a: &'a mut [u64],
    pub(super) b: &'a mut [u64],
}

/// Runs `work` on a copy of two numbers.
#[inline]
pub(super) fn with_pair<T>(a: &[u64], b: &[u64], work: impl FnOnce(Pair) -> T) -> T {
    let len = a.len().max(b.len());
    with_scratch(2 * len, |scratch| {
        let (first, second) = scratch.split_at_mut(len);
        first[..a.len()].copy_from_slice(a);
        second[..b.len()].copy_from_slice(b);
        work(Pair::new(first, second))
    })
}

impl<'a> Pair<'a> {
    #[inline]
    pub(super) fn new(a: &'a mut [u64], b: &'a mut [u64]) -> Self {
        let mut pair = Self { a, b };
        pair.trim();
        pair
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.a.len()
    }

    #[inline]
    pub(super) fn trim(&mut self) {
        while let ([.., 0], [.., 0]) = (&*self.a, &*self.b) {
            self.a.split_off_last_mut();
            self.b.split_off_last_mut();
        }
    }

    /// Takes every step, so that both numbers end as their gcd.
    pub(super) fn reduce_to_gcd(&mut self, rows: &mut [Row], follower: &mut impl Follower) {
        while self.advance(usize::MAX, rows, follower) {}
    }

    /// Takes a batch of steps that the top `window` limbs or fewer decide, and multiplies `rows`
    /// by them. Returns false, with no step taken, once the numbers are equal.
    #[inline]
    pub(super) fn advance(
        &mut self,
        window: usize,
        rows: &mut [Row],
        follower: &mut impl Follower,
    ) -> bool {
        let (len, threshold) = (self.len(), GCD_HALF.get());
        // Long rows are better multiplied seldom, by as many steps as can be had at once.
        let long_rows = rows.iter().any(|row| row.len() >= threshold.max(len));
        let batch = if long_rows { len } else { len / 3 + 2 };
        ((long_rows || len >= threshold) && reduce_by_top(self, window.min(batch), rows, follower))
            || self.step(0, rows, follower)
    }

    /// Takes about a limb's worth of steps, or one long one, that leave both numbers at B^floor
    /// or above. The pair has at least `floor + 2` limbs, unless `floor` is 0. Returns false if
    /// there is no such step.
    #[inline]
    pub(super) fn step(
        &mut self,
        floor: usize,
        rows: &mut [Row],
        follower: &mut impl Follower,
    ) -> bool {
        let Some(matrix) = self.lehmer_matrix(follower) else {
            return self.divide(floor, rows, follower);
        };
        matrix.reduce(self.a, self.b);
        self.trim();
        rows.iter_mut().for_each(|row| row.multiply_by_words(matrix));
        true
    }

    #[inline]
    fn lehmer_matrix(&self, follower: &mut impl Follower) -> Option<WordMatrix> {
        let ([a2, a1, a0], [b2, b1, b0]) = match (&*self.a, &*self.b) {
            (&[.., a0, a1, a2], &[.., b0, b1, b2]) => ([a2, a1, a0], [b2, b1, b0]),
            (&[a1, a2], &[b1, b2]) => ([a2, a1, 0], [b2, b1, 0]),
            (&[a], &[b]) if (a | b) >> 63 == 0 => {
                return WordMatrix::for_words(a, b, 1, follower).unless_identity();
            }
            _ => return None,
        };
        let shift = (a2 | b2).leading_zeros();
        let top = |high, middle, low| {
            join(shifted_high(high, middle, shift), shifted_high(middle, low, shift))
        };
        WordMatrix::for_top_bits(top(a2, a1, a0), top(b2, b1, b0), follower)
    }

    /// One step by a full division, for a quotient that the top limbs do not decide.
    #[inline(never)]
    fn divide(&mut self, floor: usize, rows: &mut [Row], follower: &mut impl Follower) -> bool {
        let side = if compare(self.a, self.b).is_ge() { Side::A } else { Side::B };
        let (larger, smaller) = side.first(&mut *self.a, &mut *self.b);
        let smaller = trimmed(smaller);
        if smaller.len() <= floor {
            return false;
        }
        let stepped = with_scratch(larger.len() + 2, |scratch| {
            let (rest, multiple) = scratch.split_at_mut(smaller.len() + 1);
            div_rem(multiple, &mut rest[..smaller.len()], larger, smaller);
            if trimmed(rest).len() <= floor {
                sub_limb(multiple, 1);
                add_assign(rest, smaller);
            }
            let multiple = trimmed(multiple);
            if multiple.is_empty() {
                return false;
            }
            copy_padded(larger, trimmed(rest));
            follower.long_step(side, multiple);
            rows.iter_mut().for_each(|row| row.multiply_by_step(side, multiple));
            true
        });
        self.trim();
        stepped
    }
}
