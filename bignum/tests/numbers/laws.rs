//! The laws of a commutative ring, and of a field.

use ahmes_bignum::{Integer, Natural, Rational};

use crate::support::{Int, Nat, Rat, check};

macro_rules! ring_laws {
    ($name:ident, $Type:ident, $Sample:ident) => {
        #[test]
        fn $name() {
            fn property($Sample(a): $Sample, $Sample(b): $Sample, $Sample(c): $Sample) {
                assert_eq!(&a + &b, &b + &a);
                assert_eq!(&a * &b, &b * &a);
                assert_eq!((&a + &b) + &c, &a + (&b + &c));
                assert_eq!((&a * &b) * &c, &a * (&b * &c));
                assert_eq!(&a * (&b + &c), &a * &b + &a * &c);
                assert_eq!(&a + $Type::ZERO, a);
                assert_eq!(&a * $Type::ONE, a);
                assert_eq!(&a + &b - &b, a);
                assert_eq!((&a + &c).cmp(&(&b + &c)), a.cmp(&b));
                if !b.is_zero() {
                    assert_eq!(&a * &b / &b, a);
                }
            }
            check(1500, property as fn(_, _, _));
        }
    };
}

ring_laws!(naturals_are_an_ordered_semiring, Natural, Nat);
ring_laws!(integers_are_an_ordered_ring, Integer, Int);
ring_laws!(rationals_are_an_ordered_ring, Rational, Rat);

#[test]
fn rationals_have_inverses() {
    fn property(Rat(a): Rat) {
        assert_eq!(&a + -&a, Rational::ZERO);
        assert_eq!(
            a.checked_recip().map(|inverse| inverse * &a),
            (a != 0).then_some(Rational::ONE)
        );
    }
    check(1000, property as fn(_));
}
