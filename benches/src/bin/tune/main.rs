//! Measures the crossovers in `bignum/src/thresholds/` on this machine, and prints their values.
//!
//! Each candidate value is timed on the same basket of sizes, which spans the range where the
//! crossover may lie. The value that is chosen stays in force for the thresholds after it.

mod search;
mod trials;

use std::{env, process::ExitCode};

use ahmes_bignum::{
    CpuLevel,
    internals::{NEVER, Threshold, thresholds},
};

use crate::trials::TRIALS;

const USAGE: &str = "\
Usage: tune [--verbose] [PREFIX]...

Measures the thresholds whose names start with a PREFIX, or all of them, at the CPU level in use.
AHMES_CPU=avx2 or portable caps the level. --verbose shows the cost of every candidate.
Run it on an idle machine: the longest samples take milliseconds, and interruptions spoil them.

Examples:
  tune
  AHMES_CPU=avx2 tune MUL SQUARE";

fn main() -> ExitCode {
    let (flags, prefixes): (Vec<_>, Vec<_>) =
        env::args().skip(1).partition(|argument| argument.starts_with('-'));
    if flags.iter().any(|flag| flag == "--help" || flag == "-h") {
        println!("{USAGE}");
        return ExitCode::SUCCESS;
    }
    let matches = |name: &str, prefix: &String| name.starts_with(&prefix.to_uppercase());
    let unknown_prefix =
        prefixes.iter().find(|prefix| !TRIALS.iter().any(|trial| matches(trial.name, prefix)));
    if let Some(unknown) = flags.iter().find(|flag| *flag != "--verbose").or(unknown_prefix) {
        let names: Vec<_> = TRIALS.iter().map(|trial| trial.name).collect();
        eprintln!("error: `{unknown}` is not known\n\n{USAGE}\n\nThresholds: {}", names.join(" "));
        return ExitCode::from(2);
    }
    if cfg!(debug_assertions) {
        eprintln!("warning: only a build with --release gives figures worth keeping");
    }

    println!("Thresholds at the level `{}`\n", CpuLevel::current().name());
    println!("{:<26} {:>8} {:>8} {:>7}", "name", "declared", "measured", "gain");
    for trial in TRIALS {
        if !prefixes.is_empty() && !prefixes.iter().any(|prefix| matches(trial.name, prefix)) {
            continue;
        }
        if CpuLevel::current() < trial.level {
            continue;
        }
        let declared = named(trial.name).get();
        let costs = search::costs(trial);
        let cost_of =
            |value| costs.iter().find(|cost| cost.value == value).map(|cost| cost.relative);
        let best = search::choose(&costs, declared);
        named(trial.name).set(best);
        let gain = 100.0 * (cost_of(declared).unwrap_or(1.0) - cost_of(best).unwrap_or(1.0));
        println!("{:<26} {:>8} {:>8} {gain:>6.1}%", trial.name, spell(declared), spell(best));
        if !flags.is_empty() {
            let cells =
                costs.iter().map(|cost| format!("{}:{:.3}", spell(cost.value), cost.relative));
            println!("    {}", cells.collect::<Vec<_>>().join(" "));
        }
    }
    ExitCode::SUCCESS
}

fn named(name: &str) -> &'static Threshold {
    thresholds().find(|threshold| threshold.name() == name).expect("trials name real thresholds")
}

fn spell(value: usize) -> String {
    if value == NEVER { "NEVER".into() } else { value.to_string() }
}

#[test]
fn every_threshold_has_one_trial() {
    let mut declared: Vec<_> = thresholds().map(Threshold::name).collect();
    let mut tried: Vec<_> = TRIALS.iter().map(|trial| trial.name).collect();
    declared.sort_unstable();
    tried.sort_unstable();
    assert_eq!(tried, declared);
}
