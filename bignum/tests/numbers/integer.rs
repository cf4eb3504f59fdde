//! `Integer`'s methods against num-bigint and the primitives.

use ahmes_bignum::{Integer, Natural};
use num_bigint::BigInt;
use num_integer::Integer as _;
use num_traits::{Euclid, Signed};

use crate::support::{Int, Nat, ToOracle, check};

#[test]
fn divisions() {
    fn property(Int(a): Int, Int(b): Int) {
        let (x, y) = (a.oracle(), b.oracle());
        let twins = [
            Integer::checked_div,
            Integer::checked_rem,
            Integer::checked_div_floor,
            Integer::checked_div_ceil,
            Integer::checked_div_euclid,
            Integer::checked_rem_euclid,
        ];
        let results = twins.map(|twin| twin(&a, &b).map(|n| n.oracle()));
        if b.is_zero() {
            assert!(results.iter().all(Option::is_none) && a.checked_div_rem(&b).is_none());
            return;
        }
        let expected =
            [&x / &y, &x % &y, x.div_floor(&y), x.div_ceil(&y), x.div_euclid(&y), x.rem_euclid(&y)];
        assert_eq!(results, expected.map(Some));
        assert_eq!(a.div_rem(&b), (&a / &b, &a % &b));
        assert_eq!((&a * &b).div_exact(&b), a);
        assert_eq!(a.is_multiple_of(&b), x.is_multiple_of(&y));
    }
    check(3000, property as fn(_, _));
}

#[test]
fn signs_powers_and_roots() {
    fn property(Int(a): Int, Int(b): Int, degree: u8) {
        let (x, degree) = (a.oracle(), u32::from(degree % 8));
        assert_eq!((a.abs().oracle(), a.signum().oracle()), (x.abs(), x.signum()));
        assert_eq!((a.is_positive(), a.is_negative()), (x.is_positive(), x.is_negative()));
        assert_eq!(a.abs_diff(&b).oracle(), *(&x - b.oracle()).magnitude());
        assert_eq!(a.pow(degree).oracle(), x.pow(degree));
        let has_root = degree > 0 && (degree % 2 == 1 || !x.is_negative());
        let root = a.checked_nth_root(degree);
        assert_eq!(root.map(|n| n.oracle()), has_root.then(|| x.nth_root(degree)));
        assert_eq!(a.checked_isqrt().map(|n| n.oracle()), (!x.is_negative()).then(|| x.sqrt()));
        assert_eq!((&a * a.abs()).is_square(), !x.is_negative());
    }
    check(1000, property as fn(_, _, _));
}

#[test]
fn modular_arithmetic() {
    fn property(Int(a): Int, Int(b): Int, Nat(modulus): Nat, exponent: u64) {
        let (gcd, s, t) = a.extended_gcd(&b);
        assert_eq!(gcd.oracle(), *a.oracle().gcd(&b.oracle()).magnitude());
        assert_eq!(s * &a + t * &b, gcd);
        let modulus = modulus + 2;
        let (x, m) = (a.oracle(), BigInt::from(modulus.oracle()));
        assert_eq!(a.inverse_mod(&modulus).map(|n| n.oracle().into()), x.modinv(&m));
        let power = a.pow_mod(&exponent.into(), &modulus);
        assert_eq!(BigInt::from(power.oracle()), x.modpow(&exponent.into(), &m));
    }
    check(1000, property as fn(_, _, _, _));
}

#[test]
fn jacobi_is_the_product_of_eulers_criteria() {
    fn property(Int(a): Int, choice: u8) {
        let mersenne = [2u32, 3, 5, 31, 61, 89, 127, 521].map(|p| (BigInt::from(1) << p) - 1);
        let primes = mersenne.iter().enumerate().filter(|(index, _)| choice >> index & 1 == 1);
        let (mut n, mut expected) = (Natural::ONE, 1);
        for (_, p) in primes {
            let p: &BigInt = p;
            n *= crate::support::natural(p.magnitude());
            expected *= i8::try_from((a.oracle().modpow(&(p >> 1), p) + 1) % p - 1).unwrap();
        }
        assert_eq!(a.jacobi(&n), expected);
        assert_eq!(a.checked_jacobi(&(n * 2)), None);
    }
    check(400, property as fn(_, _));
}

#[test]
fn jacobi_of_double_words_follows_from_squares() {
    // 2^89 - 1 is a prime that is 7 modulo 8, so 2 is a square under it and -1 is not.
    let prime = (Natural::ONE << 89) - 1;
    for root in (1..200).map(|power| Natural::from(3u8).pow(power)) {
        let square = Integer::from(root.pow(2) % &prime);
        let symbols = [square.clone(), &square << 30, -square + &prime].map(|a| a.jacobi(&prime));
        assert_eq!(symbols, [1, 1, -1]);
    }
    assert_eq!(Integer::from(&prime * 6).jacobi(&(&prime * 5)), 0);
    assert_eq!(Integer::from(7u128 << 70).jacobi(&(&prime * 7)), 0);
}

#[test]
fn twos_complement() {
    fn property(Int(mut n): Int, bytes: Vec<u8>, index: u8, value: bool) {
        assert_eq!(Integer::from_le_bytes(&bytes).oracle(), BigInt::from_signed_bytes_le(&bytes));
        assert_eq!(Integer::from_be_bytes(&bytes).oracle(), BigInt::from_signed_bytes_be(&bytes));
        let (mut x, index) = (n.oracle(), u64::from(index));
        if !n.is_zero() {
            assert_eq!(n.to_le_bytes(), x.to_signed_bytes_le());
            assert_eq!(n.to_be_bytes(), x.to_signed_bytes_be());
        }
        assert_eq!(n.bit(index), x.bit(index));
        n.set_bit(index, value);
        x.set_bit(index, value);
        assert_eq!(n.oracle(), x);
    }
    check(3000, property as fn(_, _, _, _));
}

#[test]
fn conversion_to_primitives_succeeds_just_when_the_value_fits() {
    macro_rules! compare {
        ($n:ident: $($Primitive:ty),+) => {$(
            let expected = <$Primitive>::try_from($n.oracle()).ok();
            assert_eq!(<$Primitive>::try_from(&$n).ok(), expected);
            assert!(expected.map(Integer::from).is_none_or(|back| back == $n));
            let unsigned = <$Primitive>::try_from($n.magnitude().oracle()).ok();
            assert_eq!(<$Primitive>::try_from($n.unsigned_abs()).ok(), unsigned);
        )+};
    }
    for bits in [0, 7, 8, 15, 16, 31, 32, 63, 64, 127, 128, 200] {
        for (sign, offset) in [(1, -1), (1, 0), (-1, 1), (-1, 0), (-1, -1)] {
            let n = (Integer::from(sign) << bits) + offset;
            compare!(n: u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
            assert_eq!(Natural::try_from(n.clone()).is_ok(), !n.is_negative());
        }
    }
    assert_eq!(const { Integer::from_i64(i64::MIN) }, i64::MIN);
}
