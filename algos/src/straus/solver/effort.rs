//! Counts the solver's work, to poll the watcher and to give up on what would take for ever.

use crate::primes::factor_double_word;
use crate::{Error, Limits, Natural};
use alloc::vec::Vec;

/// A step is about one division of words, so this is a few seconds.
const MOST_STEPS: u64 = 1_000_000_000;
const STEPS_BETWEEN_POLLS: u64 = 100_000;

pub(super) struct Effort<'a> {
    limits: &'a Limits,
    steps_left: Option<u64>,
    until_poll: u64,
}

impl<'a> Effort<'a> {
    pub fn bounded(limits: &'a Limits) -> Self {
        Self { limits, steps_left: Some(MOST_STEPS), until_poll: 0 }
    }

    pub fn unbounded(limits: &'a Limits) -> Self {
        Self { limits, steps_left: None, until_poll: 0 }
    }

    #[inline]
    pub fn spend(&mut self, steps: u64) -> Result<(), Error> {
        if let Some(left) = &mut self.steps_left {
            *left = left.checked_sub(steps).ok_or_else(undecided)?;
        }
        self.until_poll = self.until_poll.saturating_sub(steps);
        if self.until_poll == 0 {
            self.until_poll = STEPS_BETWEEN_POLLS;
            self.limits.poll()?;
        }
        Ok(())
    }

    /// Pays for factoring `count` numbers of this many bits.
    pub fn spend_on_factoring(&mut self, count: u64, bits: u64) -> Result<(), Error> {
        self.spend(count.saturating_mul(200 + (1 << (bits / 5).min(40))))
    }

    pub fn factor(&mut self, n: &Natural) -> Result<Vec<(u128, u32)>, Error> {
        self.spend_on_factoring(1, n.bit_width())?;
        Ok(factor_double_word(u128::try_from(n).map_err(|_| undecided())?).to_vec())
    }

    pub fn primes_of(&mut self, n: &Natural) -> Result<Vec<u128>, Error> {
        Ok(self.factor(n)?.into_iter().map(|(prime, _)| prime).collect())
    }
}

#[cold]
pub(super) fn undecided() -> Error {
    Error::out_of_range("the search reached its fixed limit of effort without a solution")
        .advise("one may still exist, and that of any divisor of n would give it")
}
