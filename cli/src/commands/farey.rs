//! `ahmes farey`

use crate::context::Context;
use crate::failure::{Failure, Outcome, Status};
use crate::input::Number;
use crate::output::{Format, Record, latex};
use ahmes_algos::farey::Sequence;
use ahmes_algos::{Limits, Natural, Rational};
use serde::Serialize;
use serde_json::json;
use std::io::{self, Write};

pub const FORMATS: &[Format] = &[Format::Csv, Format::Latex];

const EXAMPLES: &str = "\
Examples:
  ahmes farey 5                        the whole sequence
  ahmes farey 24 --from 1/3 --to 5/14  a section
  ahmes farey 1e10 --count             its length
  ahmes farey 1e30 --neighbors 1/2     the terms on either side";

/// List, count or index a Farey sequence: the fractions from 0/1 to 1/1 with bounded denominators
#[derive(Debug, clap::Args)]
#[command(before_help = EXAMPLES)]
#[command(group = clap::ArgGroup::new("lookup").conflicts_with_all(["from", "to", "count", "reverse", "first"]))]
pub struct Args {
    /// The greatest denominator
    order: Number,

    /// The left end of the section, which need not be a term
    #[arg(long, value_name = "X", default_value = "0")]
    from: Number,

    /// The right end of the section, which need not be a term
    #[arg(long, value_name = "X", default_value = "1")]
    to: Number,

    /// Run from the right
    #[arg(long)]
    reverse: bool,

    /// Stop after N terms
    #[arg(long, value_name = "N", value_parser = Number::parse_word)]
    first: Option<u64>,

    /// Print how many terms the section has
    #[arg(long, conflicts_with = "first")]
    count: bool,

    /// Print the terms on either side of X
    #[arg(long, value_name = "X", group = "lookup", alias = "neighbours")]
    neighbors: Option<Number>,

    /// Print how many terms lie below X, which is its index if it is a term
    #[arg(long, value_name = "X", group = "lookup")]
    rank: Option<Number>,

    /// Print the term with index K; the index of 0/1 is 0
    #[arg(long, value_name = "K", group = "lookup")]
    nth: Option<Number>,
}

pub fn run(args: Args, context: &mut Context) -> Outcome {
    let limits = &context.limits.clone();
    let sequence = Sequence::new(&args.order.natural(limits)?)?;
    if let Some(value) = &args.neighbors {
        let value = in_unit_interval(value, limits)?;
        let [left, right] = [sequence.before(&value), sequence.after(&value)].map(|x| x.map(Term));
        context.print(&Neighbors { left, right })?;
    } else if let Some(value) = &args.rank {
        context.print(&Tally("rank", sequence.rank(&in_unit_interval(value, limits)?, limits)?))?;
    } else if let Some(index) = &args.nth {
        let Some(term) = sequence.nth(&index.natural(limits)?, limits)? else {
            let last = sequence.rank(&Rational::ONE, limits)?;
            return Err(index.refuse(&format!("the last term, 1/1, has index {last}")));
        };
        context.print(&Term(term))?;
    } else {
        print_section(&args, &sequence, context)?;
    }
    Ok(Status::Answered)
}

fn print_section(args: &Args, sequence: &Sequence, context: &mut Context) -> Result<(), Failure> {
    let low = in_unit_interval(&args.from, &context.limits)?;
    let high = in_unit_interval(&args.to, &context.limits)?;
    if low > high {
        return Err(Failure::bad_input("--from lies above --to; --reverse runs from the right"));
    }
    if args.count {
        return context.print(&Tally("count", sequence.count(&low, &high, &context.limits)?));
    }
    let mut section = sequence.section(&low, &high);
    let step = |_| if args.reverse { section.next_back() } else { section.next() };
    context.output.print_all((0..args.first.unwrap_or(u64::MAX)).map_while(step).map(Term))
}

fn in_unit_interval(number: &Number, limits: &Limits) -> Result<Rational, Failure> {
    let value = number.rational(limits)?;
    if value.is_negative() || value > Rational::ONE {
        return Err(number.refuse("a Farey sequence runs from 0 to 1"));
    }
    Ok(value)
}

/// A fraction that shows its denominator even when that is 1.
struct Term(Rational);

impl std::fmt::Display for Term {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{}/{}", self.0.numerator(), self.0.denominator())
    }
}

impl Term {
    fn as_latex(&self) -> String {
        latex::fraction(self.0.numerator(), self.0.denominator()).to_string()
    }
}

impl Record for Term {
    fn text(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "{self}")
    }

    fn json(&self) -> impl Serialize {
        json!({ "numerator": self.0.numerator(), "denominator": self.0.denominator() })
    }

    fn latex(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "{}", self.as_latex())
    }
}

struct Neighbors {
    left: Option<Term>,
    right: Option<Term>,
}

impl Neighbors {
    fn sides(&self, write: impl Fn(&Term) -> String) -> [Option<String>; 2] {
        [&self.left, &self.right].map(|side| side.as_ref().map(&write))
    }
}

impl Record for Neighbors {
    fn text(&self, out: &mut impl Write) -> io::Result<()> {
        let [left, right] = self.sides(Term::to_string).map(|side| side.unwrap_or("none".into()));
        writeln!(out, "{left} {right}")
    }

    fn json(&self) -> impl Serialize {
        let [left, right] = self.sides(Term::to_string);
        json!({ "left": left, "right": right })
    }

    fn latex(&self, out: &mut impl Write) -> io::Result<()> {
        let sides = self.sides(Term::as_latex).map(|side| side.unwrap_or("\\text{none}".into()));
        writeln!(out, "{}", sides.join(",\\quad "))
    }
}

/// A number, under its name in JSON and CSV.
struct Tally(&'static str, Natural);

impl Record for Tally {
    fn text(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "{}", self.1)
    }

    fn json(&self) -> impl Serialize {
        json!({ self.0: self.1 })
    }
}
