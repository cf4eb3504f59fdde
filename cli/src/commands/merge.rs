//! `ahmes merge`

use crate::context::Context;
use crate::failure::Outcome;
use crate::jobs::Checkpoint;
use crate::output::Format;
use std::path::PathBuf;

pub const FORMATS: &[Format] = &[Format::Csv, Format::Latex];

const EXAMPLES: &str = "\
Examples:
  ahmes erdos-straus check --to 1e15 --shard 1/2 --checkpoint 1.ckpt
  ahmes erdos-straus check --to 1e15 --shard 2/2 --checkpoint 2.ckpt
  ahmes merge 1.ckpt 2.ckpt";

/// Join the checkpoints of finished shards, and print what the whole job would have
#[derive(Debug, clap::Args)]
#[command(before_help = EXAMPLES)]
pub struct Args {
    /// One checkpoint for each shard, in any order
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
}

pub fn run(args: Args, context: &mut Context) -> Outcome {
    let files = args.files.iter().map(|path| Checkpoint::open(path));
    let files = files.collect::<Result<Vec<_>, _>>()?;
    match files[0].job_name() {
        name => Err(files[0].refuse(format_args!("needs a later release, for the job {name:?}"))),
    }
}
