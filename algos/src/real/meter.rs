//! The bound on size and on total work that one request runs under.
//!
//! The digit limit alone would let a short text ask for a thousand values just below it. So work
//! is counted too, in units of about one product of two words, against a budget that grows with
//! the limit and comes to a few seconds by default.

use crate::limits::least_digits;
use crate::{Error, ErrorKind, Limits, Natural, Rational};
use alloc::format;

const BUDGET_PER_LIMB: u64 = 2048;
/// A low digit limit is about the size of results, and should not starve the work on them.
const LEAST_BUDGET: u64 = BUDGET_PER_LIMB << 20;
const POLL_INTERVAL: u64 = 1 << 20;
/// Far past any memory, and low enough that sums of a few sizes cannot overflow.
const MOST_BITS: u64 = 1 << 44;

#[derive(Debug)]
pub(crate) struct Meter<'a> {
    pub(crate) limits: &'a Limits,
    spent: u64,
    next_poll: u64,
}

impl<'a> Meter<'a> {
    pub(crate) fn new(limits: &'a Limits) -> Self {
        Self { limits, spent: 0, next_poll: POLL_INTERVAL }
    }

    /// No number within the digit limit has more bits.
    pub(crate) fn max_bits(&self) -> u64 {
        (self.limits.max_digits().saturating_mul(3322) / 1000 + 1).min(MOST_BITS)
    }

    pub(super) fn budget(&self) -> u64 {
        (self.max_bits() / 64 * BUDGET_PER_LIMB).max(LEAST_BUDGET)
    }

    pub(super) fn spent(&self) -> u64 {
        self.spent
    }

    /// Accounts for work that is about to be done.
    #[inline]
    pub(crate) fn charge(&mut self, work: u64) -> Result<(), Error> {
        let total = self.spent.saturating_add(work);
        if total < self.next_poll {
            self.spent = total;
            return Ok(());
        }
        self.settle(work)
    }

    #[cold]
    fn settle(&mut self, work: u64) -> Result<(), Error> {
        let budget = self.budget();
        if self.spent > budget || work / 128 > budget {
            let limit = self.limits.max_digits();
            let message = format!("this takes more work than the limit of {limit} digits allows");
            return Err(Error::new(ErrorKind::DigitLimit, message));
        }
        // One operation on numbers within the limit must not use everything up, however slow it is.
        self.spent += work.min(budget / 5 * 3);
        self.next_poll = if self.spent > budget { 0 } else { self.spent + POLL_INTERVAL };
        self.limits.poll()
    }

    /// Refuses `subject`, which is yet to be computed, if its binary logarithm is too large.
    pub(crate) fn foresee(&self, bits: f64, subject: &str) -> Result<(), Error> {
        let fits = bits <= (self.max_bits() + 1) as f64;
        if fits { Ok(()) } else { Err(self.limits.too_many_digits(subject)) }
    }

    /// Refuses a working precision that passes the digit limit by more than some guard bits.
    pub(super) fn check_precision(&self, bits: u64) -> Result<(), Error> {
        self.foresee(bits.saturating_sub(1024) as f64, "the working precision")
    }

    /// The same fraction, if it is within the digit limit.
    #[inline]
    pub(crate) fn checked_rational(
        &self,
        value: Rational,
        subject: &str,
    ) -> Result<Rational, Error> {
        let parts = [value.numerator().magnitude(), value.denominator()];
        self.check_parts(&parts[..2 - usize::from(value.is_integer())], subject)?;
        Ok(value)
    }

    /// Refuses `subject` if its parts have more digits in all than the limit.
    #[inline]
    pub(crate) fn check_parts(&self, parts: &[&Natural], subject: &str) -> Result<(), Error> {
        let least: u64 = parts.iter().map(|part| least_digits(part.bit_width())).sum();
        self.limits.check_digits(least, subject)?;
        if least + parts.len() as u64 <= self.limits.max_digits() {
            return Ok(());
        }
        let exact = parts.iter().map(|part| part.checked_ilog10().unwrap_or(0) + 1).sum();
        self.limits.check_digits(exact, subject)
    }
}

pub(crate) fn limbs(value: &Natural) -> u64 {
    value.limbs().len() as u64
}

/// The work of a product of numbers with so many limbs.
pub(crate) fn product_work(left: u64, right: u64) -> u64 {
    16 + (left + right) * left.min(right).clamp(1, 128)
}

/// The work of a gcd of numbers with so many limbs.
pub(crate) fn gcd_work(left: u64, right: u64) -> u64 {
    let shorter = left.min(right);
    2 * product_work(left, right) + shorter * (2 * shorter + 64).min(4096)
}
