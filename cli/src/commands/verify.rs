//! `ahmes verify`

use crate::context::Context;
use crate::failure::{Failure, Outcome, Status};
use crate::input::{Number, Values, WrittenSum};
use crate::output::{Format, Record, latex};
use ahmes_algos::{Limits, Natural, Rational, egyptian};
use serde::Serialize;
use std::io::{self, Write};

pub const FORMATS: &[Format] = &[Format::Csv, Format::Latex];

const EXAMPLES: &str = "\
Examples:
  ahmes verify \"5/121 = 1/33 + 1/121 + 1/363\"
  ahmes egypt 5/121 2014/59 | ahmes verify";

/// Check that a sum is exact, and that its unit fractions are distinct
#[derive(Debug, clap::Args)]
#[command(before_help = EXAMPLES)]
#[command(mut_arg("values", |values| values
    .value_name("IDENTITY")
    .help("Identities such as \"5/6 = 1/2 + 1/3\"; without any, they are read from standard input")))]
pub struct Args {
    #[command(flatten)]
    identities: Values,
}

pub fn run(args: Args, context: &mut Context) -> Outcome {
    args.identities.for_each(context, |identity, context| {
        let report = Report::new(identity, &context.limits)?;
        context.print(&report)?;
        Ok(if report.valid { Status::Answered } else { Status::No })
    })
}

#[derive(Serialize)]
struct Report {
    value: Rational,
    valid: bool,
    /// The sum minus the value, unless a term is no unit fraction.
    excess: Option<Rational>,
    repeated: Option<Natural>,
    message: String,
}

impl Report {
    fn new(identity: &Number, limits: &Limits) -> Result<Self, Failure> {
        let [value, sum] = sides(identity)?;
        let value = value.rational(limits)?;
        let WrittenSum { whole, denominators, stray } = WrittenSum::read(&sum, limits)?;
        if let Some(term) = stray {
            let message = format!("{} is not a unit fraction", term.rational(limits)?);
            return Ok(Self { value, valid: false, excess: None, repeated: None, message });
        }
        let verdict = egyptian::verify(&value, &whole, &denominators, limits)?;
        Ok(Self {
            value,
            valid: verdict.is_valid(),
            excess: Some(verdict.excess().clone()),
            repeated: verdict.repeated().cloned(),
            message: verdict.to_string(),
        })
    }
}

/// The value and the sum, which may stand on either side.
fn sides(identity: &Number) -> Result<[Number; 2], Failure> {
    let text = identity.text();
    // The dollars of LaTeX belong to neither side.
    let (start, end) =
        (text.len() - text.trim_start_matches('$').len(), text.trim_end_matches('$').len());
    let places: Vec<usize> = text.match_indices('=').map(|(place, _)| place).take(2).collect();
    let &[equals] = places.as_slice() else {
        return Err(identity.refuse("an identity has one equals sign, as in \"5/6 = 1/2 + 1/3\""));
    };
    let [left, right] = [start..equals, equals + 1..end].map(|bytes| identity.part(bytes));
    if left.text().is_empty() || right.text().is_empty() {
        return Err(identity.refuse("one side of the identity is missing"));
    }
    let is_sum = WrittenSum::has_only_pluses;
    Ok(if is_sum(&left) && !is_sum(&right) { [right, left] } else { [left, right] })
}

impl Record for Report {
    fn text(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "{}", self.message)
    }

    fn json(&self) -> impl Serialize {
        self
    }

    fn latex(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "\\text{{{}}}", latex::escaped(&self.message))
    }
}
