//! `ahmes is-prime`

use crate::context::Context;
use crate::failure::{Outcome, Status};
use crate::input::{Values, parse_duration};
use crate::output::{Format, Record};
use ahmes_algos::Natural;
use ahmes_algos::primes::{self, Primality};
use serde::Serialize;
use serde_json::json;
use std::io::{self, Write};
use std::time::Duration;

pub const FORMATS: &[Format] = &[Format::Csv];

const EXAMPLES: &str = "\
Examples:
  ahmes is-prime 97 561 \"2^127-1\"
  ahmes is-prime --input candidates.txt --format csv";

/// Test numbers for primality: proven below 2^64, by Baillie-PSW above
#[derive(Debug, clap::Args)]
#[command(before_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    values: Values,

    /// Give up on a value after this long, such as 10 or 5m
    #[arg(long, value_name = "SECONDS", value_parser = parse_duration)]
    timeout: Option<Duration>,
}

pub fn run(args: Args, context: &mut Context) -> Outcome {
    args.values.for_each(context, |number, context| {
        let value = number.natural(&context.limits)?;
        let timed = args.timeout.map(|timeout| context.limits_within(Some(timeout)));
        let primality = primes::primality(&value, timed.as_ref().unwrap_or(&context.limits))?;
        context.print(&Verdict { value, primality })?;
        Ok(Status::Answered)
    })
}

struct Verdict {
    value: Natural,
    primality: Primality,
}

impl Record for Verdict {
    fn text(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "{}: {}", self.value, self.primality)
    }

    fn json(&self) -> impl Serialize {
        json!({ "value": self.value, "primality": self.primality.to_string() })
    }
}
