//! Solves an n of any length without factoring it: through a root, a small divisor, or a rule.

use super::effort::{Effort, undecided};
use super::exhaustive::{self, by_rule};
use super::{Triple, remainder, scaled};
use crate::straus::generate::LARGEST_MODULUS;
use crate::{Error, ErrorKind, Limits, Natural};

/// Up to here the exhaustive search can factor what it meets.
const FACTORABLE_BITS: u64 = 100;
/// About how many numbers are factored to list the rules of one modulus.
const FACTORINGS_PER_MODULUS: u64 = 25;

pub(super) fn any(m: u64, n: &Natural, limits: &Limits) -> Result<Option<Triple>, Error> {
    match (through_root(m, n, limits), u128::try_from(n)) {
        (Err(error), Ok(double))
            if error.kind() == ErrorKind::OutOfRange && n.bit_width() <= FACTORABLE_BITS =>
        {
            exhaustive::any(m, double, &mut Effort::bounded(limits))
        }
        (outcome, _) => outcome.map(Some),
    }
}

/// Rules may never cover a square, so its root is solved instead.
fn through_root(m: u64, n: &Natural, limits: &Limits) -> Result<Triple, Error> {
    let effort = &mut Effort::bounded(limits);
    let mut root = n.clone();
    while root.bit_width() > 64 && root.is_square() {
        limits.poll()?;
        root = root.isqrt();
    }
    let terms = match u64::try_from(&root) {
        Ok(word) => exhaustive::any(m, word.into(), effort)?.ok_or_else(undecided)?,
        Err(_) => by_growing_modulus(m, &root, effort)?,
    };
    Ok(scaled(terms, &n.div_exact(&root)))
}

fn by_growing_modulus(m: u64, n: &Natural, effort: &mut Effort) -> Result<Triple, Error> {
    for k in 1..=LARGEST_MODULUS / m {
        effort.spend(n.limbs().len() as u64)?;
        effort.spend_on_factoring(FACTORINGS_PER_MODULUS, (m.ilog2() + 2 * k.ilog2()).into())?;
        if remainder(n, k) == 0
            && let Some(terms) = exhaustive::any(m, k.into(), effort)?
        {
            return Ok(scaled(terms, &(n / k)));
        }
        let mut moduli = [m * k - 1, m * k].into_iter().filter(|&modulus| modulus > 0);
        if let Some(terms) = moduli.find_map(|modulus| by_rule(m, n, modulus)) {
            return Ok(terms);
        }
    }
    Err(undecided())
}
