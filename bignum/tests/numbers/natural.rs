//! `Natural`'s methods against num-bigint.

use ahmes_bignum::{Divisor, Natural, Quotients};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer as _;

use crate::support::{Nat, ToOracle, check, natural, patterned, seeded};

#[test]
fn bits() {
    fn property(Nat(mut n): Nat, index: u8, value: bool) {
        let (mut x, index) = (n.oracle(), u64::from(index) * 3 / 2);
        assert_eq!((n.bit_width(), n.count_ones()), (x.bits(), x.count_ones()));
        assert_eq!((n.bit(index), n.trailing_zeros()), (x.bit(index), x.trailing_zeros()));
        assert_eq!((n.is_even(), n.is_odd()), (x.is_even(), x.is_odd()));
        assert_eq!(n.is_power_of_two(), x.count_ones() == 1);
        let mut powers = (0u32..).map(|exponent| BigUint::from(1u8) << exponent);
        assert_eq!(Some(n.next_power_of_two().oracle()), powers.find(|power| *power >= x));
        n.set_bit(index, value);
        x.set_bit(index, value);
        assert_eq!(n.oracle(), x);
    }
    check(2000, property as fn(_, _, _));
}

#[test]
fn differences_and_quotients() {
    fn property(Nat(a): Nat, Nat(b): Nat) {
        let (x, y) = (a.oracle(), b.oracle());
        let difference = (x >= y).then(|| &x - &y);
        assert_eq!(a.checked_sub(&b).map(|n| n.oracle()), difference);
        assert_eq!(a.saturating_sub(&b).oracle(), difference.clone().unwrap_or_default());
        assert_eq!(a.abs_diff(&b).oracle(), difference.unwrap_or_else(|| &y - &x));
        assert_eq!(a.is_multiple_of(&b), x.is_multiple_of(&y));
        if !b.is_zero() {
            let (quotient, remainder) = a.div_rem(&b);
            assert_eq!((quotient.oracle(), remainder.oracle()), x.div_rem(&y));
            assert_eq!(a.div_ceil(&b).oracle(), x.div_ceil(&y));
            assert_eq!((&a * &b).div_exact(&b), a);
            assert_eq!(Divisor::new(b).div_rem(&a), (quotient, remainder));
        }
    }
    check(3000, property as fn(_, _));
}

#[test]
fn long_numbers_by_words_of_every_width() {
    let generator = &mut seeded();
    for bits in 1..=64 {
        for word in [u64::MAX >> (64 - bits), 1 << (bits - 1), 0x9e37_79b9_7f4a_7c15 >> (64 - bits)]
        {
            for len in (1..70).step_by(3) {
                let x = patterned(generator, 64 * len);
                let n = natural(&x);
                assert_eq!((&n % word).oracle(), &x % word);
                assert_eq!(n.gcd(&word.into()).oracle(), (&x % word).gcd(&word.into()));
                assert_eq!((&n * word).gcd(&word.into()), word);
                assert_eq!(natural(&(x * word)).div_exact(&word.into()), n);
            }
        }
    }
}

#[test]
fn common_divisors() {
    fn property(Nat(a): Nat, Nat(b): Nat, Nat(shared): Nat) {
        let (a, b) = (a * (&shared + 1), b * (&shared + 1));
        let (mut x, mut y) = (a.oracle(), b.oracle());
        assert_eq!((a.gcd(&b).oracle(), a.lcm(&b).oracle()), (x.gcd(&y), x.lcm(&y)));
        let (gcd, s, t) = a.extended_gcd(&b);
        assert_eq!(gcd.oracle(), x.gcd(&y));
        let combination =
            s.oracle() * BigInt::from(x.clone()) + t.oracle() * BigInt::from(y.clone());
        assert_eq!(combination, gcd.oracle().into());
        if !b.is_zero() {
            assert_eq!(a.inverse_mod(&b).map(|n| n.oracle()), x.modinv(&y));
            for quotient in Quotients::new(a, b) {
                assert_eq!(quotient.oracle(), &x / &y);
                (x, y) = (y.clone(), x % y);
            }
            assert_eq!(y, BigUint::ZERO);
        }
    }
    check(1000, property as fn(_, _, _));
}

