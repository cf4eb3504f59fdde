//! Every method at every level, against num-bigint.

use std::{vec, vec::Vec};

use num_bigint::{BigInt, BigUint};

use super::ntt::{self, Formula, Operand, Plan};
use super::*;
use crate::limbs::testing::{Operands, SHAPES, Shape, at_every_level, big};
use crate::limbs::{product, squared};
use crate::thresholds::{self, NEVER};

/// Stands in for whatever an output buffer held before.
const JUNK: u64 = 0xdead_beef_dead_beef;

fn check_product(a: &[u64], b: &[u64], method: impl Fn(&mut [u64], &[u64], &[u64])) {
    let mut out = vec![JUNK; a.len() + b.len()];
    method(&mut out, a, b);
    let level = crate::CpuLevel::current();
    assert!(big(&out) == big(a) * big(b), "{} by {} limbs at {level:?}", a.len(), b.len());
}

/// Checks a product and a square in every shape.
fn check_lengths(operands: &mut Operands, long: usize, short: usize) {
    for shape in SHAPES {
        let (a, b) = (operands.shaped(shape, long), operands.shaped(shape, short));
        check_product(&a, &b, mul);
        check_product(&b, &b, mul);
    }
}

fn all_ones(len: usize) -> BigUint {
    (BigUint::from(1u8) << (64 * len)) - 1u8
}

#[test]
fn every_small_pair_of_lengths() {
    at_every_level(|_| {
        let mut operands = Operands(1);
        for long in 0..=42 {
            for short in 0..=long {
                check_lengths(&mut operands, long, short);
                let (a, b) = (operands.any(long), operands.any(short));
                assert_eq!(product(&b, &a), (big(&a) * big(&b)).to_u64_digits());
                assert_eq!(squared(&b), big(&b).pow(2).to_u64_digits());
            }
        }
    });
}

#[test]
fn both_basecases_at_every_length() {
    at_every_level(|_| {
        let mut operands = Operands(2);
        for basecase in [Basecase::Limbs, Basecase::Digits] {
            for len in 1..=MAX_DIGIT_OPERAND {
                let other = 1 + operands.below(MAX_DIGIT_OPERAND);
                let (a, b) = (operands.any(len), operands.any(other));
                check_product(&a, &b, |out, a, b| basecase.mul(out, a, b));
                check_product(&a, &a, |out, a, _| basecase.square(out, a));
            }
        }
    });
}

#[test]
fn both_sides_of_every_threshold() {
    at_every_level(|_| {
        let mut operands = Operands(3);
        let crossovers = thresholds::mul::ALL.iter().map(|threshold| threshold.get());
        for crossover in crossovers.chain([MAX_DIGIT_OPERAND]).filter(|&len| len != NEVER) {
            for len in crossover - 1..=crossover + 1 {
                for long in [len, len + len / 2, 2 * len - 1, 7 * len + 3] {
                    check_lengths(&mut operands, long, len);
                }
                check_lengths(&mut operands, len, len.min(9));
            }
        }
    });
}

#[test]
fn each_method_from_its_floor() {
    let methods = [
        [&MUL_KARATSUBA, &SQUARE_KARATSUBA].to_vec(),
        [&MUL_TOOM3, &SQUARE_TOOM3].to_vec(),
        [&MUL_TRANSFORM, &MUL_TRANSFORM_UNBALANCED, &SQUARE_TRANSFORM].to_vec(),
    ];
    at_every_level(|_| {
        let mut operands = Operands(4);
        for method in &methods {
            method.iter().for_each(|threshold| threshold.set(0));
            for long in 1..130 {
                let short = 1 + operands.below(long);
                check_lengths(&mut operands, long, short);
                check_lengths(&mut operands, long, long);
            }
            check_lengths(&mut operands, 3000, 5);
        }
    });
}

#[test]
fn transforms_on_both_sides_of_every_capacity() {
    let mut operands = Operands(5);
    for shape in ntt::Shape::ascending(6).take_while(|shape| shape.log_len <= 12) {
        for total in
            [0, 1, shape.capacity() / 12, shape.capacity() / 5].map(|e| shape.capacity() + e)
        {
            let (a, b) =
                (operands.shaped(Shape::Random, total - total / 2), operands.any(total / 2));
            let (long, short) =
                (operands.shaped(Shape::Random, total - total / 9), operands.any(total / 9));
            at_every_level(|_| {
                check_product(&a, &b, ntt::mul);
                check_product(&long, &short, ntt::mul);
                check_product(&b, &b, ntt::mul);
            });
        }
    }
}

/// With every bit of both operands set, every coefficient of the cyclic convolution has the
/// greatest value there is, `len * (2^bits - 1)^2`. They add up to `len * (2^bits - 1) * (B^n - 1)`.
#[test]
fn the_greatest_coefficients_are_recovered() {
    at_every_level(|_| {
        for shape in ntt::Shape::ascending(6).take_while(|shape| shape.log_len <= 16) {
            let ones = vec![u64::MAX; shape.capacity()];
            let mut out = vec![JUNK; ones.len()];
            let formula = Formula::Product(Operand::Limbs(&ones), &ones);
            let overflow = Plan::single_use(shape).evaluate(&mut out, formula);
            out.extend(overflow);
            let coefficient = (BigUint::from(1u8) << shape.bits()) - 1u8;
            assert!(big(&out) == coefficient * shape.len() * all_ones(ones.len()), "{shape:?}");
        }
    });
}

