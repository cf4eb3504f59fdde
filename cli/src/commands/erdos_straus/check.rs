//! `ahmes erdos-straus check`

use crate::commands::require_format;
use crate::context::Context;
use crate::failure::{Outcome, Status};
use crate::input::Number;
use crate::jobs::{self, Finished, Job};
use crate::output::Record;
use ahmes_algos::straus::{Check, Cut, Tally};
use ahmes_algos::{Error, Limits, Natural};
use serde::{Deserialize, Serialize};
use std::io::{self, Write};

const EXAMPLES: &str = "\
Examples:
  ahmes erdos-straus check --to 1e12
  ahmes erdos-straus check --to 1e6 --numerator 8
  ahmes erdos-straus check --to 1e18 --checkpoint run.ckpt --format json
  ahmes erdos-straus check --to 1e21 --shard 3/100 --checkpoint 3.ckpt";

/// Find every n up to a bound for which 4/n is not a sum of three unit fractions
#[derive(Debug, clap::Args)]
#[command(before_help = EXAMPLES)]
pub struct Args {
    /// The last n, from 2 to 10^27
    #[arg(long, value_name = "N")]
    to: Number,

    #[command(flatten)]
    job: jobs::Options,
}

pub fn run(args: Args, numerator: u64, context: &mut Context) -> Outcome {
    require_format(context.format(), &[])?;
    let parameters =
        Parameters { numerator: numerator.into(), to: args.to.natural(&context.limits)? };
    match jobs::run(parameters, &args.job, context)? {
        Some(finished) => report(finished, context),
        None => Ok(Status::Answered),
    }
}

pub fn report(Finished { job, tally }: Finished<CheckJob>, context: &mut Context) -> Outcome {
    require_format(context.format(), &[])?;
    let exceptions = job.check.exceptions(&tally.0, &context.limits)?;
    let SavedTally { settled, audited, .. } = tally.into();
    let Parameters { numerator, to } = job.parameters;
    let exceptions = exceptions.into_iter().map(Natural::from).collect();
    context.print(&Verdict { to, numerator, exceptions, settled, audited })?;
    Ok(Status::Answered)
}

#[derive(Serialize)]
struct Verdict {
    to: Natural,
    numerator: Natural,
    exceptions: Vec<Natural>,
    settled: Stages,
    audited: Natural,
}

impl Record for Verdict {
    fn text(&self, out: &mut impl Write) -> io::Result<()> {
        let Self { numerator, to, .. } = self;
        write!(out, "{numerator}/n is a sum of three unit fractions for every n from 2 to {to}")?;
        for (index, exception) in self.exceptions.iter().enumerate() {
            write!(out, "{} {exception}", if index == 0 { " except" } else { "," })?;
        }
        writeln!(out)
    }

    fn json(&self) -> impl Serialize {
        self
    }
}

pub struct CheckJob {
    parameters: Parameters,
    check: Check,
}

impl Job for CheckJob {
    const NAME: &'static str = "erdos-straus";
    type Parameters = Parameters;
    type Cut = SavedCut;
    type Tally = JobTally;

    fn cut(parameters: &Parameters, limits: &Limits) -> Result<SavedCut, Error> {
        let Cut { modulus, sectors, turns, .. } =
            Cut::choose(parameters.numerator(), saturated(&parameters.to), limits)?;
        Ok(SavedCut { modulus, sectors, turns })
    }

    fn new(parameters: Parameters, cut: SavedCut, limits: &Limits) -> Result<Self, Error> {
        let cut = Cut::new(cut.modulus, cut.sectors, cut.turns);
        let check = Check::new(parameters.numerator(), saturated(&parameters.to), cut, limits)?;
        Ok(Self { parameters, check })
    }

    fn pieces(&self) -> u64 {
        self.check.pieces()
    }

    fn run(&self, piece: u64, limits: &Limits) -> Result<JobTally, Error> {
        self.check.run(piece, limits).map(JobTally)
    }

    fn absorb(total: &mut JobTally, part: JobTally) {
        total.0.absorb(part.0);
    }
}

/// The library refuses the largest `u128`, as a bound and in a tally.
fn saturated(number: &Natural) -> u128 {
    u128::try_from(number).unwrap_or(u128::MAX)
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Parameters {
    numerator: Natural,
    to: Natural,
}

impl Parameters {
    /// Only a file can hold a larger one. It becomes 0, which the library refuses.
    fn numerator(&self) -> u64 {
        u64::try_from(&self.numerator).unwrap_or(0)
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub struct SavedCut {
    modulus: u64,
    sectors: u64,
    turns: u64,
}

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(from = "SavedTally", into = "SavedTally")]
pub struct JobTally(Tally);

#[derive(Serialize, Deserialize)]
struct SavedTally {
    settled: Stages,
    audited: Natural,
    unsolvable_primes: Vec<Natural>,
}

#[derive(Serialize, Deserialize)]
struct Stages {
    wheel: Natural,
    sieve: Natural,
    squares: Natural,
    solver: Natural,
}

impl From<JobTally> for SavedTally {
    fn from(JobTally(mut tally): JobTally) -> Self {
        // So that a finished file is the same whatever order the threads ended in.
        tally.unsolvable_primes.sort_unstable();
        let [wheel, sieve, squares, solver] =
            [tally.wheel, tally.sieve, tally.squares, tally.solver].map(Natural::from);
        Self {
            settled: Stages { wheel, sieve, squares, solver },
            audited: tally.audited.into(),
            unsolvable_primes: tally.unsolvable_primes.into_iter().map(Natural::from).collect(),
        }
    }
}

impl From<SavedTally> for JobTally {
    fn from(SavedTally { settled, audited, unsolvable_primes }: SavedTally) -> Self {
        let mut tally = Tally::default();
        [tally.wheel, tally.sieve, tally.squares, tally.solver] =
            [&settled.wheel, &settled.sieve, &settled.squares, &settled.solver].map(saturated);
        tally.audited = saturated(&audited);
        tally.unsolvable_primes = unsolvable_primes.iter().map(saturated).collect();
        Self(tally)
    }
}
