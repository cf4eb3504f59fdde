//! The parsers, printers and float conversions of the three number types, against num-bigint and
//! the standard library.
#![no_main]

use ahmes_bignum::{Error, Integer, Natural, Rational};
use arbitrary::Arbitrary;
use libfuzzer_sys::fuzz_target;
use num_bigint::BigInt;
use num_rational::BigRational;

#[derive(Arbitrary, Debug)]
enum Case<'a> {
    Whole { radix: u8, text: &'a str },
    Fraction { text: &'a str },
    Printing { places: u8, numerator: &'a [u8], denominator: &'a [u8] },
    Float { places: u8, value: f64 },
}

fuzz_target!(|case: Case<'_>| match case {
    Case::Whole { radix, text } => whole(text, u32::from(radix % 40)),
    Case::Fraction { text } => fraction(text),
    Case::Printing { places, numerator, denominator } =>
        printing(numerator, denominator, places.into()),
    Case::Float { places, value } => float(value, places.into()),
});

fn oracle(n: &Integer) -> BigInt {
    BigInt::from_signed_bytes_le(&n.to_le_bytes())
}

/// Not reduced, so that comparing its parts shows whether `r` was.
fn oracle_parts(r: &Rational) -> (BigInt, BigInt) {
    (oracle(r.numerator()), oracle(&r.denominator().clone().into()))
}

fn check_position(text: &str, error: Error) {
    if let Error::InvalidCharacter { position } = error {
        assert!(position < text.len() && text.is_char_boundary(position));
    }
}

fn whole(text: &str, radix: u32) {
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    let well_formed = (2..=36).contains(&radix)
        && !digits.is_empty()
        && digits.chars().all(|c| c.is_digit(radix));
    assert_eq!(Natural::from_str_radix(text, radix).is_ok(), well_formed && !text.starts_with('-'));
    match Integer::from_str_radix(text, radix) {
        Ok(n) => {
            assert!(well_formed);
            let expected = BigInt::parse_bytes(text.as_bytes(), radix).unwrap();
            assert_eq!(
                (oracle(&n), n.to_str_radix(radix)),
                (expected.clone(), expected.to_str_radix(radix))
            );
            assert_eq!(format!("{n:+#030X}"), format!("{expected:+#030X}"));
        }
        Err(error) => {
            assert!(!well_formed);
            check_position(text, error);
        }
    }
}

fn fraction(text: &str) {
    // Exponents that are allowed but long would only slow the fuzzer down.
    let exponent =
        text.split_once(['e', 'E']).and_then(|(_, exponent)| exponent.parse::<i64>().ok());
    if exponent.is_some_and(|exponent| (2000..=10_000_000).contains(&exponent.unsigned_abs())) {
        return;
    }
    let float = text.parse::<f64>().ok().filter(|_| text.contains(|c: char| c.is_ascii_digit()));
    match text.parse::<Rational>() {
        Ok(r) if text.contains('/') => {
            assert_eq!(oracle_parts(&r), text.parse::<BigRational>().unwrap().into_raw());
        }
        Ok(r) => match text.split_once('(') {
            None => assert_eq!((Some(r.to_f64()), Ok(r.to_f32())), (float, text.parse())),
            Some((head, rest)) => {
                // Written out for long enough, a period rounds as the whole does, except that
                // endless nines may reach a tie.
                let (period, tail) = rest.split_once(')').unwrap();
                let long = format!("{head}{}{tail}", period.repeat(2 + 800 / period.len()));
                assert!(
                    period.bytes().all(|digit| digit == b'9') || long.parse() == Ok(r.to_f64())
                );
            }
        },
        Err(Error::ExponentTooLarge) => {
            assert!(exponent.is_none_or(|size| size.unsigned_abs() > 10_000_000))
        }
        Err(error) => {
            assert_eq!(float, None);
            check_position(text, error);
        }
    }
}

fn printing(numerator: &[u8], denominator: &[u8], places: usize) {
    let (p, q) = (Integer::from_le_bytes(numerator), Integer::from_be_bytes(denominator));
    assert_eq!(oracle(&p), BigInt::from_signed_bytes_le(numerator));
    let Ok(r) = Rational::new(p.clone(), q.clone()) else { return assert_eq!(q, 0) };
    assert_eq!(r.to_string(), BigRational::new(oracle(&p), oracle(&q)).to_string());
    assert_eq!(format!("{p:e}").parse(), Ok(Rational::from(p)));
    assert!(r.to_decimal(places).is_none_or(|text| text.parse().as_ref() == Ok(&r)));

    let error = |text: String| (text.parse::<Rational>().unwrap() - &r).abs();
    let half_unit = Rational::from(10).pow(-(places as i32)) / 2;
    assert!(error(format!("{r:.places$}")) <= half_unit);
    assert!(error(format!("{r:.places$e}")) <= half_unit * r.abs());

    let nearest = r.to_f64();
    let distance = |float: f64| Some((Rational::try_from(float).ok()? - &r).abs());
    for neighbour in [nearest.next_down(), nearest.next_up()] {
        assert!(distance(neighbour).zip(distance(nearest)).is_none_or(|(other, own)| own <= other));
    }
}

fn float(value: f64, places: usize) {
    let exact = Rational::try_from(value).ok();
    assert_eq!(
        exact.as_ref().map(oracle_parts),
        BigRational::from_float(value).map(BigRational::into_raw)
    );
    assert_eq!(Integer::try_from(value).is_ok(), value.fract() == 0.0);
    let Some(r) = exact.filter(|r| !r.is_zero()) else { return };
    assert_eq!((r.to_f64(), r.to_f32()), (value, value as f32));
    assert_eq!(
        format!("{r:.places$} {r:+.places$e}"),
        format!("{value:.places$} {value:+.places$e}")
    );
}
