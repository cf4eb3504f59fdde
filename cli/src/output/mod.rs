//! Results to text, JSON, CSV, LaTeX and SVG.

mod budget;
mod csv_rows;
pub mod latex;
pub mod plot;
mod stdout;
mod table;

pub use budget::DigitBudget;
pub use table::Table;

use crate::failure::Failure;
use crate::progress::Progress;
use csv_rows::CsvRows;
use serde::Serialize;
use std::io::{self, Write};
use stdout::Stdout;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    Text,
    Json,
    Csv,
    Latex,
}

/// One result, or one row of a listing, in each format that its command offers.
pub trait Record {
    /// Whole lines, each with its line end.
    fn text(&self, out: &mut impl Write) -> io::Result<()>;

    /// One object. Integers of unbounded size are strings, as the number types serialise.
    fn json(&self) -> impl Serialize;

    /// One CSV row as an object whose keys are the columns, or an array of such rows.
    /// A list in a cell is joined by spaces, and null is an empty cell.
    fn csv(&self) -> impl Serialize {
        self.json()
    }

    /// Whole lines for maths mode. The default suits text that is valid LaTeX as it stands.
    fn latex(&self, out: &mut impl Write) -> io::Result<()> {
        self.text(out)
    }
}

/// Standard output, in one format.
pub struct Output {
    format: Format,
    stdout: Stdout,
    csv: CsvRows,
}

impl Output {
    pub fn new(format: Format, progress: &Progress) -> Self {
        Self { format, stdout: Stdout::new(progress), csv: CsvRows::default() }
    }

    pub fn format(&self) -> Format {
        self.format
    }

    #[inline]
    pub fn print(&mut self, record: &impl Record) -> Result<(), Failure> {
        self.print_all([record])
    }

    /// Prints records that come without a wait between them, faster than one by one.
    #[inline]
    pub fn print_all(
        &mut self,
        records: impl IntoIterator<Item = impl Record>,
    ) -> Result<(), Failure> {
        self.stdout.write(|out| {
            records.into_iter().try_for_each(|record| match self.format {
                Format::Text => record.text(out),
                Format::Json => {
                    serde_json::to_writer(&mut *out, &record.json())?;
                    out.write_all(b"\n")
                }
                Format::Csv => self.csv.write(&serde_json::to_value(record.csv())?, out),
                Format::Latex => record.latex(out),
            })
        })
    }

    /// Prints a table whole for people, or its rows one by one for programs.
    pub fn print_table(
        &mut self,
        table: &Table,
        rows: &[serde_json::Value],
    ) -> Result<(), Failure> {
        match self.format {
            Format::Text => self.stdout.write(|out| table.write_text(out)),
            Format::Latex => self.stdout.write(|out| table.write_latex(out)),
            Format::Json | Format::Csv => self.print_all(rows),
        }
    }

    pub fn flush(&self) -> Result<(), Failure> {
        self.stdout.write(Write::flush)
    }
}

/// A generated file, such as a completion script.
pub struct Document(pub Vec<u8>);

impl Record for Document {
    fn text(&self, out: &mut impl Write) -> io::Result<()> {
        out.write_all(&self.0)
    }
    fn json(&self) -> impl Serialize {
        serde_json::json!({ "text": String::from_utf8_lossy(&self.0) })
    }
}

impl Record for serde_json::Value {
    fn text(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "{self}")
    }
    fn json(&self) -> impl Serialize {
        self
    }
}

impl<R: Record> Record for &R {
    fn text(&self, out: &mut impl Write) -> io::Result<()> {
        R::text(self, out)
    }
    fn json(&self) -> impl Serialize {
        R::json(self)
    }
    fn csv(&self) -> impl Serialize {
        R::csv(self)
    }
    fn latex(&self, out: &mut impl Write) -> io::Result<()> {
        R::latex(self, out)
    }
}

/// Serialises a field as its `Display` text: for `#[serde(serialize_with = ...)]`.
pub fn as_text<S: serde::Serializer>(
    value: &impl std::fmt::Display,
    out: S,
) -> Result<S::Ok, S::Error> {
    out.collect_str(value)
}
