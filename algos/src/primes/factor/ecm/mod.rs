//! Lenstra's elliptic curve method, whose time follows the size of the factor that it finds.

mod curve;
mod stages;

use crate::primes::effort::Effort;
use crate::primes::ring::{CommonFactor, Ring};
use curve::Curve;
use stages::Plan;

/// The first stage's bound starts where it suits factors of about 22 bits.
const LEAST_BOUND: u64 = 50;
/// Suits factors of about 45 digits, which take weeks. It caps the memory.
const GREATEST_BOUND: u64 = 11_000_000;

/// A run of curves with growing bounds. It goes on from a number to that number's factors,
/// since they hold no prime that the earlier curves would have found.
#[derive(Clone, Copy, Debug)]
pub(super) struct Campaign {
    next_sigma: u64,
    bound: u64,
}

impl Campaign {
    pub(super) fn new() -> Self {
        Self { next_sigma: 6, bound: LEAST_BOUND }
    }

    /// Runs curves until one finds a proper divisor of the modulus, which has to have two
    /// different prime factors.
    pub(super) fn find_divisor<R: Ring, E: Effort>(
        &mut self,
        ring: &R,
        effort: &mut E,
    ) -> Result<R::Number, E::Stop> {
        loop {
            let plan = Plan::new(self.bound, second_bound(self.bound));
            let mut next_bound = (self.bound * 3 / 2).min(GREATEST_BOUND);
            for _ in 0..curves_at(self.bound).div_ceil(R::LANES) {
                match self.run_curve(ring, &plan, effort)? {
                    CommonFactor::Nothing => {}
                    CommonFactor::Proper(divisor) => return Ok(divisor),
                    // The bounds are so generous that they catch all factors together.
                    CommonFactor::Everything => {
                        next_bound = (self.bound / 2).max(4);
                        break;
                    }
                }
            }
            self.bound = next_bound;
        }
    }

    fn run_curve<R: Ring, E: Effort>(
        &mut self,
        ring: &R,
        plan: &Plan,
        effort: &mut E,
    ) -> Result<CommonFactor<R::Number>, E::Stop> {
        let (curve, point) = Curve::suyama(ring, self.next_sigma);
        self.next_sigma += R::LANES;
        let point = plan.first_stage(&curve, point, effort)?;
        Ok(match ring.common_factor(&point.z) {
            CommonFactor::Nothing => {
                ring.common_factor(&plan.second_stage(&curve, &point, effort)?)
            }
            shared => shared,
        })
    }
}

/// Gives the second stage a little less time than the first.
fn second_bound(bound: u64) -> u64 {
    bound * (6 * u64::from(bound.ilog2())).min(90)
}

/// About half of the curves that a factor needs when `bound` is the best one for its size.
fn curves_at(bound: u64) -> u64 {
    (bound.isqrt() / 3).max(2)
}
