//! `ahmes rhind`

use super::egypt::{Identity, latex_sum};
use crate::context::Context;
use crate::failure::{Failure, Outcome, Status};
use crate::input::Number;
use crate::output::{Format, Record, Table};
use ahmes_algos::egyptian::{self, EgyptianFraction, Method, ScribeRow, ScribeTable};
use serde::Serialize;
use serde_json::{Value, json};
use std::io::{self, Write};

pub const FORMATS: &[Format] = &[Format::Csv, Format::Latex];

/// A longer left column is not padded to.
const WIDEST: usize = 80;

const EXAMPLES: &str = "\
Examples:
  ahmes rhind
  ahmes rhind 13
  ahmes rhind multiply 69 23
  ahmes rhind divide 117 7";

/// Show the 2/n table of the Rhind papyrus, or work as its scribe did
#[derive(Debug, clap::Args)]
#[command(before_help = EXAMPLES)]
pub struct Args {
    /// Odd numbers from 3 to 101; without any, the whole table is set beside the shortest forms
    #[arg(value_name = "N")]
    entries: Vec<Number>,

    #[command(subcommand)]
    operation: Option<Operation>,
}

#[derive(Debug, clap::Subcommand)]
enum Operation {
    /// Double A, and tick the rows that add up to B
    Multiply { a: Number, b: Number },
    /// Double and halve B, and tick the rows that add up to A
    Divide { a: Number, b: Number },
}

pub fn run(args: Args, context: &mut Context) -> Outcome {
    let limits = &context.limits;
    let table = match args.operation {
        Some(Operation::Multiply { a, b }) => {
            ScribeTable::multiply(&a.natural(limits)?, &b.natural(limits)?, limits)?
        }
        Some(Operation::Divide { a, b }) => {
            ScribeTable::divide(&a.natural(limits)?, &b.natural(limits)?, limits)?
        }
        None if args.entries.is_empty() => return print_papyrus(context),
        None => return print_entries(&args.entries, context),
    };
    context.print(&Worksheet(table))?;
    Ok(Status::Answered)
}

fn print_entries(entries: &[Number], context: &mut Context) -> Outcome {
    let mut status = Status::Answered;
    for number in entries {
        match entry(number, context) {
            Ok(sum) => context.print(&Identity::new(&sum.value(), &sum))?,
            Err(failure) => status = status.max(context.complain(&failure)),
        }
    }
    Ok(status)
}

fn entry(number: &Number, context: &Context) -> Result<EgyptianFraction, Failure> {
    let value = number.rational(&context.limits)?;
    // Both 13 and 2/13 name the same row.
    let n = match value.numerator() {
        numerator if value.is_integer() => u64::try_from(numerator).ok(),
        numerator => u64::try_from(value.denominator()).ok().filter(|_| *numerator == 2),
    };
    n.and_then(egyptian::rhind).ok_or_else(|| {
        number
            .refuse("the papyrus has 2/n for odd n from 3 to 101; `ahmes egypt` takes any fraction")
    })
}

fn print_papyrus(context: &mut Context) -> Outcome {
    let mut table = Table::new(["value", "papyrus", "shortest"]);
    let mut rows = Vec::new();
    for papyrus in (3..).step_by(2).map_while(egyptian::rhind) {
        let value = papyrus.value();
        let shortest = egyptian::expand(&value, Method::Shortest)?;
        table.push([value.to_string(), papyrus.to_string(), shortest.to_string()]);
        let [papyrus, shortest] = [&papyrus, &shortest].map(EgyptianFraction::denominators);
        rows.push(json!({ "value": value, "papyrus": papyrus, "shortest": shortest }));
    }
    context.output.print_table(&table, &rows)?;
    Ok(Status::Answered)
}

struct Worksheet(ScribeTable);

impl Worksheet {
    fn rows(&self) -> Vec<Value> {
        let row = |row: &ScribeRow| {
            let (multiplier, product) = (row.multiplier().to_string(), row.product().to_string());
            json!({ "ticked": row.is_ticked(), "multiplier": multiplier, "product": product })
        };
        self.0.rows().iter().map(row).collect()
    }
}

impl Record for Worksheet {
    fn text(&self, out: &mut impl Write) -> io::Result<()> {
        let multipliers: Vec<_> =
            self.0.rows().iter().map(|row| row.multiplier().to_string()).collect();
        let total = self.0.total().multiplier().to_string();
        let width =
            multipliers.iter().chain([&total]).map(String::len).max().unwrap_or(0).min(WIDEST);
        for (row, multiplier) in self.0.rows().iter().zip(multipliers) {
            let tick = if row.is_ticked() { '*' } else { ' ' };
            writeln!(out, "{tick} {multiplier:width$}  {}", row.product())?;
        }
        writeln!(out, "= {total:width$}  {}", self.0.total().product())
    }

    fn json(&self) -> impl Serialize {
        let total = self.0.total();
        let (multiplier, product) = (total.multiplier().to_string(), total.product().to_string());
        json!({ "multiplier": multiplier, "product": product, "rows": self.rows() })
    }

    fn csv(&self) -> impl Serialize {
        self.rows()
    }

    fn latex(&self, out: &mut impl Write) -> io::Result<()> {
        let cells = |row: &ScribeRow| {
            let tick = if row.is_ticked() { "\\surd " } else { "" };
            format!("{tick}& {} & {}", latex_sum(row.multiplier()), latex_sum(row.product()))
        };
        writeln!(out, "\\begin{{array}}{{cll}}")?;
        self.0.rows().iter().try_for_each(|row| writeln!(out, "{} \\\\", cells(row)))?;
        writeln!(out, "\\hline\n{}\n\\end{{array}}", cells(self.0.total()))
    }
}
