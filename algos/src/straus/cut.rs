//! How the range of a check falls into pieces.

use super::tuning;
use super::wheel::Wheel;
use super::{exceptions, require_numerator};
use crate::primes::factor_word;
use crate::{Error, Limits};
use alloc::format;
use core::ops::Range;

/// Keeps the number of pieces, and every product in the sieve, within its type.
const LARGEST_BOUND: u128 = 10u128.pow(27);
/// With this many members of a class, the sieve's inner and outer numbers stay within bounds.
pub(super) const MOST_TURNS: u64 = 1 << 36;
/// A slab shorter than this is not worth a piece of its own.
const SHORTEST_SLAB: u128 = 1 << 16;
/// A larger numerator stays out of the wheel: its rules are too rare to matter.
const LARGEST_NUMERATOR_IN_WHEEL: u64 = 10_000;

/// Which n belong to each piece of a [`Check`](super::Check). This meaning will not change.
///
/// Write n as t · `modulus` + r. Its slab is ⌊t / `turns`⌋. Its sector is the s with
/// ⌊s · `modulus` / `sectors`⌋ ≤ r < ⌊(s + 1) · `modulus` / `sectors`⌋. Its piece is
/// slab · `sectors` + s. To resume or share a check across releases, save these three numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Cut {
    /// The modulus of the wheel.
    pub modulus: u64,
    /// Into how many intervals its residues fall.
    pub sectors: u64,
    /// How many turns of the wheel make a slab.
    pub turns: u64,
}

impl Cut {
    /// A cut that was saved earlier. [`Check::new`](super::Check::new) validates it.
    pub fn new(modulus: u64, sectors: u64, turns: u64) -> Self {
        Self { modulus, sectors, turns }
    }

    /// The cut on which this release checks `numerator`/n up to `to` fastest.
    ///
    /// It is the same on every machine, and takes under a second to find for small numerators.
    ///
    /// # Errors
    ///
    /// If the numerator is 0, `to` lies outside 2 to 10^27, or a sample shows that the exceptions
    /// would pass the digit limit.
    pub fn choose(numerator: u64, to: u128, limits: &Limits) -> Result<Self, Error> {
        require_task(numerator, to)?;
        exceptions::foresee(numerator, to, limits)?;
        let wheel = best_wheel(numerator, to, limits)?;
        let sectors = (wheel.classes.len() as u64).clamp(1, tuning::MOST_SECTORS);
        let all_turns = to / u128::from(wheel.modulus) + 1;
        let for_threads =
            u128::from(tuning::FEWEST_PIECES / sectors).min(all_turns / SHORTEST_SLAB);
        let slabs = all_turns.div_ceil(MOST_TURNS.into()).max(for_threads);
        Ok(Self { modulus: wheel.modulus, sectors, turns: all_turns.div_ceil(slabs) as u64 })
    }

    pub(super) fn pieces(&self, to: u128) -> Result<u64, Error> {
        let is_sound =
            (1..=self.modulus).contains(&self.sectors) && (1..=MOST_TURNS).contains(&self.turns);
        let slabs = is_sound.then(|| to / self.slab_length() + 1);
        let pieces = slabs.and_then(|slabs| u64::try_from(slabs).ok()?.checked_mul(self.sectors));
        pieces.ok_or_else(|| Error::invalid(format!("{self:?} is no cut of this range")))
    }

    pub(super) fn piece(&self, index: u64, to: u128) -> Piece {
        let (slab, sector) = (u128::from(index / self.sectors), u128::from(index % self.sectors));
        let edge = |sector| (sector * u128::from(self.modulus) / u128::from(self.sectors)) as u64;
        let start = slab * self.slab_length();
        let end = (start + self.slab_length()).min(to + 1);
        Piece {
            modulus: self.modulus.into(),
            numbers: start.max(2).min(end)..end,
            residues: edge(sector)..edge(sector + 1),
        }
    }

    fn slab_length(&self) -> u128 {
        u128::from(self.modulus) * u128::from(self.turns)
    }
}

pub(super) fn require_task(numerator: u64, to: u128) -> Result<(), Error> {
    require_numerator(numerator)?;
    match to {
        ..2 => Err(Error::invalid("the check starts at 2, so its bound must be at least 2")),
        2..=LARGEST_BOUND => Ok(()),
        _ => Err(Error::out_of_range(format!(
            "the bound must be at most 10^{}",
            LARGEST_BOUND.ilog10()
        ))),
    }
}

/// The numerator comes first, because it divides the modulus of six kinds of rule out of seven.
fn best_wheel(numerator: u64, to: u128, limits: &Limits) -> Result<Wheel, Error> {
    let reach = tuning::wheel_reach(numerator);
    let base = if numerator <= LARGEST_NUMERATOR_IN_WHEEL { numerator } else { 1 };
    let wheel = Wheel::with_modulus(numerator, base, reach, base, limits)?;
    let mut wheel = wheel.expect("there are no more classes than residues");
    let room = tuning::wheel_room(to).max(base * 6);
    for power in 2..64 {
        let [(prime, exponent)] = factor_word(power)[..] else { continue };
        let is_due =
            wheel.modulus.is_multiple_of(power / prime) && !wheel.modulus.is_multiple_of(power);
        if !is_due || wheel.modulus * prime > room {
            continue;
        }
        let Some(grown) = wheel.grown(prime, tuning::MOST_CLASSES, limits)? else { break };
        let kept = grown.classes.len() as f64 / (wheel.classes.len() as u64 * prime).max(1) as f64;
        if exponent == 1 || kept <= tuning::REPEAT_GAIN {
            wheel = grown;
        }
    }
    Ok(wheel)
}

/// The numbers of an interval whose residues lie in another.
#[derive(Clone, Debug)]
pub(super) struct Piece {
    modulus: u128,
    numbers: Range<u128>,
    pub residues: Range<u64>,
}

impl Piece {
    /// How many of the piece's numbers have one of these residues.
    pub fn count(&self, residues: Range<u64>) -> u128 {
        let (low, high) = (u128::from(residues.start), u128::from(residues.end));
        let below = |n: u128| n / self.modulus * (high - low) + (n % self.modulus).clamp(low, high);
        below(self.numbers.end) - below(self.numbers.start)
    }

    /// The piece's numbers in one class.
    pub fn members(&self, class: u64) -> Progression {
        let start = self.numbers.start;
        let first =
            start + (u128::from(class) + self.modulus - start % self.modulus) % self.modulus;
        let length = self.count(class..class + 1) as u64;
        Progression { class, first, step: self.modulus as u64, length }
    }
}

/// The numbers `first + turn · step`, for each turn below `length`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Progression {
    pub class: u64,
    pub first: u128,
    pub step: u64,
    pub length: u64,
}

impl Progression {
    #[inline]
    pub fn member(&self, turn: u64) -> u128 {
        self.first + u128::from(turn) * u128::from(self.step)
    }
}
