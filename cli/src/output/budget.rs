//! The digit limit, for a result that a command gathers from a stream.

use crate::failure::Failure;
use ahmes_algos::{Limits, Natural};

pub struct DigitBudget {
    subject: &'static str,
    limit: u64,
    spent: u64,
}

impl DigitBudget {
    pub fn new(subject: &'static str, limits: &Limits) -> Self {
        Self { subject, limit: limits.max_digits(), spent: 0 }
    }

    pub fn spend<'a>(
        &mut self,
        numbers: impl IntoIterator<Item = &'a Natural>,
    ) -> Result<(), Failure> {
        // Never an overestimate, and it spares an exact count's power of ten.
        let digits = |number: &Natural| number.bit_width().saturating_sub(1) * 30_102 / 100_000 + 1;
        self.spend_digits(numbers.into_iter().map(digits).sum())
    }

    pub fn spend_digits(&mut self, digits: u64) -> Result<(), Failure> {
        self.spent = self.spent.saturating_add(digits);
        if self.spent <= self.limit {
            Ok(())
        } else {
            Err(Failure::digits(self.subject, self.limit))
        }
    }
}
