//! `ahmes eval`

use crate::context::Context;
use crate::failure::{Outcome, Status};
use crate::input::{Number, Values};
use crate::output::{Format, Record, latex};
use ahmes_algos::real::Real;
use serde::Serialize;
use serde_json::json;
use std::io::{self, Write};

pub const FORMATS: &[Format] = &[Format::Csv, Format::Latex];

/// The places shown of a number that has no exact form.
const DEFAULT_DIGITS: u64 = 20;

const EXAMPLES: &str = "\
Examples:
  ahmes eval \"2^64 + 1/3\"
  ahmes eval \"0.1(6)\" \"phi^10\" \"[2; 5, (10, 1, 2, 1)]\"
  ahmes eval \"ln(3)/ln(2)\" --digits 50";

/// Evaluate an expression exactly, or to any number of decimals
#[derive(Debug, clap::Args)]
#[command(before_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    values: Values,

    /// Print N decimals, truncated [default: the exact value if it is rational or quadratic, else 20]
    #[arg(long, value_name = "N", value_parser = Number::parse_word)]
    digits: Option<u64>,
}

pub fn run(args: Args, context: &mut Context) -> Outcome {
    args.values.for_each(context, |number, context| {
        let value = number.real(&context.limits)?;
        let is_exact = value.as_rational().is_some() || value.as_quadratic().is_some();
        let digits = args.digits.or((!is_exact).then_some(DEFAULT_DIGITS));
        let decimal = digits.map(|digits| value.to_decimal(digits, &context.limits)).transpose()?;
        context.print(&Evaluation { value, decimal, has_dots: args.digits.is_none() })?;
        Ok(Status::Answered)
    })
}

struct Evaluation {
    value: Real,
    decimal: Option<String>,
    /// Decimals that were not asked for must not pass for the exact value.
    has_dots: bool,
}

impl Record for Evaluation {
    fn text(&self, out: &mut impl Write) -> io::Result<()> {
        match &self.decimal {
            Some(decimal) => writeln!(out, "{decimal}{}", if self.has_dots { "..." } else { "" }),
            None => writeln!(out, "{}", self.value),
        }
    }

    fn json(&self) -> impl Serialize {
        json!({ "value": self.value.to_string(), "decimal": self.decimal })
    }

    fn latex(&self, out: &mut impl Write) -> io::Result<()> {
        match &self.decimal {
            Some(decimal) => writeln!(out, "{} \\approx {decimal}", latex::real(&self.value)),
            None => writeln!(out, "{}", latex::real(&self.value)),
        }
    }
}
