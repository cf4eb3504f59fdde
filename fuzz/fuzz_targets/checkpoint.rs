//! Edits real checkpoints, with and without mending their checksums, and reads and merges them.

#![no_main]

use ahmes::internals::{merge_checkpoints, rewrite_checkpoint};
use ahmes_algos::Limits;
use arbitrary::Arbitrary;
use libfuzzer_sys::fuzz_target;
use std::ops::ControlFlow::{Break, Continue};
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

macro_rules! shards {
    ($($job:literal),*) => {[$([
        include_bytes!(concat!("../../cli/tests/checkpoints/v1/", $job, "-1-of-2.ckpt")),
        include_bytes!(concat!("../../cli/tests/checkpoints/v1/", $job, "-2-of-2.ckpt")),
    ]),*]};
}
const JOBS: [[&[u8]; 2]; 3] = shards!("erdos-straus", "search", "survey");
const CHECKSUM_LINE: usize = "crc32 01234567\n".len();

#[derive(Arbitrary, Debug)]
struct Input {
    job: u8,
    /// Editing both shards alike keeps them siblings, so that the edited job gets built.
    edit_both: bool,
    mend_checksums: bool,
    edits: Vec<Edit>,
}

#[derive(Arbitrary, Debug)]
struct Edit {
    at: u16,
    remove: u8,
    insert: Vec<u8>,
}

fn checksum_line(bytes: &[u8]) -> String {
    let step = |crc: u32, _| (crc >> 1) ^ ((crc & 1) * 0xedb8_8320);
    let crc = bytes.iter().fold(!0, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), step));
    format!("crc32 {:08x}\n", !crc)
}

fn body(file: &[u8]) -> &[u8] {
    &file[..file.len().saturating_sub(CHECKSUM_LINE)]
}

fn edited(file: &[u8], input: &Input) -> Vec<u8> {
    let mut file = if input.mend_checksums { body(file) } else { file }.to_vec();
    for edit in &input.edits {
        let start = usize::from(edit.at).min(file.len());
        let end = (start + usize::from(edit.remove % 16)).min(file.len());
        file.splice(start..end, edit.insert.iter().copied());
    }
    if input.mend_checksums {
        file.extend(checksum_line(&file).bytes());
    }
    file
}

fuzz_target!(|input: Input| {
    let [first, second] = JOBS[usize::from(input.job) % JOBS.len()];
    let second = if input.edit_both { edited(second, &input) } else { second.to_vec() };
    let files = [edited(first, &input), second];
    let is_sealed = |file: &Vec<u8>| file.ends_with(checksum_line(body(file)).as_bytes());

    match rewrite_checkpoint(&files[0]) {
        Ok(rewritten) => {
            assert!(is_sealed(&files[0]) && is_sealed(&rewritten));
            assert!(files[0] != first || rewritten == first);
            assert!(rewrite_checkpoint(&rewritten).is_ok());
        }
        Err(message) => assert!(files[0] != first && message.starts_with("file-0")),
    }

    // An edit may ask for a job that is slow to set up.
    let most_polls = if input.edits.is_empty() { u32::MAX } else { 4_000 };
    let polls = AtomicU32::new(0);
    let limits = Limits::default().with_max_digits(10_000).with_watcher(move |_| {
        if polls.fetch_add(1, Relaxed) < most_polls { Continue(()) } else { Break(()) }
    });
    match merge_checkpoints(&files, &limits) {
        Ok(_) => {
            assert!(files.iter().all(is_sealed));
            assert!(merge_checkpoints(&files[..1], &limits).is_err());
            let repeated = [files[0].clone(), files[0].clone()];
            assert!(merge_checkpoints(&repeated, &limits).is_err());
        }
        Err(message) => {
            assert!(!input.edits.is_empty());
            assert!(message.starts_with("file-") || message.ends_with("missing"), "{message}");
        }
    }
});
