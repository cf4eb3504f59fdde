//! Modular powers, against num-bigint.

use super::*;
use crate::limbs::testing::{
    Operands, SHAPES, around_thresholds, at_every_level, big, with_low_thresholds,
};

fn check(base: &[u64], exponent: &[u64], modulus: &[u64]) {
    let mut out = vec![7; modulus.len()];
    pow_mod(&mut out, base, exponent, modulus);
    let expected = big(base).modpow(&big(exponent), &big(modulus));
    assert_eq!(big(&out), expected, "{base:x?} ^ {exponent:x?} mod {modulus:x?}");
}

#[test]
fn odd_and_even_moduli() {
    with_low_thresholds(600, |operands| {
        let longest = [2, 6, 20][operands.below(3)];
        let [base_len, exponent_len, len] =
            [2 * longest, 5, longest].map(|bound| operands.below(bound));
        let (base, modulus) = (operands.any(base_len), operands.any(len + 1));
        check(&base, &operands.any(exponent_len + 1), &modulus);
        check(&base, &[1 + operands.below(300) as u64], &modulus);
    });
}

/// Each length has a kernel of its own, or fills its last vector differently.
#[test]
fn every_length_of_odd_modulus() {
    at_every_level(|_| {
        let mut operands = Operands(1);
        for len in 1..=110 {
            for shape in SHAPES {
                let mut modulus = operands.shaped(shape, len);
                modulus[0] |= 1;
                check(&operands.any(len), &[operands.limb() >> 40 | 1 << 24], &modulus);
                // The last reduction must turn the modulus itself into 0.
                check(&modulus, &[1 << 20], &modulus);
            }
        }
    });
}

#[test]
fn both_sides_of_every_threshold() {
    around_thresholds(crate::thresholds::modular::ALL, |operands, shape, len| {
        let mut modulus = operands.shaped(shape, len);
        modulus[0] |= 1;
        check(&operands.any(len), &[operands.limb() | 1 << 63], &modulus);
    });
}
