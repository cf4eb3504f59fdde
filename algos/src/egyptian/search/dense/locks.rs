//! The condition that each prime sets on a choice of denominators.
//!
//! Let M be the highest power of a prime in any candidate. M times a sum of unit fractions has a
//! residue modulo M, to which only the multiples of the prime contribute. A remainder is an
//! integer exactly when that residue is zero for every prime.

use crate::euclid::inverse_word;
use crate::primes::{self, factor_word};
use crate::{Natural, Rational};
use alloc::{vec, vec::Vec};

/// Beyond this many multiples of a prime, each of them is all but sure to be of use.
const MOST_TO_WEED: usize = 48;

/// One prime, and what the candidates can do about it.
#[derive(Clone, Debug)]
pub struct Lock {
    pub modulus: u32,
    /// The residue of the value.
    pub target: u32,
    /// The position of each multiple among the candidates, ascending, with its residue.
    pub keys: Vec<(u32, u32)>,
    /// For each residue, one more than the last position from which the candidates still make it.
    pub deadlines: Vec<u32>,
}

impl Lock {
    /// One for each prime in a candidate, or `None` if they cannot make the value's residues.
    pub fn all(candidates: &[u32], value: &Rational, repeats: bool) -> Option<Vec<Self>> {
        let mut multiples: Vec<(u32, u32, u32)> = Vec::new();
        for (position, &candidate) in (0..).zip(candidates) {
            let factors = factor_word(candidate.into());
            multiples.extend(
                factors
                    .iter()
                    .map(|&(prime, times)| (prime as u32, position, (prime as u32).pow(times))),
            );
        }
        multiples.sort_unstable();

        let mut uncovered = value.denominator().clone();
        let mut locks = Vec::new();
        for group in multiples.chunk_by(|a, b| a.0 == b.0) {
            let (prime, modulus) = (group[0].0, group.iter().map(|multiple| multiple.2).max()?);
            // The residue of modulus/(power · cofactor).
            let share = |power: u32, cofactor: u64| {
                let inverse = inverse_word(cofactor % u64::from(modulus), modulus.into());
                inverse.expect("coprime to the prime") as u32 * (modulus / power) % modulus
            };
            let times = primes::remove_powers(&mut uncovered, &prime.into());
            let power = prime.checked_pow(times).filter(|&power| power <= modulus)?;
            let residue = |number: &Natural| {
                u32::try_from(&(number % u64::from(modulus))).expect("below the modulus")
            };
            let cofactor = residue(&(value.denominator() / u64::from(power)));
            let target =
                residue(value.numerator().magnitude()) * share(power, cofactor.into()) % modulus;
            let key = |&(_, position, power): &(u32, u32, u32)| {
                (position, share(power, (candidates[position as usize] / power).into()))
            };
            let keys: Vec<_> = group.iter().map(key).collect();
            let deadlines = deadlines(&keys, modulus, repeats);
            if deadlines[target as usize] == 0 {
                return None;
            }
            locks.push(Self { modulus, target, keys, deadlines });
        }
        uncovered.is_one().then_some(locks)
    }

    /// The positions of multiples that are in no set which makes the target.
    pub fn useless(&self, repeats: bool) -> Vec<u32> {
        if repeats || self.keys.len() > MOST_TO_WEED {
            return Vec::new();
        }
        let mut is_open = vec![false; self.modulus as usize];
        is_open[self.target as usize] = true;
        let (mut open, mut useless) = (vec![self.target], Vec::new());
        for &(position, key) in &self.keys {
            let mut is_used = false;
            for index in 0..open.len() {
                let after = subtract(open[index], key, self.modulus);
                if self.deadlines[after as usize] > position + 1 {
                    is_used = true;
                    if !core::mem::replace(&mut is_open[after as usize], true) {
                        open.push(after);
                    }
                }
            }
            if !is_used {
                useless.push(position);
            }
        }
        useless
    }
}

fn deadlines(keys: &[(u32, u32)], modulus: u32, repeats: bool) -> Vec<u32> {
    let mut deadlines = vec![0; modulus as usize];
    deadlines[0] = u32::MAX;
    let mut reached = vec![0];
    for &(position, key) in keys.iter().rev() {
        let (mut index, before) = (0, reached.len());
        while index < if repeats { reached.len() } else { before }
            && reached.len() < deadlines.len()
        {
            let sum = subtract(reached[index], modulus - key, modulus);
            if deadlines[sum as usize] == 0 {
                deadlines[sum as usize] = position + 1;
                reached.push(sum);
            }
            index += 1;
        }
    }
    deadlines
}

#[inline]
pub fn subtract(residue: u32, key: u32, modulus: u32) -> u32 {
    let difference = residue.wrapping_sub(key);
    difference.min(difference.wrapping_add(modulus))
}
