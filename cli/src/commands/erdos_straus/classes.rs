//! `ahmes erdos-straus classes`

use crate::commands::require_format;
use crate::context::Context;
use crate::failure::{Outcome, Status};
use crate::input::Number;
use crate::output::{Format, Record};
use ahmes_algos::{Natural, straus};
use serde::Serialize;
use std::io::{self, Write};

const EXAMPLES: &str = "\
Examples:
  ahmes erdos-straus classes 840
  ahmes erdos-straus classes 278460 --numerator 5";

/// List the classes of n, coprime to a modulus, that no identity settles
#[derive(Debug, clap::Args)]
#[command(before_help = EXAMPLES)]
pub struct Args {
    /// Up to 10^12
    modulus: Number,
}

pub fn run(args: Args, numerator: u64, context: &mut Context) -> Outcome {
    require_format(context.format(), &[Format::Csv])?;
    let modulus = args.modulus.word(&context.limits)?;
    let classes = straus::classes(numerator, modulus, &context.limits)?;
    let classes = classes.into_iter().map(Natural::from).collect();
    context.print(&Classes { numerator: numerator.into(), modulus: modulus.into(), classes })?;
    Ok(Status::Answered)
}

#[derive(Serialize)]
struct Classes {
    numerator: Natural,
    modulus: Natural,
    classes: Vec<Natural>,
}

impl Record for Classes {
    fn text(&self, out: &mut impl Write) -> io::Result<()> {
        for (index, class) in self.classes.iter().enumerate() {
            write!(out, "{}{class}", if index == 0 { "" } else { " " })?;
        }
        writeln!(out)
    }

    fn json(&self) -> impl Serialize {
        self
    }
}
