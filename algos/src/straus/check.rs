//! A check of every n up to a bound, as pieces whose tallies add up.

use super::audit::Audit;
use super::book::Book;
use super::cut::{Cut, require_task};
use super::sieve::Sieve;
use super::tally::Tally;
use super::tuning::{self, Depth};
use super::wheel::{Wheel, divisors_up_to};
use super::{LAST_SMALL_PRIME, exceptions, fault, squares_always_survive};
use crate::primes::{factor_word, is_prime};
use crate::{Error, Limits};
use ahmes_bignum::CpuLevel;
use alloc::{format, vec::Vec};
use core::fmt;

/// Bounds the memory that a saved cut can ask for. It may never be lowered.
const MOST_SAVED_CLASSES: u64 = 1 << 22;

/// Finds every n from 2 to a bound for which m/n is no sum of three unit fractions.
///
/// Terms may repeat, as in the conjecture. Run each piece once, in any order and on any thread,
/// add up the tallies, and give the sum to [`exceptions`](Self::exceptions). The
/// [module](super) has an example.
#[derive(Clone)]
pub struct Check {
    numerator: u64,
    to: u128,
    cut: Cut,
    pieces: u64,
    pub(super) wheel: Wheel,
    pub(super) book: Book,
}

impl Check {
    /// Generates and verifies the rules, in milliseconds for small bounds and seconds for large.
    ///
    /// # Errors
    ///
    /// If the numerator is 0, `to` lies outside 2 to 10^27, or the cut is none that
    /// [`Cut::choose`] could give.
    pub fn new(numerator: u64, to: u128, cut: Cut, limits: &Limits) -> Result<Self, Error> {
        require_task(numerator, to)?;
        let pieces = cut.pieces(to)?;
        let reach = tuning::wheel_reach(numerator);
        let wheel = Wheel::with_modulus(numerator, cut.modulus, reach, MOST_SAVED_CLASSES, limits)?;
        let wheel = wheel.ok_or_else(|| Error::out_of_range("the wheel has too many classes"))?;
        let candidates = to / u128::from(cut.modulus) * wheel.classes.len() as u128;
        let Depth { reach, last_prime } = Depth::new(numerator, candidates);
        let has_mask = |&prime: &u64| is_prime(prime) && !cut.modulus.is_multiple_of(prime);
        let primes: Vec<_> = (2..=last_prime).filter(has_mask).collect();
        let divisors = divisors_up_to(cut.modulus, reach);
        let book = Book::new(numerator, &primes, 1, &divisors, &wheel.classes, limits)?;
        Ok(Self { numerator, to, cut, pieces, wheel, book })
    }

    /// How many pieces there are. Their costs vary, but follow no trend.
    pub fn pieces(&self) -> u64 {
        self.pieces
    }

    /// Settles the numbers of one piece. For 4 and 5 that takes some milliseconds on average.
    ///
    /// # Errors
    ///
    /// If there is no such piece, the watcher stops the work, the exceptions pass the digit limit,
    /// or a self-check fails.
    pub fn run(&self, piece: u64, limits: &Limits) -> Result<Tally, Error> {
        if piece >= self.pieces {
            return Err(Error::invalid(format!("the pieces are numbered below {}", self.pieces)));
        }
        self.run_on(piece, &mut Sieve::new(self.numerator, &self.book, CpuLevel::current(), limits))
    }

    pub(super) fn run_on(&self, index: u64, sieve: &mut Sieve) -> Result<Tally, Error> {
        let piece = self.cut.piece(index, self.to);
        let mut audit = Audit::new(self.numerator, index);
        let mut tally =
            Tally { audited: audit.retrace_wheel(&self.wheel, &piece)?, ..Tally::default() };
        let position = |residue| self.wheel.classes.partition_point(|&class| class < residue);
        let mut gap_start = piece.residues.start;
        for &class in &self.wheel.classes[position(gap_start)..position(piece.residues.end)] {
            tally.wheel += piece.count(gap_start..class);
            tally.absorb(sieve.settle(piece.members(class), &mut audit)?);
            gap_start = class + 1;
        }
        tally.wheel += piece.count(gap_start..piece.residues.end);
        Ok(tally)
    }

    /// Every exception, prime or composite, in ascending order, from the tally of all the pieces.
    ///
    /// The time is that of solving the products of exceptions, and is nil when there are none.
    ///
    /// # Errors
    ///
    /// If the tally does not add up to exactly the range, as when a piece was dropped or repeated;
    /// if the list passes the digit limit; or if the watcher stops the work.
    pub fn exceptions(&self, tally: &Tally, limits: &Limits) -> Result<Vec<u128>, Error> {
        let (settled, size) = (tally.settled(), self.to - 1);
        if settled != size {
            return Err(fault(format!("the stages settled {settled} numbers, out of {size}")));
        }
        let mut set_aside: Vec<_> = (2..=LAST_SMALL_PRIME).filter(|&n| is_prime(n)).collect();
        let wheel_primes = factor_word(self.cut.modulus).into_iter().map(|(prime, _)| prime);
        set_aside.extend(wheel_primes.filter(|&prime| prime > LAST_SMALL_PRIME));

        // Every square must come through, so their number tests the sieve from end to end.
        if squares_always_survive(self.numerator) {
            let (found, due) =
                (tally.squares, count_coprime(self.to.isqrt() as u64, &set_aside) - 1);
            if found != due.into() {
                return Err(fault(format!("the sieve met {found} squares, out of {due}")));
            }
        }
        exceptions::complete(self.numerator, self.to, &set_aside, &tally.unsolvable_primes, limits)
    }
}

/// How many numbers from 1 to `bound` have none of these prime factors, by Legendre's formula.
fn count_coprime(bound: u64, primes: &[u64]) -> u64 {
    match primes {
        [rest @ .., last] if bound > 0 => {
            count_coprime(bound, rest) - count_coprime(bound / last, rest)
        }
        _ => bound,
    }
}

impl fmt::Debug for Check {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { numerator, to, cut, .. } = self;
        let mut check = formatter.debug_struct("Check");
        check
            .field("numerator", numerator)
            .field("to", to)
            .field("cut", cut)
            .finish_non_exhaustive()
    }
}
