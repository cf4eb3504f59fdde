//! Accounts for work, so that one loop serves both the calls that always finish at once and
//! those that a watcher or a budget may stop.

use crate::{Error, Limits};
use core::convert::Infallible;

/// Work between two calls to the watcher: about a millisecond.
const POLL_INTERVAL: u64 = 1 << 20;

/// Told of work as it is done, in units of one product of two words.
pub(super) trait Effort {
    /// Why the work has to end.
    type Stop;

    fn spend(&mut self, work: u64) -> Result<(), Self::Stop>;
}

/// For work that nothing stops.
pub(super) struct Unwatched;

impl Effort for Unwatched {
    type Stop = Infallible;

    #[inline]
    fn spend(&mut self, _: u64) -> Result<(), Infallible> {
        Ok(())
    }
}

/// Polls the watcher of a [`Limits`] at an even pace.
pub(super) struct Watched<'a> {
    limits: &'a Limits,
    budget: u64,
    since_poll: u64,
    /// Units done and units in all, where the work knows them.
    progress: Option<(u64, u64)>,
}

impl<'a> Watched<'a> {
    pub(super) fn new(limits: &'a Limits) -> Self {
        Self::with_budget(limits, u64::MAX)
    }

    /// Also stops, with an out-of-range error, once about `budget` units are spent.
    pub(super) fn with_budget(limits: &'a Limits, budget: u64) -> Self {
        Self { limits, budget, since_poll: 0, progress: None }
    }

    /// Sets what the watcher is told from now on.
    pub(super) fn reach(&mut self, done: u64, total: u64) {
        self.progress = Some((done, total));
    }

    #[cold]
    fn settle(&mut self) -> Result<(), Error> {
        self.budget = self.budget.saturating_sub(core::mem::take(&mut self.since_poll));
        if self.budget == 0 {
            return Err(Error::out_of_range("the factors are too large to find in bounded time"));
        }
        match self.progress {
            Some((done, total)) => self.limits.report(done, total),
            None => self.limits.poll(),
        }
    }
}

impl Effort for Watched<'_> {
    type Stop = Error;

    #[inline]
    fn spend(&mut self, work: u64) -> Result<(), Error> {
        self.since_poll += work;
        if self.since_poll < POLL_INTERVAL { Ok(()) } else { self.settle() }
    }
}
