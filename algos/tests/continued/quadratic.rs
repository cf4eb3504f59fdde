use crate::{check, limits, real};
use ahmes_algos::real::{Quadratic, Real};
use ahmes_algos::{Integer, Natural};
use std::hash::{BuildHasher, RandomState};

pub type Parts = (i16, i8, u8, i8);

/// The number (a + b√d)/c, unless it is rational or undefined.
pub fn from_parts((a, b, d, c): Parts) -> Option<Quadratic> {
    Quadratic::new(&a.into(), &b.into(), &d.into(), &c.into(), &limits()).ok()
}

fn float((a, b, d, c): Parts) -> f64 {
    (f64::from(a) + f64::from(b) * f64::from(d).sqrt()) / f64::from(c)
}

fn quadratic(text: &str) -> Quadratic {
    real(text).as_quadratic().expect(text).clone()
}

#[test]
fn the_normal_form() {
    let x = from_parts((6, 2, 72, -4)).unwrap();
    assert_eq!(x.to_string(), "(-3 - 6*sqrt(2))/2");
    assert_eq!((x.offset(), x.coefficient()), (&Integer::from(-3), &Integer::from(-6)));
    assert_eq!((x.radicand(), x.denominator()), (&Natural::from(2u8), &Natural::from(2u8)));
    assert_eq!(quadratic("-sqrt(3/7)").to_string(), "-sqrt(21)/7");
    assert_eq!(quadratic("sqrt(3 * 1000003^2 * 10^40)").radicand(), &3);
    assert!([(1, 1, 4, 1), (1, 0, 2, 1), (1, 1, 2, 0)].map(from_parts).iter().all(Option::is_none));
}

#[test]
fn equality_does_not_depend_on_finding_squares() {
    let hidden = quadratic("sqrt((2^127-1)^2 * (2^107-1))");
    let plain = quadratic("(2^127-1) * sqrt(2^107-1)");
    assert_ne!(hidden.radicand(), plain.radicand());
    assert_eq!(hidden, plain);
    let hasher = RandomState::new();
    assert_eq!(hasher.hash_one(&hidden), hasher.hash_one(&plain));
    assert_eq!(Real::from(hidden).try_sub(&plain.into(), &limits()).unwrap().to_string(), "0");
}

#[test]
fn order_and_floor_agree_with_floats() {
    fn property(left: Parts, right: Parts) -> bool {
        let (Some(x), Some(y)) = (from_parts(left), from_parts(right)) else { return true };
        let gap = float(left) - float(right);
        x.floor() == float(left).floor() as i64
            && (gap.abs() < 1e-9 || x.cmp(&y) == gap.total_cmp(&0.0))
    }
    check(2_000, property as fn(_, _) -> bool);
    // Floats cannot tell these apart.
    assert!(quadratic("sqrt(10^40+1)") < quadratic("sqrt(10^40+2)"));
    assert_eq!(quadratic("sqrt(10^40-1)").floor(), Integer::from(10).pow(20) - 1);
}

#[test]
fn the_field_laws_hold() {
    fn property(left: Parts, (a, b, c): (i16, i8, i8)) -> bool {
        let (Some(x), Some(y)) = (from_parts(left), from_parts((a, b, left.2, c))) else {
            return true;
        };
        let [leading, middle, constant] = x.minimal_polynomial();
        let identities = [
            format!("{leading}*({x})^2 + {middle}*({x}) + {constant}"),
            format!("({x}) + ({}) + {middle}/{leading}", x.conjugate()),
            format!("({x})*({}) - 1", x.recip()),
            format!("(({x}) + ({y}))*(({x}) - ({y})) - ({x})^2 + ({y})^2"),
            format!("({x})/({y})*({y}) - ({x})"),
            format!("sqrt(({x})^2) - ({})", x.clone().max(-x.clone())),
        ];
        leading.is_positive() && identities.iter().all(|zero| real(zero).to_string() == "0")
    }
    check(300, property as fn(_, _) -> bool);
}
