//! `ahmes linear`

use crate::context::Context;
use crate::failure::{Outcome, Status};
use crate::input::Number;
use crate::output::{Format, Record};
use ahmes_algos::euclid::{self, LinearSolutions};
use serde::Serialize;
use serde_json::json;
use std::io::{self, Write};

pub const FORMATS: &[Format] = &[Format::Latex];

const EXAMPLES: &str = "\
Examples:
  ahmes linear 172 20 1000   all integer solutions of 172x + 20y = 1000
  ahmes linear 7 -5 1        7x - 5y = 1";

/// Solve Ax + By = C in integers, starting from the least x >= 0
#[derive(Debug, clap::Args)]
#[command(before_help = EXAMPLES)]
pub struct Args {
    /// The coefficient of x
    a: Number,
    /// The coefficient of y
    b: Number,
    /// The right-hand side
    c: Number,
}

pub fn run(args: Args, context: &mut Context) -> Outcome {
    let [a, b, c] = [args.a, args.b, args.c].map(|number| number.integer(&context.limits));
    let answer = Answer(euclid::solve_linear(&a?, &b?, &c?)?);
    context.print(&answer)?;
    Ok(if answer.0.is_some() { Status::Answered } else { Status::No })
}

struct Answer(Option<LinearSolutions>);

impl Record for Answer {
    fn text(&self, out: &mut impl Write) -> io::Result<()> {
        match &self.0 {
            Some(solutions) => writeln!(out, "{solutions}"),
            None => writeln!(out, "no solution"),
        }
    }

    fn json(&self) -> impl Serialize {
        let found = self.0.as_ref();
        json!({
            "solvable": found.is_some(),
            "x": found.map(|solutions| &solutions.x),
            "y": found.map(|solutions| &solutions.y),
            "x_step": found.map(|solutions| &solutions.x_step),
            "y_step": found.map(|solutions| &solutions.y_step),
        })
    }

    fn latex(&self, out: &mut impl Write) -> io::Result<()> {
        match &self.0 {
            Some(solutions) => writeln!(out, "{}", solutions.to_string().replace(", ", ",\\quad ")),
            None => writeln!(out, "\\text{{no solution}}"),
        }
    }
}
