//! [`Quotients`].

use core::fmt;
use core::iter::FusedIterator;
use core::mem;

use super::Natural;
use super::div::div_rem_small;
use crate::limbs::gcd::{Multiple, Side, StepStream};

/// The quotients of Euclid's algorithm on two numbers: the continued fraction of their ratio.
///
/// The first quotient is 0 if the numerator is the smaller, and the last is at least 2 unless it
/// is the only one. A denominator of 0 gives none. They are computed in growing batches: the first
/// few cost O(n), and all of them together as much as one [`gcd`](Natural::gcd).
///
/// ```
/// use ahmes_bignum::{Natural, Quotients};
///
/// let quotients: Vec<_> = Quotients::new(Natural::from(415u64), Natural::from(93u64)).collect();
/// assert_eq!(quotients, [4u64, 2, 6, 7].map(Natural::from));
/// ```
#[derive(Clone)]
pub struct Quotients(State);

#[derive(Clone)]
enum State {
    Small {
        numerator: u128,
        denominator: u128,
    },
    /// A quotient is the sum of a run of steps on one side; `run` is the sum so far.
    Large {
        steps: StepStream,
        side: Side,
        run: Natural,
    },
}

impl Quotients {
    /// Starts on `numerator / denominator`, which need not be in lowest terms. O(n).
    pub fn new(numerator: Natural, denominator: Natural) -> Self {
        Self(match (numerator.to_u128(), denominator.to_u128()) {
            (Some(numerator), Some(denominator)) => State::Small { numerator, denominator },
            (Some(0), None) => State::Small { numerator: 0, denominator: 1 },
            (None, Some(0)) => State::Small { numerator: 1, denominator: 0 },
            _ => {
                let steps = StepStream::new(numerator.into_vec(), denominator.into_vec());
                State::Large { steps, side: Side::A, run: Natural::ZERO }
            }
        })
    }
}

impl Iterator for Quotients {
    type Item = Natural;

    #[inline]
    fn next(&mut self) -> Option<Natural> {
        match &mut self.0 {
            State::Small { denominator: 0, .. } => None,
            State::Small { numerator, denominator } => {
                let (quotient, remainder) = div_rem_small(*numerator, *denominator);
                (*numerator, *denominator) = (*denominator, remainder);
                Some(Natural::from_u128(quotient))
            }
            State::Large { steps, side, run } => {
                for (next_side, multiple) in steps {
                    let multiple = match multiple {
                        Multiple::Word(word) => Natural::from_u64(word),
                        Multiple::Long(limbs) => Natural::from_vec(limbs),
                    };
                    if mem::replace(side, next_side) != next_side {
                        return Some(mem::replace(run, multiple));
                    }
                    *run += multiple;
                }
                // The steps end with two equal numbers, one subtraction short of a remainder of 0.
                let last = mem::take(run) + Natural::ONE;
                self.0 = State::Small { numerator: 1, denominator: 0 };
                Some(last)
            }
        }
    }
}

impl FusedIterator for Quotients {}

impl fmt::Debug for Quotients {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Quotients").finish_non_exhaustive()
    }
}
