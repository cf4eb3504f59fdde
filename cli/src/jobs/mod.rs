//! Long jobs: threads, shards, checkpoints and progress, for any list of independent pieces.
//!
//! A command implements [`Job`] and calls [`run`]; `ahmes merge` calls [`merge`]. `shard` deals
//! the pieces out, `workers` runs them, `checkpoint` is the file format, and `store` replaces a
//! file so that it is never half written.

mod checkpoint;
#[cfg(feature = "unstable-internals")]
pub mod internals;
mod interrupt;
mod join;
mod rounds;
mod session;
mod shard;
mod store;
mod workers;

pub use checkpoint::Checkpoint;
pub use join::merge;
pub use session::run;

use crate::input::Number;
use ahmes_algos::{Error, Limits};
use serde::{Serialize, de::DeserializeOwned};
use shard::Shard;
use std::path::PathBuf;

const MAX_THREADS: u64 = 4096;

/// Work that falls into numbered pieces, whose results add up in any order.
///
/// Checkpoints outlive releases. For given parameters and a given cut, a piece's number must keep
/// its meaning for ever, on any machine.
pub trait Job: Sized + Sync {
    /// The job's name in a checkpoint.
    const NAME: &'static str;

    /// What the user asked for, in canonical form. Another value is another job.
    type Parameters: Serialize + DeserializeOwned + Clone;
    /// Every choice of ours that decides what a piece is. A resumed job takes it from its file.
    type Cut: Serialize + DeserializeOwned + Clone;
    /// The results of any set of pieces.
    type Tally: Default + Send + Serialize + DeserializeOwned;

    /// The cut for a job that starts today.
    fn cut(parameters: &Self::Parameters, limits: &Limits) -> Result<Self::Cut, Error>;

    /// Checks both arguments, which may come from a file.
    fn new(parameters: Self::Parameters, cut: Self::Cut, limits: &Limits) -> Result<Self, Error>;

    fn pieces(&self) -> u64;

    /// The rough cost of all the pieces before `piece`, in any unit, for the time left.
    fn cost_before(&self, piece: u64) -> f64 {
        piece as f64
    }

    fn run(&self, piece: u64, limits: &Limits) -> Result<Self::Tally, Error>;

    /// Must not panic, whatever a file holds.
    fn absorb(total: &mut Self::Tally, part: Self::Tally);
}

/// A job, and the results of every one of its pieces.
pub struct Finished<J: Job> {
    pub job: J,
    pub tally: J::Tally,
}

// The flags that every long job takes. A doc comment here would replace the command's own.
#[derive(Debug, clap::Args)]
#[group(skip)]
pub struct Options {
    /// How many threads to work on [default: one for each core]
    #[arg(long, value_name = "N", value_parser = thread_count, help_heading = "Long jobs")]
    threads: Option<usize>,

    /// Save the work in this file as it goes, and resume from it if it exists
    #[arg(long, value_name = "FILE", help_heading = "Long jobs")]
    checkpoint: Option<PathBuf>,

    /// Do only part I of N, from 1/N to N/N; `ahmes merge` joins the parts' checkpoints
    #[arg(long, value_name = "I/N", help_heading = "Long jobs")]
    shard: Option<Shard>,
}

impl Options {
    /// Whether a checkpoint or a shard was asked for.
    pub fn is_given(&self) -> bool {
        self.checkpoint.is_some() || self.shard.is_some()
    }
}

fn thread_count(text: &str) -> Result<usize, String> {
    match Number::parse_word(text)? {
        count @ 1..=MAX_THREADS => Ok(count as usize),
        _ => Err(format!("the number of threads must lie between 1 and {MAX_THREADS}")),
    }
}
