//! `ahmes sqrt`

use crate::context::Context;
use crate::failure::{Failure, Outcome, Status};
use crate::input::Number;
use crate::output::{DigitBudget, Format, Record, Table};
use ahmes_algos::real::Real;
use ahmes_algos::{Limits, Rational, euclid};
use serde::Serialize;
use std::io::{self, Write};

pub const FORMATS: &[Format] = &[Format::Csv, Format::Latex];

const EXAMPLES: &str = "\
Examples:
  ahmes sqrt 2 --digits 1000
  ahmes sqrt 2 --digits 8 --steps     Heron's iterates, as fractions
  ahmes sqrt 720 --steps --start 27";

/// Find a square root to any number of digits, with Heron's iterates if asked
#[derive(Debug, clap::Args)]
#[command(before_help = EXAMPLES)]
pub struct Args {
    /// A number that is not negative
    value: Number,

    /// Digits after the point; the rest are cut off
    #[arg(long, value_name = "N", default_value = "20", value_parser = Number::parse_word)]
    digits: u64,

    /// Show Heron's iterates, up to the first that has all the digits right
    #[arg(long)]
    steps: bool,

    /// The first iterate [default: the least integer at or above the root]
    #[arg(long, value_name = "X", requires = "steps")]
    start: Option<Number>,
}

pub fn run(args: Args, context: &mut Context) -> Outcome {
    let limits = &context.limits;
    let value = args.value.real(limits)?;
    let root = value.sqrt(limits)?.to_decimal(args.digits, limits)?;
    let steps = args.steps.then(|| steps(&args, &root, limits)).transpose()?;
    context.print(&Root { value, root, steps })?;
    Ok(Status::Answered)
}

fn steps(args: &Args, root: &str, limits: &Limits) -> Result<Vec<Step>, Failure> {
    let square = args.value.rational(limits)?;
    let start = match &args.start {
        Some(start) => start.rational(limits)?,
        None => {
            let (root, rest) = square.ceil().magnitude().isqrt_rem();
            Rational::from(root + u8::from(!rest.is_zero()))
        }
    };
    let mut budget = DigitBudget::new("the table of iterates", limits);
    let mut steps = Vec::new();
    for iterate in euclid::heron(&square, &start, limits)? {
        let iterate = iterate?;
        budget.spend([iterate.numerator().magnitude(), iterate.denominator()])?;
        budget.spend_digits(args.digits)?;
        let decimal = Real::from(iterate.clone()).to_decimal(args.digits, limits)?;
        let is_right = decimal == root;
        steps.push(Step { step: steps.len(), decimal, iterate });
        if is_right {
            break;
        }
    }
    Ok(steps)
}

#[derive(Serialize)]
struct Step {
    step: usize,
    decimal: String,
    iterate: Rational,
}

#[derive(Serialize)]
struct Root {
    #[serde(serialize_with = "crate::output::as_text")]
    value: Real,
    root: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Vec<Step>>,
}

impl Root {
    fn table(&self) -> Option<Table> {
        let mut table = Table::new(["step", "decimal", "iterate"]);
        for Step { step, decimal, iterate } in self.steps.as_ref()? {
            table.push([&step.to_string(), decimal, &iterate.to_string()]);
        }
        Some(table)
    }
}

impl Record for Root {
    fn text(&self, out: &mut impl Write) -> io::Result<()> {
        self.table().map_or(Ok(()), |table| table.write_text(out))?;
        writeln!(out, "{}", self.root)
    }

    fn json(&self) -> impl Serialize {
        self
    }

    fn csv(&self) -> impl Serialize {
        self.steps
            .as_ref()
            .map_or_else(|| serde_json::json!(self), |steps| serde_json::json!(steps))
    }

    fn latex(&self, out: &mut impl Write) -> io::Result<()> {
        self.table().map_or(Ok(()), |table| table.write_latex(out))?;
        writeln!(out, "{}", self.root)
    }
}
