//! The inner loops of the prime sieve and of factorisation.

mod divisibility;
#[cfg(target_arch = "x86_64")]
pub(crate) mod lanes;
mod prefetch;
mod turns;
mod vectorized;
pub(crate) mod wheel;

pub(crate) use divisibility::DivisorBlock;
pub(crate) use prefetch::prefetch;
pub(crate) use turns::{Turn, cross_turns};
pub(crate) use vectorized::vectorized;
