//! What a method is given.

use super::{Method, Options, methods::Setting};
use crate::{Error, Integer, Limits, Natural, Rational};
use alloc::{format, string::String, vec::Vec};
use core::{
    cell::{Cell, RefCell},
    fmt,
};

/// A positive fraction in lowest terms, below 1 unless the method keeps the whole part in the sum.
#[derive(Clone, Copy)]
pub(super) struct Request<'a> {
    pub numerator: &'a Natural,
    pub denominator: &'a Natural,
    pub min_denominator: &'a Natural,
    pub base: u32,
    pub notes: Option<&'a Notes>,
    pub limits: &'a Limits,
}

/// The lines in which a method shows its working.
#[derive(Default)]
pub(super) struct Notes {
    pub lines: RefCell<Vec<String>>,
    length: Cell<u64>,
}

impl Request<'_> {
    /// Records a line of the working, if the caller asked for that.
    pub fn note(&self, line: fmt::Arguments<'_>) -> Result<(), Error> {
        let Some(notes) = self.notes else { return Ok(()) };
        let line = alloc::fmt::format(line);
        let digits = line.bytes().filter(u8::is_ascii_digit).count() as u64;
        notes.length.set(notes.length.get() + digits);
        notes.lines.borrow_mut().push(line);
        self.limits.check_digits(notes.length.get(), "the working")
    }

    pub fn require_odd_denominator(&self) -> Result<(), Error> {
        if self.denominator.is_odd() {
            return Ok(());
        }
        Err(Error::invalid(
            "the denominator is even, and unit fractions with odd denominators can only add up \
             to a fraction with an odd one",
        ))
    }
}

/// A value split as a method wants it, with settings that the method takes.
pub(super) struct Parts<'a> {
    pub whole: Integer,
    numerator: Natural,
    denominator: &'a Natural,
    options: &'a Options,
}

impl<'a> Parts<'a> {
    pub fn new(value: &'a Rational, method: Method, options: &'a Options) -> Result<Self, Error> {
        check_settings(method, options)?;
        let denominator = value.denominator();
        let magnitude = value.numerator().magnitude();
        if method.definition().keeps_whole_in_sum {
            if value.is_negative() {
                return Err(Error::invalid(format!(
                    "the {method} method keeps the whole part in the sum, so the value cannot \
                     be negative"
                )));
            }
            let numerator = magnitude.clone();
            return Ok(Self { whole: Integer::ZERO, numerator, denominator, options });
        }
        let (quotient, remainder) = magnitude.div_rem(denominator);
        let (whole, numerator) = match (value.is_negative(), remainder.is_zero()) {
            (false, _) => (Integer::from(quotient), remainder),
            (true, true) => (-Integer::from(quotient), remainder),
            (true, false) => (-Integer::from(quotient + 1u64), denominator - remainder),
        };
        Ok(Self { whole, numerator, denominator, options })
    }

    /// `None` if the whole part is all there is.
    pub fn request(&'a self, limits: &'a Limits) -> Option<Request<'a>> {
        (!self.numerator.is_zero()).then_some(Request {
            numerator: &self.numerator,
            denominator: self.denominator,
            min_denominator: &self.options.min_denominator,
            base: self.options.base,
            notes: None,
            limits,
        })
    }
}

fn check_settings(method: Method, options: &Options) -> Result<(), Error> {
    let settings = [
        (Setting::MinDenominator, !options.min_denominator.is_one(), "minimum denominator"),
        (Setting::Base, options.base != Options::DEFAULT_BASE, "base"),
    ];
    for (setting, is_set, name) in settings {
        let takes_it = |method: Method| method.definition().settings.contains(&setting);
        if is_set && !takes_it(method) {
            let others = Method::names_where(takes_it);
            return Err(Error::invalid(format!(
                "the {method} method takes no {name}; that is for {others}"
            )));
        }
    }
    Ok(())
}
