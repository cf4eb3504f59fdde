//! `ahmes erdos-straus solve`

use crate::context::Context;
use crate::failure::{Outcome, Status};
use crate::input::Number;
use crate::output::{Record, latex};
use ahmes_algos::{Natural, Rational, straus};
use serde::Serialize;
use std::io::{self, Write};

const EXAMPLES: &str = "\
Examples:
  ahmes erdos-straus solve 1009
  ahmes erdos-straus solve \"2^521-1\"
  ahmes erdos-straus solve 121 --numerator 5";

/// Write 4/N as a sum of three distinct unit fractions
#[derive(Debug, clap::Args)]
#[command(before_help = EXAMPLES)]
pub struct Args {
    /// A positive integer of any size
    n: Number,
}

pub fn run(args: Args, numerator: u64, context: &mut Context) -> Outcome {
    let n = args.n.natural(&context.limits)?;
    let value = Rational::new(numerator.into(), n.clone().into());
    let value = value.map_err(|_| args.n.refuse("n must be at least 1"))?;
    let denominators = straus::solve(numerator, &n, &context.limits)?;
    let status = if denominators.is_some() { Status::Answered } else { Status::No };
    context.print(&Solution { numerator: numerator.into(), n, value, denominators })?;
    Ok(status)
}

#[derive(Serialize)]
struct Solution {
    numerator: Natural,
    n: Natural,
    value: Rational,
    denominators: Option<[Natural; 3]>,
}

const NO_SOLUTION: &str = "is not a sum of three distinct unit fractions";

impl Record for Solution {
    fn text(&self, out: &mut impl Write) -> io::Result<()> {
        match &self.denominators {
            Some([x, y, z]) => writeln!(out, "{} = 1/{x} + 1/{y} + 1/{z}", self.value),
            None => writeln!(out, "{}/{} {NO_SOLUTION}", self.numerator, self.n),
        }
    }

    fn json(&self) -> impl Serialize {
        self
    }

    fn latex(&self, out: &mut impl Write) -> io::Result<()> {
        let value = latex::rational(&self.value);
        match self
            .denominators
            .as_ref()
            .map(|terms| terms.each_ref().map(|d| latex::fraction(1, d)))
        {
            Some([x, y, z]) => writeln!(out, "{value} = {x} + {y} + {z}"),
            None => writeln!(out, "{value} \\text{{ {NO_SOLUTION}}}"),
        }
    }
}
