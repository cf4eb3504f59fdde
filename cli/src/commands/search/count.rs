//! `ahmes search --count` as a long job.

use super::Conditions;
use crate::context::Context;
use crate::failure::{Outcome, Status};
use crate::jobs::{Finished, Job};
use crate::output::Record;
use ahmes_algos::egyptian::CountPieces;
use ahmes_algos::{Error, Limits, Natural, Rational};
use serde::{Deserialize, Serialize};
use std::io::{self, Write};

pub struct CountJob {
    conditions: Conditions,
    pieces: CountPieces,
}

/// The way in which the library cuts a count. Another way would need another name, so that no
/// checkpoint is resumed with pieces that mean something else.
#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Cut {
    CostliestFirst,
}

impl Job for CountJob {
    const NAME: &'static str = "search";

    type Parameters = Conditions;
    type Cut = Cut;
    type Tally = Natural;

    fn cut(_: &Conditions, _: &Limits) -> Result<Cut, Error> {
        Ok(Cut::CostliestFirst)
    }

    fn new(
        conditions: Conditions,
        Cut::CostliestFirst: Cut,
        limits: &Limits,
    ) -> Result<Self, Error> {
        Ok(Self { pieces: conditions.search().count_pieces(limits)?, conditions })
    }

    fn pieces(&self) -> u64 {
        self.pieces.pieces()
    }

    fn run(&self, piece: u64, limits: &Limits) -> Result<Natural, Error> {
        self.pieces.count(piece, limits)
    }

    fn absorb(total: &mut Natural, part: Natural) {
        *total += part;
    }
}

pub fn report_count(Finished { job, tally }: Finished<CountJob>, context: &mut Context) -> Outcome {
    context.print(&Count { value: &job.conditions.value, count: tally })?;
    Ok(Status::Answered)
}

#[derive(Serialize)]
struct Count<'a> {
    value: &'a Rational,
    count: Natural,
}

impl Record for Count<'_> {
    fn text(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "{}", self.count)
    }

    fn json(&self) -> impl Serialize {
        self
    }
}
