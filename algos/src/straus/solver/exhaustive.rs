//! Searches that miss no solution, for an n that can be factored.

use super::effort::Effort;
use super::pair::two_terms;
use super::{Triple, scaled};
use crate::euclid::inverse_word;
use crate::straus::generate::{LARGEST_MODULUS, for_each_rule};
use crate::straus::modular::{divisors_from, negated};
use crate::{Error, Natural};

type Found = Result<Option<Triple>, Error>;

pub(super) fn any(m: u64, n: u128, effort: &mut Effort) -> Found {
    let primes = effort.primes_of(&n.into())?;
    for &divisor in &primes {
        if let Some(terms) = prime(m, divisor, effort)? {
            return Ok(Some(scaled(terms, &(n / divisor).into())));
        }
    }
    if primes == [n] { Ok(None) } else { by_first_term(m, n, &primes, effort) }
}

/// The least denominator lies above n/m, and is at most 3n/m.
fn first_terms(m: u64, n: u128) -> impl Iterator<Item = u128> {
    n / u128::from(m) + 1..=3 * n / u128::from(m)
}

/// Tries every least denominator. `primes` are those of `n`.
pub(super) fn by_first_term(m: u64, n: u128, primes: &[u128], effort: &mut Effort) -> Found {
    for x in first_terms(m, n) {
        if let Some(terms) = with_term(m, n, primes, x.into(), effort)? {
            return Ok(Some(terms));
        }
    }
    Ok(None)
}

/// A solution that holds 1/x, for an x above n/m.
fn with_term(m: u64, n: u128, primes: &[u128], x: Natural, effort: &mut Effort) -> Found {
    let primes = effort.primes_of(&x)?.into_iter().chain(primes.iter().copied());
    let rest = two_terms(&(&x * m - n), &(&x * n), primes, effort)?;
    Ok(rest.map(|[y, z]| [x, y, z]))
}

/// Decides a prime in about n^(2/3)/m steps, after Elsholtz and Tao.
///
/// Every solution has one of the two forms, with A ≤ B. The loop finds those of form I with
/// E ≤ X, and those of form II with E ≤ X or F ≤ X, for a growing X. What is left is so small in
/// its other parameters that it can be listed.
pub(super) fn prime(m: u64, n: u128, effort: &mut Effort) -> Found {
    let Some(inverse) = inverse_word((n % u128::from(m)) as u64, m) else {
        return by_first_term(m, n, &[n], effort);
    };
    // nE + 1 is a multiple of m.
    let mut e = Natural::from(negated(inverse + 1, m) + 1);
    for (step, x) in (1..).zip(first_terms(m, n)) {
        if let Some(terms) = with_term(m, n, &[n], x.into(), effort)? {
            return Ok(Some(terms));
        }
        let abd = (&e * n + 1u8) / m;
        if let Some([y, z]) = two_terms(&e, &abd, effort.primes_of(&abd)?.into_iter(), effort)? {
            return Ok(Some([abd * n, y, z]));
        }
        e += m;

        // In form II, EF = mA²D + 1 and mACD ≤ 2n + 2. So if E and F exceed X, mC²D ≤ ratio².
        let ratio = (2 * n + 2) / (u128::from(m) * step) + 1;
        let most_ccd = ratio.saturating_mul(ratio) / u128::from(m);
        if most_ccd <= step / 8 {
            // In form I, n + E = mABD ≥ mACDE/2. So if E exceeds X, mACD - 1 ≤ ratio.
            return match with_small_acd(m, n, ratio, effort)? {
                None => with_small_ccd(m, n, most_ccd, effort),
                found => Ok(found),
            };
        }
    }
    Ok(None)
}

/// Form I, by the rules whose modulus is one below a multiple of m.
fn with_small_acd(m: u64, n: u128, largest_modulus: u128, effort: &mut Effort) -> Found {
    let whole = Natural::from(n);
    let moduli = (1..).map(|acd| acd * u128::from(m) - 1).filter(|&modulus| modulus > 0);
    for modulus in moduli.take_while(|&modulus| modulus <= largest_modulus) {
        let modulus = u64::try_from(modulus).ok().filter(|&modulus| modulus <= LARGEST_MODULUS);
        let modulus = modulus.ok_or_else(super::effort::undecided)?;
        effort.spend_on_factoring(1, modulus.ilog2().into())?;
        if let Some(terms) = by_rule(m, &whole, modulus) {
            return Ok(Some(terms));
        }
    }
    Ok(None)
}

/// The solution that a rule of this modulus gives, if one covers `n`.
pub(super) fn by_rule(m: u64, n: &Natural, modulus: u64) -> Option<Triple> {
    let (residue, mut found) = (super::remainder(n, modulus), None);
    for_each_rule(m, modulus, |rule| {
        if rule.residue == residue && found.is_none() {
            found = rule.denominators(m, n);
        }
    });
    found
}

/// Form II: F divides n² + mC²D, and n + F is mCD times A or B.
fn with_small_ccd(m: u64, n: u128, most_ccd: u128, effort: &mut Effort) -> Found {
    let square = Natural::from(n).pow(2);
    for c in 1..=most_ccd.isqrt() {
        for d in 1..=most_ccd / (c * c) {
            let mcd = Natural::from(c * d) * m;
            for f in divisors_from(&effort.factor(&(&mcd * c + &square))?) {
                let mx = Natural::from(f) + n;
                if f <= n + 2
                    && mx.is_multiple_of(&mcd)
                    && let Some(terms) = with_term(m, n, &[n], mx / m, effort)?
                {
                    return Ok(Some(terms));
                }
            }
        }
    }
    Ok(None)
}
