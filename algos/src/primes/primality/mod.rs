//! Tells primes from composites.

mod baillie_psw;
mod neighbors;

use super::effort::{Effort, Unwatched, Watched};
use super::ring::{RingTask, ScalarRing, WordRing, modulo};
use super::{small::TRIAL_PRIMES, trial};
use crate::{Error, Limits, Natural};
use alloc::format;
use core::fmt;
pub use neighbors::{next_prime, previous_prime};

/// Testing a prime of this many bits takes about half an hour.
const LARGEST_TEST: u64 = 1 << 19;

/// What is known about a number's primality. It displays as "prime", "probable prime",
/// "composite" or "neither".
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Primality {
    /// Proven prime, as every prime below 2^64 is.
    Prime,
    /// Passes the Baillie–PSW test, which no known composite does.
    ProbablePrime,
    /// Proven composite.
    Composite,
    /// 0 or 1.
    Neither,
}

impl fmt::Display for Primality {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::Prime => "prime",
            Self::ProbablePrime => "probable prime",
            Self::Composite => "composite",
            Self::Neither => "neither",
        })
    }
}

/// Whether `n` is prime. The answer is proven for every `u64`, and takes at most some two
/// hundred multiplications. [`primality`] takes numbers of any size.
pub fn is_prime(n: u64) -> bool {
    const TRIALS: usize = 32;
    if n < 2 || n.is_multiple_of(2) {
        return n == 2;
    }
    match TRIAL_PRIMES[..TRIALS].iter().find(|trial| trial.divide(n).is_some()) {
        Some(trial) => trial.prime == n,
        None => n < TRIAL_PRIMES[TRIALS].prime.pow(2) || is_odd_prime(n),
    }
}

/// [`is_prime`] for an odd number above 1 on which trial division would be wasted.
pub(super) fn is_odd_prime(n: u64) -> bool {
    baillie_psw::passes(&WordRing::new(n), &mut Unwatched) == Ok(true)
}

/// Tests a number of any size. A prime of b bits takes 3b multiplications modulo itself.
///
/// # Errors
///
/// If the watcher stops the test, or if `n` has more than 2^19 bits and no small factor.
///
/// ```
/// use ahmes_algos::primes::{Primality, primality};
/// use ahmes_algos::{Limits, Natural};
///
/// let mersenne = (Natural::ONE << 127u32) - 1u32;
/// assert_eq!(primality(&mersenne, &Limits::default())?, Primality::ProbablePrime);
/// # Ok::<(), ahmes_algos::Error>(())
/// ```
pub fn primality(n: &Natural, limits: &Limits) -> Result<Primality, Error> {
    match u64::try_from(n) {
        Ok(0 | 1) => Ok(Primality::Neither),
        Ok(word) if is_prime(word) => Ok(Primality::Prime),
        Ok(_) => Ok(Primality::Composite),
        Err(_) => {
            let effort = &mut Watched::new(limits);
            if n.is_even()
                || trial::next_divisor(n, &mut trial::Candidates::new(), effort)?.is_some()
            {
                return Ok(Primality::Composite);
            }
            test_large(n, effort)
        }
    }
}

/// Tests an odd number above 2^64, without trial division.
pub(super) fn test_large(n: &Natural, effort: &mut Watched) -> Result<Primality, Error> {
    struct Test<'a, E>(&'a mut E);

    impl<E: Effort> RingTask for Test<'_, E> {
        type Output = Result<bool, E::Stop>;

        fn run<R: ScalarRing>(self, ring: &R) -> Self::Output {
            baillie_psw::passes(ring, self.0)
        }
    }

    check_size(n, LARGEST_TEST, "a primality test")?;
    Ok(if modulo(n, Test(effort))? { Primality::ProbablePrime } else { Primality::Composite })
}

/// Refuses `work` on a number of more than `bits` bits.
fn check_size(n: &Natural, bits: u64, work: &str) -> Result<(), Error> {
    if n.bit_width() <= bits {
        return Ok(());
    }
    let digits = crate::limits::least_digits(bits);
    Err(Error::out_of_range(format!(
        "{work} would take hours; it is limited to numbers below 2^{bits} ({digits} digits)"
    )))
}
