//! One number as the user wrote it, and its reading as the type that a command needs.

use super::excerpt;
use super::spelling::{self, Setting};
use crate::failure::Failure;
use ahmes_algos::real::Real;
use ahmes_algos::{Integer, Limits, Natural, Rational};
use std::ops::Range;

/// Text that stands for a number. It is read only when the limits are known.
#[derive(Clone, Debug, Default)]
pub struct Number {
    text: String,
    setting: Setting,
    /// The place of the slash, where the text joins a numerator cell and a denominator cell.
    cell_boundary: Option<usize>,
}

impl From<&str> for Number {
    fn from(text: &str) -> Self {
        Self { text: text.trim().to_owned(), ..Self::default() }
    }
}

impl Number {
    /// Reads a count or a bound below 2^64: a `value_parser` for clap.
    pub fn parse_word(text: &str) -> Result<u64, String> {
        Self::from(text).word(&Limits::default()).map_err(|failure| failure.to_string())
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// Some bytes of [`text`](Self::text) as a number of their own, such as one side of an identity.
    pub fn part(&self, bytes: Range<usize>) -> Self {
        Self { setting: self.setting, ..Self::from(&self.text[bytes]) }
    }

    pub fn real(&self, limits: &Limits) -> Result<Real, Failure> {
        match self.plain_rational(limits) {
            Some(value) => Ok(value.into()),
            None if self.cell_boundary.is_some() => self.rational(limits).map(Real::from),
            None => self.evaluate(0..self.text.len(), limits),
        }
    }

    pub fn rational(&self, limits: &Limits) -> Result<Rational, Failure> {
        if let Some(value) = self.plain_rational(limits) {
            return Ok(value);
        }
        let Some(slash) = self.cell_boundary else {
            return self.evaluate_rational(0..self.text.len(), limits);
        };
        let below = slash + 1..self.text.len();
        let numerator = self.evaluate_rational(0..slash, limits)?;
        let quotient = numerator.checked_div(&self.evaluate_rational(below.clone(), limits)?);
        quotient.ok_or_else(|| self.point(Failure::bad_input("the denominator is zero"), below))
    }

    pub fn integer(&self, limits: &Limits) -> Result<Integer, Failure> {
        match self.real(limits)?.as_rational() {
            Some(value) if value.is_integer() => Ok(value.numerator().clone()),
            _ => Err(self.refuse("this must be an integer")),
        }
    }

    #[inline]
    pub fn natural(&self, limits: &Limits) -> Result<Natural, Failure> {
        if let Some(word) = plain_word(&self.text, limits) {
            return Ok(word.into());
        }
        Natural::try_from(self.integer(limits)?)
            .map_err(|_| self.refuse("this must not be negative"))
    }

    /// A natural number below 2^64. A larger one is a limit.
    pub fn word(&self, limits: &Limits) -> Result<u64, Failure> {
        let too_large = || Failure::limit("this must lie between 0 and 2^64 - 1");
        u64::try_from(&self.natural(limits)?)
            .map_err(|_| self.point(too_large(), 0..self.text.len()))
    }

    /// Bad input, with this number shown as its cause.
    pub fn refuse(&self, message: &str) -> Failure {
        self.point(Failure::bad_input(message), 0..self.text.len())
    }

    /// This argument as an item of a list, where a space may part two values.
    pub(super) fn listed(&self) -> Self {
        Self { setting: Setting::ListLine, ..self.clone() }
    }

    /// Names this number in a message that does not show it yet.
    pub(super) fn blame(&self, failure: Failure) -> Failure {
        failure.reword(|message| match message.contains('\n') {
            true => message,
            false => format!("{}: {message}", excerpt::shortened(&self.text)),
        })
    }

    /// Replaces the text, and keeps the buffer.
    #[inline]
    pub(super) fn assign(&mut self, text: &str, setting: Setting) {
        self.text.clear();
        self.text.push_str(text);
        (self.setting, self.cell_boundary) = (setting, None);
    }

    pub(super) fn append_denominator(&mut self, cell: &str) {
        self.cell_boundary = Some(self.text.len());
        self.text.extend(["/", cell]);
    }

    /// The common case of a batch, `7` or `3/4` in words, needs no parser.
    fn plain_rational(&self, limits: &Limits) -> Option<Rational> {
        let Some((numerator, denominator)) = self.text.split_once('/') else {
            return plain_word(&self.text, limits).map(Rational::from);
        };
        let fits = self.text.len() as u64 <= limits.max_digits();
        let [numerator, denominator] =
            [numerator, denominator].map(|text| plain_word(text, limits));
        Rational::new(numerator?.into(), denominator?.into()).ok().filter(|_| fits)
    }

    fn evaluate_rational(&self, bytes: Range<usize>, limits: &Limits) -> Result<Rational, Failure> {
        let value = self.evaluate(bytes.clone(), limits)?.as_rational().cloned();
        value.ok_or_else(|| self.point(Failure::bad_input("this must be a rational number"), bytes))
    }

    fn evaluate(&self, bytes: Range<usize>, limits: &Limits) -> Result<Real, Failure> {
        let point = |failure, span: Range<usize>| {
            self.point(failure, bytes.start + span.start..bytes.start + span.end)
        };
        let plain = spelling::to_plain(&self.text[bytes.clone()], self.setting)
            .map_err(|doubt| point(Failure::bad_input(doubt.message), doubt.span))?;
        Real::parse(plain.text(), limits).map_err(|error| {
            let span = error.span().map_or(0..bytes.len(), |span| plain.origin(span));
            point(error.into(), span)
        })
    }

    fn point(&self, failure: Failure, span: Range<usize>) -> Failure {
        failure.reword(|message| format!("{message}\n{}", excerpt::pointing_at(&self.text, span)))
    }
}

#[inline]
fn plain_word(text: &str, limits: &Limits) -> Option<u64> {
    let starts_with_digit = text.as_bytes().first().is_some_and(u8::is_ascii_digit);
    text.parse().ok().filter(|_| starts_with_digit && text.len() as u64 <= limits.max_digits())
}
