//! The Erdős–Straus problem: m/n as a sum of three unit fractions.
//!
//! Erdős and Straus conjectured that 4/n always is one, and Sierpiński that 5/n is. [`solve`]
//! finds the three terms for one n. [`Check`] settles every n up to a bound, in pieces that may
//! run on any number of threads or machines. [`classes`] lists the hard residue classes.
//!
//! ```
//! use ahmes_algos::straus::{Check, Cut, Tally};
//! use ahmes_algos::Limits;
//!
//! let limits = Limits::default();
//! let check = Check::new(8, 1_000_000, Cut::choose(8, 1_000_000, &limits)?, &limits)?;
//! let mut tally = Tally::default();
//! for piece in 0..check.pieces() {
//!     tally.absorb(check.run(piece, &limits)?);
//! }
//! assert_eq!(check.exceptions(&tally, &limits)?, [2, 3, 11, 17, 131, 241]);
//! # Ok::<(), ahmes_algos::Error>(())
//! ```

mod audit;
mod book;
mod check;
mod cut;
mod exceptions;
mod generate;
mod grid;
mod layout;
mod mask;
mod modular;
mod rule;
mod sieve;
mod solver;
mod tally;
#[cfg(test)]
mod tests;
mod tuning;
mod wheel;

pub use check::Check;
pub use cut::Cut;
pub use solver::solve;
pub use tally::Tally;
pub use wheel::classes;

use crate::{Error, ErrorKind};
use alloc::format;
use core::fmt::Display;

/// The sieve sets aside the multiples of the primes up to this one, and of the wheel's.
///
/// It is no matter of tuning: the count of squares in a saved [`Tally`] depends on it.
const LAST_SMALL_PRIME: u64 = 61;

fn require_numerator(numerator: u64) -> Result<(), Error> {
    if numerator == 0 { Err(Error::invalid("the numerator must be at least 1")) } else { Ok(()) }
}

/// Whether it is a theorem that no rule covers a square (Schinzel; Yamamoto for 4).
fn squares_always_survive(numerator: u64) -> bool {
    numerator.is_multiple_of(4)
}

fn fault(finding: impl Display) -> Error {
    Error::new(
        ErrorKind::SelfCheck,
        format!("a self-check failed, so there is no result: {finding}"),
    )
}