#[test]
fn powers_and_roots() {
    fn property(Nat(n): Nat, Nat(exponent): Nat, Nat(modulus): Nat, degree: u8) {
        let (x, degree) = (n.oracle(), u32::from(degree % 20));
        assert_eq!(n.pow(degree).oracle(), x.pow(degree));
        assert_eq!(n.nth_root(degree + 1).oracle(), x.nth_root(degree + 1));
        let (root, rest) = n.isqrt_rem();
        assert_eq!((root.oracle(), rest.oracle()), (x.sqrt(), &x - x.sqrt().pow(2)));
        assert_eq!((n.is_square(), n.pow(2).is_square()), (rest.is_zero(), true));
        if !modulus.is_zero() {
            let expected = x.modpow(&exponent.oracle(), &modulus.oracle());
            assert_eq!(n.pow_mod(&exponent, &modulus).oracle(), expected);
        }
    }
    check(1000, property as fn(_, _, _, _));
}

#[test]
fn roots_step_exactly_at_each_power() {
    let mut generator = seeded();
    for degree in [3, 4, 5, 7, 31, 32, 33, 255, 1001] {
        for bits in
            (2..=130).chain([191, 192, 193, 1000, 5000]).filter(|bits| bits * degree < 40_000)
        {
            let root = patterned(&mut generator, bits).max(2u8.into());
            let power = natural(&root.pow(degree as u32));
            let roots = [&power - 1, power.clone(), power + 1].map(|n| n.nth_root(degree as u32));
            assert_eq!(roots.map(|n| n.oracle()), [&root - 1u8, root.clone(), root]);

            let between = patterned(&mut generator, bits * degree - bits % degree);
            let root = natural(&between).nth_root(degree as u32).oracle();
            assert!(
                root.pow(degree as u32) <= between && between < (root + 1u8).pow(degree as u32)
            );
        }
    }
}

#[test]
fn logarithms_step_exactly_at_each_power() {
    fn property(Nat(base): Nat, exponent: u8) {
        let (base, exponent) = (base + 2, u64::from(exponent) + 1);
        let power = base.pow(exponent as u32);
        assert_eq!(power.ilog(&base), exponent);
        assert_eq!((&power - 1).ilog(&base), exponent - 1);
        assert_eq!((&power + (&power >> 1)).ilog(&base), exponent);
    }
    check(300, property as fn(_, _));
    for zeros in 1..400 {
        let power: Natural = format!("1{}", "0".repeat(zeros)).parse().unwrap();
        assert_eq!((power.ilog10(), (power - 1).ilog10()), (zeros as u64, zeros as u64 - 1));
    }
}

#[test]
fn factorials() {
    let mut expected = BigUint::from(1u8);
    for n in 0..600u64 {
        expected *= n.max(1);
        assert_eq!(Natural::factorial(n).oracle(), expected);
    }
    // The figure is from PARI/GP.
    assert_eq!(Natural::factorial(100_000).ilog10() + 1, 456_574);
}

#[test]
fn bytes() {
    fn property(bytes: Vec<u8>) {
        let (n, x) = (Natural::from_le_bytes(&bytes), BigUint::from_bytes_le(&bytes));
        assert_eq!(n.oracle(), x);
        assert_eq!(Natural::from_be_bytes(&bytes).oracle(), BigUint::from_bytes_be(&bytes));
        if !n.is_zero() {
            assert_eq!((n.to_le_bytes(), n.to_be_bytes()), (x.to_bytes_le(), x.to_bytes_be()));
        }
    }
    check(1000, property as fn(_));
    assert_eq!(Natural::ZERO.to_be_bytes(), [0u8; 0]);
}
