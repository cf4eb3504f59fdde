//! Small inputs on which other libraries have gone wrong.

use ahmes_bignum::{Integer, Natural, Rational};

fn two_to(exponent: u64) -> Natural {
    let mut limbs = vec![0; exponent as usize / 64];
    limbs.push(1 << (exponent % 64));
    Natural::from_limbs(&limbs)
}

#[test]
fn sparse_and_all_ones_products() {
    assert!(two_to(100_000) * two_to(100_000) == two_to(200_000));
    let ones = two_to(100_000) - 1;
    assert!(&ones * &ones == two_to(200_000) - two_to(100_001) + 1);
}

#[test]
fn extended_gcd_where_one_operand_divides_the_other() {
    assert_eq!(two_to(320).extended_gcd(&two_to(160)), (two_to(160), Integer::ZERO, Integer::ONE));
}

#[test]
fn a_quotient_digit_that_overflows() {
    let a: Natural = "6277101735386680763835789123314955362437298222279840143829".parse().unwrap();
    let b: Natural = "1461501637330902918203684832716283019655932313743".parse().unwrap();
    assert_eq!(a / b, 4_294_967_295u64);
}

#[test]
#[should_panic(expected = "attempt to divide by zero")]
fn zero_over_a_primitive_zero() {
    let _ = Natural::ZERO / 0u64;
}

#[test]
fn shifting_a_negative() {
    assert_eq!(Integer::from(-1) >> 1, -1);
}

#[test]
fn rounding_to_a_float_once() {
    assert_eq!((two_to(120) + two_to(67) + 1).to_f64(), ((1u128 << 120) + (1 << 68)) as f64);
}

#[test]
fn comparing_close_fractions_needs_no_deep_recursion() {
    let power = (Rational::from(29) / 28).pow(8192);
    let (n, d) = power.clone().into_parts();
    assert!(power > Rational::from(n + 1) / (d + 1));
}

#[test]
fn the_last_montgomery_reduction() {
    for bits in [64, 128, 192, 256, 512, 1024, 2048] {
        for x in [two_to(bits) - 1, two_to(bits) - two_to(bits / 2) + 1] {
            assert_eq!(x.pow_mod(&x, &x), 0);
        }
    }
}

#[test]
fn a_sign_inside_digits() {
    assert!("0+2".parse::<Natural>().is_err());
}

#[test]
fn a_square_root_that_floats_get_wrong() {
    assert_eq!(Natural::from(4_503_599_761_588_224u64).isqrt(), 67_108_864);
}
