//! Checkpoints in memory, for the fuzzer. File number i is called `file-i` in messages.

use super::checkpoint::to_value;
use super::{Checkpoint, Job, merge};
use crate::commands::{erdos_straus::CheckJob, search::CountJob, survey::SurveyJob};
use crate::failure::Failure;
use ahmes_algos::Limits;
use serde_json::Value;
use std::path::Path;

fn decode(index: usize, file: &[u8]) -> Result<Checkpoint, Failure> {
    Checkpoint::decode(Path::new(&format!("file-{index}")), file)
}

/// Reads a checkpoint, and writes it as a job would.
pub fn rewrite_checkpoint(file: &[u8]) -> Result<Vec<u8>, String> {
    let Checkpoint { heading, tally, .. } = decode(0, file).map_err(|why| why.to_string())?;
    let tally: Value = serde_json::from_str(&tally).map_err(|why| format!("file-0: {why}"))?;
    Ok(heading.encode(&tally))
}

/// The tally, as JSON, that `ahmes merge` would report on.
pub fn merge_checkpoints(files: &[Vec<u8>], limits: &Limits) -> Result<String, String> {
    fn tally<J: Job>(files: &[Checkpoint], limits: &Limits) -> Result<Value, Failure> {
        Ok(to_value(&merge::<J>(files, limits)?.tally))
    }
    let files = files.iter().enumerate().map(|(index, file)| decode(index, file));
    let merged = files.collect::<Result<Vec<_>, _>>().and_then(|files| {
        match files.first().map(Checkpoint::job_name) {
            Some(SurveyJob::NAME) => tally::<SurveyJob>(&files, limits),
            Some(CountJob::NAME) => tally::<CountJob>(&files, limits),
            _ => tally::<CheckJob>(&files, limits),
        }
    });
    merged.map(|tally| tally.to_string()).map_err(|why| why.to_string())
}
