//! Names, whole parts and text.

use crate::{expansion, naturals, rational};
use ahmes_algos::egyptian::{self, Method};
use ahmes_algos::{Integer, Limits};

#[test]
fn methods_parse_from_names_and_aliases() {
    for &method in Method::ALL {
        assert_eq!(method.to_string().parse(), Ok(method));
    }
    for (name, method) in [
        ("fibonacci", Method::Greedy),
        ("Sylvester", Method::Greedy),
        ("takenouchi", Method::Pairing),
        ("graham-jewett", Method::Splitting),
        ("continued_fraction", Method::Farey),
        ("golomb", Method::Farey),
        ("ODD GREEDY", Method::OddGreedy),
    ] {
        assert_eq!(name.parse(), Ok(method));
    }
    let message = "gredy".parse::<Method>().unwrap_err().to_string();
    assert!(message.starts_with("unknown method \"gredy\"; the methods are greedy, harmonic, "));
}

#[test]
fn the_whole_part_is_the_floor() {
    for (value, text) in [
        ("2014/59", "34 + 1/8 + 1/95 + 1/14947 + 1/670223480"),
        ("-1/3", "-1 + 1/2 + 1/6"),
        ("-4", "-4"),
        ("3", "3"),
        ("0", "0"),
    ] {
        let sum = expansion(value, Method::Greedy);
        assert_eq!((sum.to_string().as_str(), sum.value()), (text, rational(value)));
    }
    assert_eq!(expansion("1", Method::Harmonic).to_string(), "1/1");
}

#[test]
fn long_sums_have_their_value() {
    for (value, method) in [("29999/30000", Method::Farey), ("3/179", Method::OddGreedy)] {
        let (value, limits) = (rational(value), Limits::default());
        let sum = egyptian::expand(&value, method).unwrap();
        assert!(
            egyptian::verify(&value, sum.whole(), sum.denominators(), &limits).unwrap().is_valid()
        );
    }
    assert_eq!(expansion("1/1019", Method::Binary).value(), rational("1/1019"));
}

#[test]
fn a_verdict_says_what_is_wrong() {
    for (denominators, text) in [
        ("3 2", "ok"),
        ("2 4", "the sum is too small by 1/12"),
        ("2 2", "the sum is too large by 1/6, and 1/2 is repeated"),
        ("6 3 3", "1/3 is repeated"),
    ] {
        let (value, list) = (rational("5/6"), naturals(denominators));
        let verdict = egyptian::verify(&value, &Integer::ZERO, &list, &Limits::default());
        assert_eq!(verdict.unwrap().to_string(), text);
    }
}
