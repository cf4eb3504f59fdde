//! `ahmes pell`

use crate::context::Context;
use crate::failure::{Outcome, Status};
use crate::input::Number;
use crate::output::{Format, Record};
use ahmes_algos::continued::{self, PellSolution};
use serde::Serialize;
use serde_json::json;
use std::io::{self, Write};

pub const FORMATS: &[Format] = &[Format::Csv, Format::Latex];

const EXAMPLES: &str = "\
Examples:
  ahmes pell 61                the least solution of x^2 - 61y^2 = 1
  ahmes pell 13 -1             x^2 - 13y^2 = -1
  ahmes pell 13 27 --first 3   the three least, from every class";

/// Solve x^2 - Dy^2 = N in integers x >= 0, y > 0, from the least solution up
#[derive(Debug, clap::Args)]
#[command(before_help = EXAMPLES)]
pub struct Args {
    /// A positive integer
    d: Number,

    /// Any integer
    #[arg(default_value = "1")]
    n: Number,

    /// List the K least solutions
    #[arg(long, value_name = "K", default_value_t = 1, value_parser = Number::parse_word)]
    first: u64,
}

pub fn run(args: Args, context: &mut Context) -> Outcome {
    let (d, n) = (args.d.natural(&context.limits)?, args.n.integer(&context.limits)?);
    let mut solutions = continued::solve_pell(&d, &n, &context.limits)?.peekable();
    if solutions.peek().is_none() {
        context.print(&Answer(None))?;
        return Ok(Status::No);
    }
    for (_, solution) in (0..args.first).zip(solutions) {
        context.print(&Answer(Some(solution?)))?;
    }
    Ok(Status::Answered)
}

struct Answer(Option<PellSolution>);

impl Record for Answer {
    fn text(&self, out: &mut impl Write) -> io::Result<()> {
        match &self.0 {
            Some(PellSolution { x, y, .. }) => writeln!(out, "x = {x}, y = {y}"),
            None => writeln!(out, "no solution"),
        }
    }

    fn json(&self) -> impl Serialize {
        let (x, y) = self.0.as_ref().map(|solution| (&solution.x, &solution.y)).unzip();
        json!({ "solvable": self.0.is_some(), "x": x, "y": y })
    }

    fn latex(&self, out: &mut impl Write) -> io::Result<()> {
        match &self.0 {
            Some(PellSolution { x, y, .. }) => writeln!(out, "x = {x},\\quad y = {y}"),
            None => writeln!(out, "\\text{{no solution}}"),
        }
    }
}
