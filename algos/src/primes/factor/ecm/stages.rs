//! The two stages that one curve goes through.

use super::curve::{Curve, Point};
use crate::euclid::gcd_word;
use crate::primes::{between, effort::Effort, ring::Ring};
use alloc::vec::Vec;

/// The work that is the same for every curve with a given pair of bounds.
pub(super) struct Plan {
    /// The highest power within the first bound of each prime, multiplied into words.
    multipliers: Vec<u64>,
    /// A prime within the second bound is a multiple of `stride`, plus or minus an offset.
    stride: u64,
    /// For each odd number below half the stride, whether it is an offset.
    is_offset: Vec<bool>,
    strides: u64,
}

impl Plan {
    pub(super) fn new(first_bound: u64, second_bound: u64) -> Self {
        let mut multipliers = Vec::with_capacity(first_bound as usize / 32 + 1);
        let mut word = 1u64;
        for prime in between(2..=first_bound) {
            let power = prime.pow(first_bound.ilog(prime));
            word = word.checked_mul(power).unwrap_or_else(|| {
                multipliers.push(word);
                power
            });
        }
        multipliers.push(word);

        // Walking the offsets takes stride/4 additions, and the multiples bound/stride.
        let balanced = 2 * second_bound.isqrt();
        let primorial = [2310, 210, 30].into_iter().find(|&size| size <= balanced).unwrap_or(6);
        let stride = (balanced / primorial).max(1) * primorial;
        let is_offset = (1..stride / 2).step_by(2).map(|odd| gcd_word(odd, stride) == 1).collect();
        Self { multipliers, stride, is_offset, strides: (second_bound / stride).max(2) }
    }

    /// Multiplies the point by every prime power within the first bound. The result's `z` holds
    /// each factor p modulo which the point's order has no other parts.
    pub(super) fn first_stage<R: Ring, E: Effort>(
        &self,
        curve: &Curve<R>,
        point: Point<R::Residue>,
        effort: &mut E,
    ) -> Result<Point<R::Residue>, E::Stop> {
        self.multipliers.iter().try_fold(point, |point, &word| curve.multiply(&point, word, effort))
    }

    /// A residue that holds each factor p modulo which the point's order is a prime within the
    /// second bound: then a multiple of the stride and an offset give the same x.
    pub(super) fn second_stage<R: Ring, E: Effort>(
        &self,
        curve: &Curve<R>,
        point: &Point<R::Residue>,
        effort: &mut E,
    ) -> Result<R::Residue, E::Stop> {
        let ring = curve.ring;
        let mut points = Vec::with_capacity(self.is_offset.len() + self.strides as usize);

        let twice = curve.double(point);
        let (mut previous, mut current) = (point.clone(), point.clone());
        for &is_offset in &self.is_offset {
            effort.spend(6 * ring.product_cost())?;
            if is_offset {
                points.push(current.clone());
            }
            let next = curve.add(&current, &twice, &previous);
            (previous, current) = (current, next);
        }
        let offsets = points.len();

        let stride = curve.multiply(point, self.stride, effort)?;
        points.extend([stride.clone(), curve.double(&stride)]);
        for last in offsets + 1..offsets + self.strides as usize - 1 {
            effort.spend(6 * ring.product_cost())?;
            points.push(curve.add(&points[last], &stride, &points[last - 1]));
        }

        share_denominator(ring, &mut points, effort)?;
        let (offsets, multiples) = points.split_at(offsets);
        // Independent products, so that the multiplier never waits for its last result.
        let mut products: [_; 4] = core::array::from_fn(|_| ring.one());
        for multiple in multiples {
            for group in offsets.chunks(products.len()) {
                effort.spend(4 * ring.product_cost())?;
                for (product, offset) in products.iter_mut().zip(group) {
                    *product = ring.mul(product, &ring.sub(&multiple.x, &offset.x));
                }
            }
        }
        Ok(products.iter().fold(ring.one(), |all, product| ring.mul(&all, product)))
    }
}

/// Multiplies each `x` by every other point's `z`, after which points compare by `x` alone.
fn share_denominator<R: Ring, E: Effort>(
    ring: &R,
    points: &mut [Point<R::Residue>],
    effort: &mut E,
) -> Result<(), E::Stop> {
    let (mut before, mut after) = (ring.one(), ring.one());
    for (rising, falling) in (0..points.len()).zip((0..points.len()).rev()) {
        effort.spend(4 * ring.product_cost())?;
        for (index, others) in [(rising, &mut before), (falling, &mut after)] {
            let point = &mut points[index];
            point.x = ring.mul(&point.x, others);
            *others = ring.mul(others, &point.z);
        }
    }
    Ok(())
}
