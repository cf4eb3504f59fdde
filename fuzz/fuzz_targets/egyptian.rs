//! Every method's sum, distinctness and own bounds, checked in num-bigint's arithmetic.

#![no_main]

#[path = "../../algos/tests/egyptian/bounds.rs"]
mod bounds;

use ahmes_algos::egyptian::{self, EgyptianFraction, Method, Options};
use ahmes_algos::{ErrorKind, Integer, Limits, Natural, Rational};
use arbitrary::Arbitrary;
use bounds::{assert_adds_up, assert_sound, big};
use libfuzzer_sys::fuzz_target;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicU32, Ordering};

const MAX_DIGITS: u64 = 12_000;

#[derive(Arbitrary, Debug)]
enum Case {
    Plain { method: u8, value: Value },
    MinDenominator { method: u8, least: Number, value: Value },
    Base { base: u8, value: Value },
    Pair(Vec<u8>),
}

#[derive(Arbitrary, Debug)]
struct Value {
    negative: bool,
    numerator: Number,
    denominator: Number,
}

/// Short numbers, and numbers next to a power of two, are the likely ones.
#[derive(Arbitrary, Debug)]
enum Number {
    Byte(u8),
    Short(u16),
    Shifted(u128, u8),
    NearPower(u8, i8),
}

impl Number {
    fn natural(&self) -> Natural {
        match *self {
            Self::Byte(byte) => byte.into(),
            Self::Short(short) => short.into(),
            Self::Shifted(bits, shift) => (bits >> (shift % 128)).into(),
            Self::NearPower(power, offset) => ((Integer::ONE << power) + offset).unsigned_abs(),
        }
    }
}

impl Value {
    fn rational(&self) -> Rational {
        let denominator = self.denominator.natural().max(Natural::ONE);
        let value = Rational::from(self.numerator.natural()) / denominator;
        if self.negative { -value } else { value }
    }
}

/// Bounds the work by calls to the watcher, so that a run can be repeated.
fn limits() -> Limits {
    let calls = AtomicU32::new(0);
    Limits::default().with_max_digits(MAX_DIGITS).with_watcher(move |_| {
        match calls.fetch_add(1, Ordering::Relaxed) {
            ..40 => ControlFlow::Continue(()),
            _ => ControlFlow::Break(()),
        }
    })
}

fn pick(method: u8) -> Method {
    Method::ALL[usize::from(method) % Method::ALL.len()]
}

fn expand(value: &Rational, method: Method, options: &Options) -> Option<EgyptianFraction> {
    let sum = match egyptian::expand_with(value, method, options, &limits()) {
        Ok(sum) => sum,
        Err(error) => {
            let is_odd = matches!(method, Method::OddGreedy | Method::OddRemainder);
            let may_be_invalid = *options != Options::default()
                || is_odd && value.denominator().is_even()
                || method == Method::Harmonic && value.is_negative();
            assert!(may_be_invalid || error.kind() != ErrorKind::InvalidInput, "{error}");
            return None;
        }
    };
    assert_adds_up(value, &sum);
    let lengths: Vec<usize> = sum.denominators().iter().map(|d| big(d).to_string().len()).collect();
    assert!(lengths.iter().sum::<usize>() as u64 <= MAX_DIGITS);
    if let Ok(sizes) = egyptian::sizes(value, method, options, &limits()) {
        assert_eq!(sizes.digits(), lengths);
    }
    Some(sum)
}

fn check_plain(value: &Rational, method: Method) {
    let Some(sum) = expand(value, method, &Options::default()) else { return };
    assert_sound(value, method, &sum);
    if let Ok(verdict) = egyptian::verify(value, sum.whole(), sum.denominators(), &limits()) {
        assert!(verdict.is_valid());
    }
    for other in egyptian::expand_all(value, method, &limits()).into_iter().flatten().take(8) {
        assert_sound(value, method, &other);
        assert!(sum.denominators().len() <= other.denominators().len());
    }
}

fuzz_target!(|case: Case| match case {
    Case::Plain { method, value } => check_plain(&value.rational(), pick(method)),
    Case::MinDenominator { method, least, value } => {
        let options = Options::default().with_min_denominator(least.natural());
        if let Some(sum) = expand(&value.rational(), pick(method), &options) {
            assert!(sum.denominators().iter().all(|term| *term >= least.natural()));
        }
    }
    Case::Base { base, value } => {
        expand(&value.rational(), Method::Binary, &Options::default().with_base(base.into()));
    }
    Case::Pair(list) => {
        let list: Vec<Natural> = list.iter().take(200).map(|&y| Natural::from(y) + 1).collect();
        if let Ok(sum) = egyptian::pair(&list, &limits()) {
            let value = list.iter().map(|y| Rational::from(y.clone()).recip()).sum();
            assert_adds_up(&value, &sum);
            assert!(sum.denominators().len() <= list.len());
        }
    }
});
