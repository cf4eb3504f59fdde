//! Conversions with floats. The standard library's parser rounds correctly, so it is the oracle.

use ahmes_bignum::{Error, Integer, Natural, Rational};
use num_rational::BigRational;

use crate::support::{Int, ToOracle, check};

#[test]
fn decimals_round_as_the_standard_parser_does() {
    fn property(Int(n): Int, exponent: i16) {
        let text = n.to_string();
        assert_eq!((n.to_f64(), n.to_f32()), (text.parse().unwrap(), text.parse().unwrap()));
        for range in [60, 400] {
            let text = format!("{n}e{}", i32::from(exponent % range) - text.len() as i32);
            let r: Rational = text.parse().unwrap();
            assert_eq!((r.to_f64(), r.to_f32()), (text.parse().unwrap(), text.parse().unwrap()));
        }
    }
    check(4000, property as fn(_, _));
}

macro_rules! midpoints {
    ($name:ident, $Float:ident, $Bits:ident, $to_float:ident) => {
        #[test]
        fn $name() {
            fn around(low: $Float) {
                let Ok(exact) = Rational::try_from(low) else { return };
                assert_eq!(Some(exact.oracle()), BigRational::from_float(low));
                assert_eq!(exact.$to_float(), low);
                // Past the greatest float, rounding acts as if the next power of two were one.
                let high = low.next_up();
                let beyond = Rational::from(2).pow($Float::MAX_EXP);
                let middle = (exact + Rational::try_from(high).unwrap_or(beyond)) / 2;
                let nudge = Rational::from(3).pow(-900);
                assert_eq!(middle.$to_float(), if low.to_bits() % 2 == 0 { low } else { high });
                assert_eq!((&middle - &nudge).$to_float(), low);
                assert_eq!((&middle + &nudge).$to_float(), high);
            }
            check(1000, (|bits| around($Float::from_bits(bits))) as fn($Bits));
            for edge in [0.0, $Float::MIN_POSITIVE, 1.0, 2.0 / $Float::EPSILON, $Float::MAX] {
                [edge.next_down(), edge, edge.next_up(), -edge].into_iter().for_each(around);
            }
        }
    };
}

midpoints!(midpoints_between_doubles_go_to_even, f64, u64, to_f64);
midpoints!(midpoints_between_singles_go_to_even, f32, u32, to_f32);

#[test]
fn conversion_from_floats_loses_nothing() {
    assert_eq!(Natural::try_from(1e22).unwrap().to_string(), format!("1{}", "0".repeat(22)));
    assert_eq!(Natural::try_from(-0.0), Ok(Natural::ZERO));
    assert_eq!(Natural::try_from(-1.0), Err(Error::OutOfRange));
    assert_eq!(Integer::try_from(-2.5f32), Err(Error::NotWhole));
    assert_eq!(Rational::try_from(f64::NAN), Err(Error::NotFinite));
    assert_eq!(Integer::try_from(f64::NEG_INFINITY), Err(Error::NotFinite));
}
