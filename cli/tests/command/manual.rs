//! The console examples in the README and the manual, run as they stand.

use crate::harness::{BINARY, capture};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// Each `$ command` of a page's console blocks, with the lines under it.
fn examples(page: &str) -> Vec<(String, String)> {
    let blocks = page.split("```console\n").skip(1).filter_map(|rest| rest.split("```").next());
    let mut examples: Vec<(String, String)> = Vec::new();
    for line in blocks.flat_map(str::lines) {
        match line.strip_prefix("$ ") {
            Some(command) => examples.push((command.into(), String::new())),
            None => {
                examples.last_mut().expect("a block starts with a command").1.extend([line, "\n"])
            }
        }
    }
    examples
}

fn pages() -> Vec<PathBuf> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let manual =
        fs::read_dir(root.join("docs")).expect("the manual").map(|entry| entry.unwrap().path());
    let readmes = ["README.md", "cli/README.md"].map(|name| root.join(name));
    manual.filter(|path| path.extension().is_some_and(|kind| kind == "md")).chain(readmes).collect()
}

#[test]
#[cfg(unix)]
fn console_examples_print_what_they_show() {
    let bin = Path::new(BINARY).parent().unwrap().display();
    let search_path = format!("{bin}:{}", env::var("PATH").unwrap());
    let (mut checked, mut stale) = (0, Vec::new());
    for path in pages() {
        let scratch = tempfile::tempdir().unwrap();
        for (line, shown) in examples(&fs::read_to_string(&path).unwrap()) {
            let mut shell = Command::new("sh");
            let run = capture(
                shell.args(["-c", &line]).env("PATH", &search_path).current_dir(&scratch),
                b"",
            );
            let printed = run.stdout + &run.stderr;
            if printed != shown {
                stale.push(format!("{}: $ {line}\n{printed}", path.display()));
            }
            checked += 1;
        }
    }
    assert!(checked > 0 && stale.is_empty(), "{}", stale.join("\n"));
}

#[test]
fn links_lead_to_files() {
    for path in pages() {
        let page = fs::read_to_string(&path).unwrap();
        let targets = page.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next());
        for target in targets.filter(|target| !target.contains("://")) {
            assert!(path.with_file_name(target).exists(), "{}: {target}", path.display());
        }
    }
}