#[test]
fn every_shape_leaves_room_for_its_greatest_coefficient() {
    let mut capacity = 0;
    for shape in ntt::Shape::ascending(6) {
        let modulus: BigUint =
            ntt::PRIMES[..shape.primes].iter().map(|prime| prime.modulus.value).product();
        assert!(BigUint::from(shape.len()) << (2 * shape.bits()) < modulus, "{shape:?}");
        assert!((57..=121).contains(&shape.bits()), "{shape:?}");
        assert!(shape.log_len > 20 || shape.capacity() > capacity, "{shape:?}");
        assert!(capacity == 0 || shape.capacity() < capacity + capacity / 2, "{shape:?}");
        capacity = capacity.max(shape.capacity());
    }
}

#[test]
fn a_long_product_agrees_modulo_a_large_number() {
    let mut operands = Operands(6);
    let (a, b) = (operands.shaped(Shape::Random, 150_000), operands.shaped(Shape::Random, 120_001));
    let modulus = big(&operands.shaped(Shape::Random, 3));
    let expected = big(&a) % &modulus * (big(&b) % &modulus) % &modulus;
    at_every_level(|_| assert_eq!(big(&product(&a, &b)) % &modulus, expected));
}

#[test]
fn a_power_of_two_squared() {
    let power = (BigUint::from(1u8) << 100_000u32).to_u64_digits();
    let expected = (BigUint::from(1u8) << 200_000u32).to_u64_digits();
    at_every_level(|_| {
        assert_eq!(squared(&power), expected);
        assert_eq!(product(&power, &power.clone()), expected);
    });
}

/// Runs `test` with transforms that multiply plainly, and with ones that never do.
fn with_and_without_plans(mut test: impl FnMut(&mut Operands)) {
    at_every_level(|_| {
        for threshold in [NEVER, 0] {
            TRANSFORM_REUSE.set(threshold);
            TRANSFORM_WRAPPING.set(threshold);
            test(&mut Operands(7));
        }
    });
}

#[test]
fn wrapping_products() {
    with_and_without_plans(|operands| {
        for min_len in [1, 2, 70, 72, 100, 130, 300, 600, 1100, 1500] {
            let transform = Transform::wrapping(min_len);
            let n = transform.len();
            assert!(n >= min_len);
            for shape in SHAPES {
                for len in [0, operands.below(n), n] {
                    let (a, b) = (operands.shaped(shape, len), operands.any(n));
                    let expected = big(&a) * big(&b) % all_ones(n);
                    let (x, mut out) = (transform.forward(&a), vec![JUNK; n]);
                    transform.mul(&mut out, &x.clone(), &b);
                    assert!(big(&out) == expected, "{n} limbs");
                }
            }
        }
    });
}

#[test]
fn sums_and_differences_of_products() {
    let fullest = ntt::Shape::ascending(6).take(12).map(|shape| shape.capacity() - 1);
    let lengths: Vec<usize> = fullest.chain([1, 2, 3, 200]).collect();
    with_and_without_plans(|operands| {
        for &len in &lengths {
            let transform = Transform::exact(len);
            for shape in SHAPES {
                let (a, b) =
                    (operands.shaped(shape, len / 2), operands.shaped(shape, len - len / 2));
                let split = operands.below(len);
                let (c, d) = (operands.any(split), operands.any(len - split));
                let factors = [[&a[..], &b], [&c, &d], [&[], &[]], [&[1], &[]]];
                for (left, right) in [(0, 0), (0, 1), (1, 0), (0, 2), (2, 0), (2, 3)] {
                    check_combinations(&transform, factors[left], factors[right]);
                }
            }
        }
    });
}

fn check_combinations(transform: &Transform, left: [&[u64]; 2], right: [&[u64]; 2]) {
    let [[x, y], [u, v]] = [left, right].map(|pair| pair.map(|limbs| transform.forward(limbs)));
    let [first, second] = [left, right].map(|[a, b]| big(a) * big(b));
    let gap = (BigInt::from(first.clone()) - BigInt::from(second.clone())).into_parts().1;
    for slack in [0, 3] {
        let room = |value: &BigUint| vec![JUNK; value.iter_u64_digits().len() + slack];
        let mut out = room(&first);
        transform.mul(&mut out, &x, left[1]);
        assert!(big(&out) == first);

        let total = &first + &second;
        let mut out = room(&total);
        transform.sum_of_products(&mut out, [&x, &y], [&u, &v]);
        assert!(big(&out) == total);

        let mut out = room(&gap);
        assert_eq!(
            transform.difference_of_products(&mut out, [&x, &y], [&u, &v]),
            first.cmp(&second)
        );
        assert!(big(&out) == gap);
    }
}
