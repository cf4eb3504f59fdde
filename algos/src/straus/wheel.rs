//! The wheel: the classes modulo G that are coprime to G and that no rule covers.
//!
//! It grows one prime factor at a time. Each class is lifted to the larger modulus, and the
//! rules whose modulus holds the new factor remove some of the lifts.

use super::book::Book;
use super::modular::divisors;
use super::rule::Rule;
use super::{require_numerator, squares_always_survive};
use crate::primes::factor_word;
use crate::{Error, Limits};
use alloc::{format, vec, vec::Vec};
use core::iter::repeat_n;

const LARGEST_WHEEL: u64 = 1_000_000_000_000;
/// Lifting takes time and memory in proportion to the prime.
const LARGEST_PRIME: u64 = 100_000_000;

/// The residues coprime to `modulus` that no rule with a modulus dividing it covers, ascending.
///
/// For n in any other class coprime to the modulus, a polynomial identity writes `numerator`/n as
/// three unit fractions. The time grows with the result's length and the modulus' divisors.
///
/// ```
/// use ahmes_algos::{Limits, straus};
///
/// assert_eq!(straus::classes(4, 840, &Limits::default())?, [1, 121, 169, 289, 361, 529]);
/// # Ok::<(), ahmes_algos::Error>(())
/// ```
///
/// # Errors
///
/// If an argument is 0, the modulus is above 10^12 or has a prime factor above 10^8, or the list
/// is foreseen to pass the digit limit.
pub fn classes(numerator: u64, modulus: u64, limits: &Limits) -> Result<Vec<u64>, Error> {
    require_numerator(numerator)?;
    let digits = |class: &u64| u64::from(class.checked_ilog10().unwrap_or(0) + 1);
    // Nearly all classes have as many digits as the modulus, or one less.
    let most_classes = limits.max_digits() / (digits(&modulus).saturating_sub(2)).max(1) + 1;
    let wheel = Wheel::with_modulus(numerator, modulus, u64::MAX, most_classes, limits)?;
    let subject = "the list of classes";
    let classes = wheel.ok_or_else(|| limits.too_many_digits(subject))?.classes;
    limits.check_digits(classes.iter().map(digits).sum(), subject)?;
    Ok(classes)
}

#[derive(Clone, Debug)]
pub(super) struct Wheel {
    numerator: u64,
    /// Rules are used while their modulus is at most this times the power of the new prime.
    reach: u64,
    pub modulus: u64,
    /// Ascending.
    pub classes: Vec<u64>,
    pub levels: Vec<Level>,
}

/// The rules that came with one prime factor.
#[derive(Clone, Debug)]
pub(super) struct Level {
    prime: u64,
    pub book: Book,
}

impl Wheel {
    /// The wheel of modulus 1, which is empty for the numerators 1 and 2.
    fn trivial(numerator: u64, reach: u64, limits: &Limits) -> Result<Self, Error> {
        let whole = Self { numerator, reach, modulus: 1, classes: vec![0], levels: Vec::new() };
        Ok(whole.grown(1, 1, limits)?.expect("one class has one lift"))
    }

    /// `None` if it has more than `most_classes`.
    pub fn with_modulus(
        numerator: u64,
        modulus: u64,
        reach: u64,
        most_classes: u64,
        limits: &Limits,
    ) -> Result<Option<Self>, Error> {
        if modulus == 0 {
            return Err(Error::invalid("the modulus must be at least 1"));
        }
        let factors = factor_word(modulus);
        if modulus > LARGEST_WHEEL || factors.iter().any(|&(prime, _)| prime > LARGEST_PRIME) {
            return Err(Error::out_of_range(format!(
                "the modulus must be at most 10^{}, with no prime factor above 10^{}",
                LARGEST_WHEEL.ilog10(),
                LARGEST_PRIME.ilog10()
            )));
        }
        if squares_always_survive(numerator) && coprime_squares(&factors) > most_classes {
            return Ok(None);
        }
        let mut wheel = Self::trivial(numerator, reach, limits)?;
        for prime in factors.iter().flat_map(|&(prime, power)| repeat_n(prime, power as usize)) {
            let Some(grown) = wheel.grown(prime, most_classes, limits)? else { return Ok(None) };
            wheel = grown;
        }
        Ok(Some(wheel))
    }

    /// The wheel with one more prime factor, or `None` if it has more than `most_classes`.
    pub fn grown(
        &self,
        prime: u64,
        most_classes: u64,
        limits: &Limits,
    ) -> Result<Option<Self>, Error> {
        let (mut unit, mut rest) = (1, self.modulus);
        while prime > 1 && rest.is_multiple_of(prime) {
            (unit, rest) = (unit * prime, rest / prime);
        }
        let cofactors = divisors_up_to(rest, self.reach).into_iter().map(|part| part * unit);
        let cofactors: Vec<_> = cofactors.collect();
        let book = Book::new(self.numerator, &[prime], unit, &cofactors, &self.classes, limits)?;
        let (mut classes, mut cleared) = (Vec::new(), book.blank());
        for &class in &self.classes {
            limits.poll()?;
            book.paint(class, &mut cleared);
            let lifts = (0..prime).map(|turn| class + turn * self.modulus);
            let is_coprime = |lift: &u64| prime == 1 || !lift.is_multiple_of(prime);
            let open =
                lifts.filter(is_coprime).filter(|lift| !cleared[(lift / unit % prime) as usize]);
            let room = most_classes.saturating_add(1) - classes.len() as u64;
            classes.extend(open.take(usize::try_from(room).unwrap_or(usize::MAX)));
            if classes.len() as u64 > most_classes {
                return Ok(None);
            }
        }
        classes.sort_unstable();
        let levels = self.levels.iter().cloned().chain([Level { prime, book }]).collect();
        Ok(Some(Self { modulus: self.modulus * prime, classes, levels, ..*self }))
    }

    /// A rule that removed the class of `n`.
    pub fn rule_for(&self, n: u128) -> Option<&Rule> {
        let class = (n % u128::from(self.modulus)) as u64;
        self.levels.iter().find_map(|level| level.book.rule_for(n, class, level.prime))
    }
}

/// How many residues are squares and coprime to the modulus with these prime powers.
fn coprime_squares(factors: &[(u64, u32)]) -> u64 {
    let local = |&(prime, exponent): &(u64, u32)| match prime {
        2 => 1 << exponent.saturating_sub(3),
        _ => prime.pow(exponent - 1) * (prime / 2),
    };
    factors.iter().map(local).product()
}

/// In ascending order.
pub(super) fn divisors_up_to(n: u64, bound: u64) -> Vec<u64> {
    let mut divisors = divisors(n);
    divisors.retain(|&divisor| divisor <= bound);
    divisors.sort_unstable();
    divisors
}
