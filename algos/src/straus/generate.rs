//! Lists the rules that have a given modulus, of all seven kinds.
//!
//! Only classes coprime to their modulus are listed. Nothing here is trusted: a rule is verified
//! before it clears anything.

use super::modular::{CoprimePair, divisors, divisors_from, negated, product_mod, square_roots};
use super::rule::{Kind, Rule};
use crate::euclid::gcd_word;
use crate::primes::{factor_double_word, factor_word};

/// Sums of two residues must fit in a word.
pub(super) const LARGEST_MODULUS: u64 = 1 << 62;

pub(super) fn for_each_rule(numerator: u64, modulus: u64, mut visit: impl FnMut(Rule)) {
    let mut emit = |kind, fixed, residue| visit(Rule { kind, fixed, modulus, residue });
    if (modulus + 1).is_multiple_of(numerator) {
        one_below_a_multiple(numerator, modulus, &mut emit);
    }
    if modulus.is_multiple_of(numerator) {
        let parts = divisors(modulus / numerator);
        two_way_splits(numerator, modulus, &parts, &mut emit);
        three_way_splits(numerator, modulus, &parts, &mut emit);
    }
}

trait Emit: FnMut(Kind, (u64, u64, u128), u64) {}
impl<F: FnMut(Kind, (u64, u64, u128), u64)> Emit for F {}

/// The modulus is mBCD - 1.
fn one_below_a_multiple(m: u64, modulus: u64, emit: &mut impl Emit) {
    let product = (modulus + 1) / m;
    let parts = divisors(product);
    for &b in &parts {
        let cd = product / b;
        // The class depends on B/C alone.
        for &c in parts.iter().filter(|&&c| cd.is_multiple_of(c) && gcd_word(b, c) == 1) {
            let d = cd / c;
            let residue = negated(product_mod(m * b * d, b, modulus), modulus);
            emit(Kind::FirstBcd, (b, c, d.into()), residue);
        }
    }
}

/// The modulus is mAB or mBD.
fn two_way_splits(m: u64, modulus: u64, parts: &[u64], emit: &mut impl Emit) {
    for &x in parts {
        let y = modulus / m / x;
        if x <= y && gcd_word(x, y) == 1 {
            for e in divisors(x + y) {
                if let Some(pair) = CoprimePair::new(e, modulus) {
                    emit(Kind::FirstAbe, (x, y, e.into()), negated(e, modulus));
                    emit(Kind::SecondAbe, (x, y, e.into()), negated(pair.inverse, modulus));
                }
            }
        }
        for f in divisors_from(&factor_double_word(u128::from(modulus) * u128::from(x) + 1)) {
            emit(Kind::SecondBdf, (x, y, f), negated((f % u128::from(modulus)) as u64, modulus));
        }
    }
}

/// The modulus is mBD · E, mBC · F or mCD · F, with the last factor coprime to the rest.
fn three_way_splits(m: u64, modulus: u64, parts: &[u64], emit: &mut impl Emit) {
    for &z in parts {
        let mxy = modulus / z;
        let Some(pair) = CoprimePair::new(mxy, z) else { continue };
        let (xy, minus_z, factors) = (mxy / m, negated(z, mxy), factor_word(z));
        for &x in parts.iter().filter(|&&x| xy.is_multiple_of(x)) {
            let y = xy / x;
            let fixed = (x, y, z.into());
            let mxxy = product_mod(mxy, x, z);
            emit(Kind::FirstBde, fixed, pair.join(minus_z, negated(mxxy, z)));
            let y_over_x = product_mod(product_mod(m * y, y, z), pair.inverse, z);
            emit(Kind::SecondBcf, fixed, pair.join(minus_z, negated(y_over_x, z)));
            for root in square_roots(negated(mxxy, z), &factors) {
                emit(Kind::SecondCdf, fixed, pair.join(minus_z, root));
            }
        }
    }
}
