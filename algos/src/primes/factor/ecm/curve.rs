//! Montgomery's curves By² = x³ + Ax² + x, on which points are added by x alone.

use crate::primes::{effort::Effort, ring::Ring};

/// A point up to its sign, with x = `x`/`z`. The identity has `z` = 0.
#[derive(Clone)]
pub(super) struct Point<T> {
    pub(super) x: T,
    pub(super) z: T,
}

pub(super) struct Curve<'a, R: Ring> {
    pub(super) ring: &'a R,
    // (A + 2)/4 stays a fraction, so that no ring has to invert.
    numerator: R::Residue,
    denominator: R::Residue,
}

impl<'a, R: Ring> Curve<'a, R> {
    /// Suyama's curve for `sigma` ≥ 6, whose order is a multiple of 12, and a point on it.
    /// Each further lane gets the next sigma.
    pub(super) fn suyama(ring: &'a R, sigma: u64) -> (Self, Point<R::Residue>) {
        let sigma = ring.add(&ring.residue(sigma), &ring.lane_numbers());
        let u = ring.sub(&ring.square(&sigma), &ring.residue(5));
        let v = ring.mul(&sigma, &ring.residue(4));
        let cube = |value: &R::Residue| ring.mul(&ring.square(value), value);
        let point = Point { x: cube(&u), z: cube(&v) };
        let three_u_plus_v = ring.add(&ring.add(&u, &u), &ring.add(&u, &v));
        let numerator = ring.mul(&cube(&ring.sub(&v, &u)), &three_u_plus_v);
        let denominator = ring.mul(&ring.mul(&point.x, &v), &ring.residue(16));
        (Self { ring, numerator, denominator }, point)
    }

    #[inline(always)]
    pub(super) fn double(&self, point: &Point<R::Residue>) -> Point<R::Residue> {
        let ring = self.ring;
        let sum = ring.square(&ring.add(&point.x, &point.z));
        let difference = ring.square(&ring.sub(&point.x, &point.z));
        let four_xz = ring.sub(&sum, &difference);
        let scaled = ring.mul(&difference, &self.denominator);
        let bracket = ring.add(&scaled, &ring.mul(&four_xz, &self.numerator));
        Point { x: ring.mul(&sum, &scaled), z: ring.mul(&four_xz, &bracket) }
    }

    /// The sum of two points whose difference is known.
    #[inline(always)]
    pub(super) fn add(
        &self,
        a: &Point<R::Residue>,
        b: &Point<R::Residue>,
        difference: &Point<R::Residue>,
    ) -> Point<R::Residue> {
        let ring = self.ring;
        let first = ring.mul(&ring.sub(&a.x, &a.z), &ring.add(&b.x, &b.z));
        let second = ring.mul(&ring.add(&a.x, &a.z), &ring.sub(&b.x, &b.z));
        Point {
            x: ring.mul(&difference.z, &ring.square(&ring.add(&first, &second))),
            z: ring.mul(&difference.x, &ring.square(&ring.sub(&first, &second))),
        }
    }

    /// The `factor`-th multiple of a point, by Montgomery's ladder, for `factor` ≥ 1.
    pub(super) fn multiply<E: Effort>(
        &self,
        point: &Point<R::Residue>,
        factor: u64,
        effort: &mut E,
    ) -> Result<Point<R::Residue>, E::Stop> {
        let (mut low, mut high) = (point.clone(), self.double(point));
        for bit in (0..factor.ilog2()).rev() {
            effort.spend(12 * self.ring.product_cost())?;
            let sum = self.add(&low, &high, point);
            (low, high) = match factor >> bit & 1 {
                0 => (self.double(&low), sum),
                _ => (sum, self.double(&high)),
            };
        }
        Ok(low)
    }
}
