//! `Rational`'s methods against num-rational.

use ahmes_bignum::{Error, Integer, Rational};
use num_rational::BigRational;
use num_traits::Signed;

use crate::support::{Int, Rat, ToOracle, check};

#[test]
fn new_reduces_and_moves_the_sign_up() {
    fn property(Int(p): Int, Int(q): Int, Int(shared): Int) {
        let (p, q) = (p * &shared, q * &shared);
        let expected = (!q.is_zero()).then(|| BigRational::new(p.oracle(), q.oracle()));
        assert_eq!(Rational::new(p, q).map(|r| r.oracle()), expected.ok_or(Error::ZeroDenominator));
    }
    check(1000, property as fn(_, _, _));
}

#[test]
fn rounding_and_powers() {
    fn property(Rat(r): Rat, exponent: i8) {
        let x = r.oracle();
        let expected = [x.floor(), x.ceil(), x.round(), x.trunc()].map(|whole| whole.to_integer());
        assert_eq!([r.floor(), r.ceil(), r.round(), r.trunc()].map(|n| n.oracle()), expected);
        assert_eq!(
            [r.fract(), r.abs(), r.signum()].map(|r| r.oracle()),
            [x.fract(), x.abs(), x.signum()]
        );
        assert_eq!(Integer::try_from(r.clone()).is_ok(), x.is_integer());
        let exponent = i32::from(exponent % 4);
        let expected = (exponent >= 0 || !r.is_zero()).then(|| x.pow(exponent));
        assert_eq!(r.checked_pow(exponent).map(|power| power.oracle()), expected);
    }
    check(1000, property as fn(_, _));
}

#[test]
fn halves_round_as_floats_do() {
    for quarters in -12..=12 {
        assert_eq!(
            (Rational::from(quarters) / 4).round(),
            (f64::from(quarters) / 4.0).round() as i32
        );
    }
}

#[test]
fn harmonic_numbers() {
    let units = |n: u32| (1..=n).map(|k| Rational::from(k).recip());
    // The figures are from PARI/GP.
    assert_eq!(units(20).sum::<Rational>().to_string(), "55835135/15519504");
    assert_eq!(
        units(3000).sum::<Rational>(),
        units(3000).fold(Rational::ZERO, |sum, unit| sum + unit)
    );
    assert_eq!(units(100_000).sum::<Rational>().numerator().magnitude().ilog10() + 1, 43_451);
}
