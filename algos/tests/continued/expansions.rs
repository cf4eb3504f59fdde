use crate::quadratic::{Parts, from_parts};
use crate::{check, digit_limit, expand, joined, limits, rational, real};
use ahmes_algos::continued::{self, ContinuedFraction, Extent, Parity};
use ahmes_algos::real::Real;
use ahmes_algos::{ErrorKind, Integer, Rational};
use num_bigint::BigInt;
use num_integer::Integer as _;

fn complete(value: &Real) -> ContinuedFraction {
    continued::expand(value, &Extent::Complete, &limits()).unwrap()
}

fn value(fraction: &ContinuedFraction) -> String {
    fraction.value(&limits()).unwrap().to_string()
}

fn positive(seeds: &[(u64, u8)]) -> Vec<Integer> {
    seeds
        .iter()
        .map(|&(word, shift)| Integer::from(word) << 8 >> (shift % 80))
        .map(|term| term + 1)
        .collect()
}

#[test]
fn a_negative_surd_starts_with_its_floor() {
    assert_eq!(expand("(-5 + sqrt(17))/4", Extent::Complete).to_string(), "[-1; (1, 3, 1)]");
}

#[test]
fn a_cut_expansion_is_not_normalised() {
    assert_eq!(expand("pi", Extent::Terms(4)).to_string(), "[3; 7, 15, 1, ...]");
    assert_eq!(expand("19/51", Extent::Terms(3)).to_string(), "[0; 2, 1, ...]");
    assert_eq!(expand("19/51", Extent::Terms(5)).to_string(), "[0; 2, 1, 2, 6]");
    assert_eq!(expand("sqrt(2)", Extent::Terms(1)).to_string(), "[1; ...]");
}

#[test]
fn a_long_rational_agrees_with_plain_euclid() {
    let (mut above, mut below) = (-BigInt::from(3).pow(20_000), BigInt::from(7).pow(11_000));
    let fraction = expand("-3^20000/7^11000", Extent::Complete);
    for term in fraction.terms() {
        let (quotient, remainder) = above.div_mod_floor(&below);
        assert_eq!(term.to_string(), quotient.to_string());
        (above, below) = (below, remainder);
    }
    assert_eq!(below, BigInt::ZERO);
    assert_eq!(value(&fraction), real("-3^20000/7^11000").to_string());
}

#[test]
fn finite_fractions_come_back_in_both_parities() {
    fn property(first: i64, seeds: Vec<(u64, u8)>) -> bool {
        let terms = [vec![first.into()], positive(&seeds)].concat();
        let given = ContinuedFraction::new(&terms, &[]).unwrap();
        let expanded = complete(&given.value(&limits()).unwrap());
        let [even, odd] =
            [Parity::Even, Parity::Odd].map(|parity| expanded.clone().with_parity(parity).unwrap());
        given == *if terms.len() % 2 == 0 { &even } else { &odd }
            && value(&even) == value(&odd)
            && real(&given.to_string()).to_string() == value(&given)
            && expanded.terms().skip(1).last().is_none_or(|last| last > 1)
    }
    check(300, property as fn(_, _) -> bool);
}

#[test]
fn convergents_have_unit_determinants() {
    fn property(first: i64, seeds: Vec<(u64, u8)>) -> bool {
        let fraction =
            ContinuedFraction::new(&[vec![first.into()], positive(&seeds)].concat(), &[]).unwrap();
        let convergents: Vec<_> =
            fraction.clone().into_stream().convergents().map(Result::unwrap).collect();
        let determinant = |x: &Rational, y: &Rational| {
            y.numerator() * x.denominator() - x.numerator() * y.denominator()
        };
        let by_tree = (0..).map_while(|index| fraction.convergent(index, &limits()).unwrap());
        convergents
            .windows(2)
            .zip([1, -1].repeat(50))
            .all(|(pair, sign)| determinant(&pair[0], &pair[1]) == sign)
            && by_tree.eq(convergents)
    }
    check(100, property as fn(_, _) -> bool);
}

#[test]
fn semiconvergents_lie_between_the_convergents() {
    let semiconvergents = continued::terms(&Real::pi(), &limits()).semiconvergents();
    assert_eq!(joined(semiconvergents.take(10)), "3 4 7/2 10/3 13/4 16/5 19/6 22/7 25/8 47/15");
    assert_eq!(
        joined(continued::terms(&real("-3/5"), &limits()).semiconvergents()),
        "-1 0 -1/2 -2/3 -3/5"
    );
}

#[test]
fn a_distant_convergent_of_a_period() {
    // The convergents of the golden ratio are ratios of Fibonacci numbers.
    let golden = expand("phi", Extent::Complete);
    let convergent = golden.convergent(99, &limits()).unwrap().unwrap();
    assert_eq!(convergent, rational("573147844013817084101/354224848179261915075"));
    assert_eq!(
        golden.convergent(u64::MAX, &digit_limit(1_000)).unwrap_err().kind(),
        ErrorKind::DigitLimit
    );
}

