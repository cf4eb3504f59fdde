//! Runs the built command, with arguments quoted as in a shell.

use std::io::Write;
use std::process::{Command, Stdio};
use std::thread;

pub const BINARY: &str = env!("CARGO_BIN_EXE_ahmes");

#[derive(Debug, PartialEq, Eq)]
pub struct Run {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

pub fn command(arguments: &str) -> Command {
    let mut command = Command::new(BINARY);
    command.args(shlex::split(arguments).expect("balanced quotes"));
    command
}

pub fn run(arguments: &str) -> Run {
    run_with_input(arguments, "")
}

pub fn run_with_input(arguments: &str, input: impl AsRef<[u8]>) -> Run {
    capture(&mut command(arguments), input.as_ref())
}

pub fn capture(command: &mut Command, input: &[u8]) -> Run {
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().expect("the command starts");
    let mut stdin = child.stdin.take().expect("piped");
    let output = thread::scope(|scope| {
        // The command may rightly stop before it has read everything.
        scope.spawn(move || stdin.write_all(input).ok());
        child.wait_with_output().expect("the command ends")
    });
    let text = |bytes| String::from_utf8(bytes).expect("UTF-8");
    Run { code: output.status.code(), stdout: text(output.stdout), stderr: text(output.stderr) }
}

/// The standard output of a run that must succeed.
#[track_caller]
pub fn answer(arguments: &str) -> String {
    let run = run(arguments);
    assert_eq!(run.code, Some(0), "ahmes {arguments}: {run:?}");
    run.stdout
}

#[track_caller]
pub fn assert_prints(arguments: &str, lines: &[&str]) {
    assert_eq!(answer(arguments).lines().collect::<Vec<_>>(), lines, "ahmes {arguments}");
}

/// The run must exit with `code`, print no result, and say `phrase` on standard error.
#[track_caller]
pub fn assert_refuses(arguments: &str, code: i32, phrase: &str) {
    let run = run(arguments);
    let as_expected =
        run.code == Some(code) && run.stdout.is_empty() && run.stderr.contains(phrase);
    assert!(as_expected, "ahmes {arguments}: wanted exit {code} and {phrase:?}, got {run:?}");
}
