//! What holds for every subcommand: help, JSON, limits, pipes and exit codes.

use crate::harness::{BINARY, answer, assert_refuses, capture, command, run};
use serde_json::Value;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

/// One quick use of each subcommand but `merge`, which needs files.
const USES: [&str; 22] = [
    "egypt 5/121",
    "verify '5/6 = 1/2 + 1/3'",
    "compare 3/7",
    "search 1 --terms 3",
    "survey --to 9",
    "rhind 13",
    "erdos-straus check --to 1000",
    "erdos-straus classes 840",
    "erdos-straus solve 1009",
    "cf pi",
    "approx pi --max-denominator 100",
    "pell 61",
    "farey 3",
    "eval 2^70",
    "gcd 4 6",
    "linear 3 5 1",
    "sqrt 2",
    "primes 10 20",
    "is-prime 97",
    "factor 12",
    "completions bash",
    "man",
];

fn subcommands() -> Vec<String> {
    let help = answer("--help");
    let listed =
        help.split("Commands:\n").nth(1).unwrap().lines().take_while(|line| !line.is_empty());
    let names = listed
        .filter(|line| !line.starts_with("   "))
        .filter_map(|line| line.split_whitespace().next());
    names.filter(|&name| name != "help").map(String::from).collect()
}

#[test]
fn help_leads_with_examples() {
    assert!(answer("--help").starts_with("Examples:\n  ahmes "));
    for name in subcommands() {
        let help = answer(&format!("{name} --help"));
        assert!(
            help.starts_with("Examples:\n") && help.contains(&format!("ahmes {name} ")),
            "{help}"
        );
    }
}

#[test]
fn every_subcommand_writes_one_json_object_a_line() {
    for name in subcommands().iter().filter(|&name| name != "merge") {
        assert!(
            USES.iter().any(|line| line.split(' ').next() == Some(name)),
            "{name} is not tried"
        );
    }
    for line in USES {
        let output = answer(&format!("{line} --format json"));
        let is_object =
            |line| serde_json::from_str(line).is_ok_and(|value: Value| value.is_object());
        assert!(!output.is_empty() && output.lines().all(is_object), "{line}: {output}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_failed_write_is_an_error() {
    for line in USES.into_iter().chain(["--help", "primes 1e15", "farey 1e9"]) {
        let full = std::fs::File::create("/dev/full").unwrap();
        let output = command(line).stdout(full).output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!(
            (output.status.code(), message.matches("cannot write").count()),
            (Some(2), 1),
            "{line}"
        );
    }
}

#[test]
fn a_closed_pipe_ends_an_endless_listing_quietly() {
    for line in ["primes 1e18", "farey 1e30", "search 1 --terms 12", "farey 1e9 --format csv"] {
        let mut child =
            command(line).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut String::new()).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), &*output.stderr), (Some(0), &b""[..]), "{line}");
    }
}

#[test]
fn a_line_is_answered_before_the_next_is_sent() {
    let mut child = command("factor").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for (question, expected) in [("6", "6: 2 3"), ("35", "35: 5 7")] {
        writeln!(child.stdin.as_mut().unwrap(), "{question}").unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), expected);
    }
    assert!(child.wait().unwrap().success());
}

#[test]
#[cfg(target_os = "linux")]
fn oversized_requests_meet_a_limit_within_two_gibibytes() {
    let nested = format!("{}1{}", "(".repeat(5_000), ")".repeat(5_000));
    let values = ["9^9^9^9", "10^10!", "(10^10)!", "1e99999999999", "1e-99999999999", &nested];
    let commands = ["eval", "egypt", "cf", "factor", "is-prime", "sqrt", "farey", "pell", "gcd 2"];
    let lines = commands.iter().flat_map(|name| values.map(|value| format!("{name} '{value}'")));
    for line in lines.chain(["egypt 30 --method harmonic".into()]) {
        let script = format!("ulimit -v 2097152; exec \"$0\" {line}");
        let run = capture(Command::new("sh").args(["-c", &script, BINARY]), b"");
        assert!(run.code == Some(3) && run.stdout.is_empty(), "{line:.60}: {run:?}");
    }
}

#[test]
fn bad_input_outranks_a_limit_in_a_batch() {
    assert_eq!(run("egypt 9^9^9^9 1/2").code, Some(3));
    assert_eq!(run("egypt 1/0 9^9^9^9 1/2").code, Some(2));
}

#[test]
fn usage_errors_name_their_cause() {
    assert_refuses("linear 1 2 3 --format csv", 2, "it has text, json, latex");
    assert_refuses("gcd 1 2 --max-digits 0", 2, "at least 1");
    assert_refuses("gcd 1 2 -x", 2, "-x");
    assert_refuses("", 2, "Examples:");
}

#[test]
fn man_pages_are_written_for_every_command() {
    let directory = tempfile::tempdir().unwrap();
    assert!(command("man --directory").arg(directory.path()).status().unwrap().success());
    for name in subcommands() {
        let page =
            std::fs::read_to_string(directory.path().join(format!("ahmes-{name}.1"))).unwrap();
        assert!(page.contains("Examples:"), "{name}");
    }
}