#[test]
fn quadratics_come_back_with_the_shortest_period() {
    fn property((a, b, d, c): Parts) -> bool {
        let Some(x) = from_parts((a % 50, b % 8, d, c % 16)) else { return true };
        let fraction = complete(&x.clone().into());
        let period: Vec<_> = fraction.period().collect();
        let repeats = |length: usize| period.chunks(length).all(|chunk| *chunk == period[..length]);
        // Adding a disguised zero sends the number through the intervals instead.
        let certified = expand(&format!("pi - pi + {x}"), Extent::Terms(40));
        value(&fraction) == x.to_string()
            && !(1..period.len()).any(repeats)
            && fraction.terms().last() != period.last().cloned()
            && x.is_reduced() == fraction.terms().next().is_none()
            && certified == expand(&x.to_string(), Extent::Terms(40))
            && certified.terms().eq(fraction.into_stream().take(40).map(Result::unwrap))
    }
    check(300, property as fn(_) -> bool);
}

#[test]
fn periods_at_every_width() {
    // √(n² + 2) = [n; (n, 2n)] and √(n² - 1) = [n - 1; (1, 2n - 2)].
    for bits in [15, 31, 32, 63, 64, 65, 200] {
        for n in [(Integer::ONE << bits) - 1, Integer::ONE << bits] {
            let expected =
                [format!("[{n}; ({n}, {})]", &n * 2), format!("[{}; (1, {})]", &n - 1, &n * 2 - 2)];
            let roots = ["+2", "-1"]
                .map(|offset| expand(&format!("sqrt({n}^2{offset})"), Extent::Complete));
            assert_eq!(roots.map(|root| root.to_string()), expected);
        }
    }
}

#[test]
fn a_long_lead_in_comes_back() {
    for length in [3_000, 3_001] {
        let terms: Vec<_> =
            (0..length).map(|index| Integer::from(index * index % 11 + 1)).collect();
        let given = ContinuedFraction::new(&terms, &[40.into(), 50.into()]).unwrap();
        let value = given.value(&limits()).unwrap();
        assert_eq!(complete(&value), given);
        assert!(
            continued::terms(&value, &limits()).take(length as usize).map(Result::unwrap).eq(terms)
        );
    }
}

#[test]
fn tolerances_stop_at_the_first_convergent_that_meets_them() {
    fn property(numerator: i32, denominator: u32, tolerance: (u8, u32)) -> bool {
        let x = Rational::from(numerator) / (u64::from(denominator) + 1);
        let r = Rational::from(u64::from(tolerance.0) + 1) / (u64::from(tolerance.1) + 1);
        let value = Real::from(x.clone());
        let convergents: Vec<_> =
            continued::terms(&value, &limits()).convergents().map(Result::unwrap).collect();
        let agrees = |extent: Extent, is_met: &dyn Fn(&Rational) -> bool| {
            let count =
                convergents.iter().position(is_met).map_or(convergents.len(), |index| index + 1);
            continued::expand(&value, &extent, &limits()).unwrap().terms().count() == count
        };
        // An error that equals the tolerance does not meet it.
        let tie = (&x - &convergents[convergents.len() / 2]).abs().max(rational("1e-30"));
        agrees(Extent::ErrorBelow(r.clone()), &|c| (&x - c).abs() < r)
            && agrees(Extent::ErrorBelow(tie.clone()), &|c| (&x - c).abs() < tie)
            && agrees(Extent::BoundBelow(r.clone()), &|c| &r * c.denominator().pow(2) > 1)
    }
    check(1_000, property as fn(_, _, _) -> bool);
}

#[test]
fn requests_without_an_answer_are_refused() {
    let kind = |text, extent| {
        continued::expand(&real(text), &extent, &digit_limit(1_000)).unwrap_err().kind()
    };
    assert_eq!(kind("pi", Extent::Complete), ErrorKind::InvalidInput);
    assert_eq!(kind("1/2", Extent::Terms(0)), ErrorKind::InvalidInput);
    assert_eq!(kind("pi", Extent::ErrorBelow(Rational::ZERO)), ErrorKind::InvalidInput);
    assert_eq!(kind("pi", Extent::Terms(u64::MAX)), ErrorKind::DigitLimit);
    assert_eq!(kind("sqrt(10^30+57)", Extent::Complete), ErrorKind::DigitLimit);
    assert_eq!(kind("3^2000/7^1000", Extent::Complete), ErrorKind::DigitLimit);
    assert!(ContinuedFraction::new(&[], &[]).is_err());
    assert!(ContinuedFraction::new(&[Integer::ONE], &[Integer::ZERO]).is_err());
    assert!(expand("phi", Extent::Complete).with_parity(Parity::Odd).is_err());
}
