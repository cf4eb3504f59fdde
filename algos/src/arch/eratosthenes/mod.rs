//! The inner loops of the prime sieve.

mod turns;
mod vectorized;

pub(crate) use turns::{Turn, cross_turns};
pub(crate) use vectorized::vectorized;
