//! Everything that follows Euclid's steps, against textbook loops on num-bigint.

use core::mem::swap;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

use super::*;
use crate::limbs::testing::{Operands, around_thresholds, big, with_low_thresholds};

/// The quotients, the gcd and the cofactor of `a`.
fn textbook_euclid(mut a: BigUint, mut b: BigUint) -> (Vec<BigUint>, BigUint, BigInt) {
    let (mut quotients, mut x, mut next) = (Vec::new(), BigInt::from(1), BigInt::ZERO);
    while b != BigUint::ZERO {
        let (quotient, remainder) = a.div_rem(&b);
        x -= &next * BigInt::from(quotient.clone());
        swap(&mut x, &mut next);
        (a, b) = (b, remainder);
        quotients.push(quotient);
    }
    (quotients, a, x)
}

fn textbook_jacobi(mut a: BigUint, mut n: BigUint) -> i8 {
    let mut sign = 1;
    a %= &n;
    while let Some(twos) = a.trailing_zeros() {
        a >>= twos;
        if (twos % 2 == 1 && n.bit(1) != n.bit(2)) != (a.bit(1) && n.bit(1)) {
            sign = -sign;
        }
        swap(&mut a, &mut n);
        a %= &n;
    }
    if n.bits() == 1 { sign } else { 0 }
}

fn streamed_quotients(a: &[u64], b: &[u64]) -> Vec<BigUint> {
    let (mut quotients, mut last_side) = (vec![BigUint::ZERO], Side::A);
    for (side, multiple) in StepStream::new(a.to_vec(), b.to_vec()) {
        if core::mem::replace(&mut last_side, side) != side {
            quotients.push(BigUint::ZERO);
        }
        *quotients.last_mut().unwrap() += match multiple {
            Multiple::Word(word) => word.into(),
            Multiple::Long(limbs) => big(&limbs),
        };
    }
    *quotients.last_mut().unwrap() += 1u8;
    quotients
}

fn check(a: &[u64], b: &[u64]) {
    let (quotients, expected, x) = textbook_euclid(big(a), big(b));
    assert_eq!(gcd(a, b, big), expected, "{a:x?} {b:x?}");
    assert_eq!(streamed_quotients(a, b), quotients, "{a:x?} {b:x?}");
    let Cofactor { gcd, magnitude, negative } = cofactor(a, b);
    let sign = if negative { -1 } else { 1 };
    assert_eq!((big(&gcd), BigInt::from(big(&magnitude)) * sign), (expected, x), "{a:x?} {b:x?}");
    if b[0] % 2 == 1 {
        assert_eq!(jacobi(a, b), textbook_jacobi(big(a), big(b)), "{a:x?} {b:x?}");
    }
}

/// A pair of at least `len` limbs with runs of ones, and quotients of every size, in its expansion.
fn pair_from_quotients(operands: &mut Operands, len: usize) -> [Vec<u64>; 2] {
    let gcd_len = 1 + operands.below(len);
    let gcd = if operands.below(2) == 0 { vec![1] } else { operands.any(gcd_len) };
    let (mut a, mut b) = (big(&gcd), BigUint::ZERO);
    let rarity = 1 << operands.below(10);
    while b.bits() == 0 || a.bits() < 64 * len as u64 {
        let long_len = 1 + operands.below(len / 3 + 1);
        let quotient = match operands.below(4 * rarity) {
            0 => big(&operands.any(long_len)),
            1 | 2 => (operands.limb() >> operands.below(64) | 1).into(),
            _ => 1u8.into(),
        };
        b += &a * quotient;
        swap(&mut a, &mut b);
    }
    [a.to_u64_digits(), b.to_u64_digits()]
}

#[test]
fn operands_of_every_shape() {
    with_low_thresholds(400, |operands| {
        let longest = [3, 10, 50][operands.below(3)];
        let len = 1 + operands.below(longest);
        let other_len = if operands.below(2) == 0 { len } else { 1 + operands.below(longest) };
        check(&operands.any(len), &operands.any(other_len));
    });
}

#[test]
fn quotients_of_every_size() {
    with_low_thresholds(300, |operands| {
        let len = 1 + operands.below(70);
        let [a, b] = pair_from_quotients(operands, len);
        check(&a, &b);
        check(&b, &a);
    });
}

#[test]
fn both_sides_of_every_threshold() {
    around_thresholds(crate::thresholds::gcd::ALL, |operands, shape, len| {
        // The half-gcd gets a third of the limbs. A common divisor that is also a combination of
        // the two numbers is their gcd.
        let [a, b] = [operands.shaped(shape, 3 * len - 6), operands.any(3 * len - 6)];
        for (a, b) in [(&a[..], &b[..]), (&a[2 * len - 6..], &b[2 * len - 6..])] {
            let Cofactor { gcd: common, magnitude, negative } = cofactor(a, b);
            assert_eq!(gcd(a, b, big), big(&common));
            let (a, b, common) = (big(a), big(b), big(&common));
            assert!(a.is_multiple_of(&common) && b.is_multiple_of(&common));
            let product = a * big(&magnitude);
            assert!(if negative { product + common } else { product - common }.is_multiple_of(&b));
        }
    });
}

#[test]
fn words_and_double_words() {
    let mut operands = Operands(1);
    for _ in 0..20_000 {
        let [a, b] = [0, 1].map(|_| {
            let limbs = operands.any(2);
            join(limbs[1], limbs[0]) >> operands.below(128)
        });
        assert_eq!(gcd_double_word(a, b), a.gcd(&b));
        assert_eq!(gcd_word(a as u64, b as u64), (a as u64).gcd(&(b as u64)));
    }
}

#[test]
fn every_small_jacobi_symbol() {
    for n in (1..100u64).step_by(2) {
        for a in 0..200u64 {
            assert_eq!(jacobi(trimmed(&[a]), &[n]), textbook_jacobi(a.into(), n.into()), "{a} {n}");
        }
    }
}
