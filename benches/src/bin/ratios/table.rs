//! The measurements as Markdown.

use std::{collections::BTreeSet, fs};

use ahmes_bignum::CpuLevel;

use crate::{Peer, operation::Operation};

pub struct Cell {
    pub peer: Peer,
    pub operation: Operation,
    pub size: usize,
    /// Seconds for one call.
    pub ours: f64,
    pub theirs: f64,
    pub target: Option<f64>,
}

impl Cell {
    pub fn ratio(&self) -> f64 {
        self.ours / self.theirs
    }

    /// The target, if the ratio as printed is above it.
    fn missed_target(&self) -> Option<f64> {
        self.target.filter(|target| (self.ratio() * 100.0).round() > (target * 100.0).round())
    }

    fn text(&self, with_times: bool) -> String {
        let ratio = match self.missed_target() {
            Some(target) => format!("**{:.2}** ({target:.2})", self.ratio()),
            None => format!("{:.2}", self.ratio()),
        };
        if with_times {
            format!("{ratio} = {} / {}", time(self.ours), time(self.theirs))
        } else {
            ratio
        }
    }
}

fn time(seconds: f64) -> String {
    match seconds {
        ..1e-6 => format!("{:.1} ns", seconds * 1e9),
        ..1e-3 => format!("{:.2} µs", seconds * 1e6),
        _ => format!("{:.2} ms", seconds * 1e3),
    }
}

fn cpu_name() -> Option<String> {
    let info = fs::read_to_string("/proc/cpuinfo").ok()?;
    let field = |name: &str| {
        let mut fields = info.lines().filter_map(|line| line.split_once(':'));
        fields.find(|(key, _)| key.trim() == name).map(|(_, value)| value.trim())
    };
    Some(format!(
        "{} (family {}, model {})",
        field("model name")?,
        field("cpu family")?,
        field("model")?
    ))
}

pub fn print(cells: &[Cell], peers: &[Peer], with_times: bool) {
    let cpu = cpu_name().unwrap_or_else(|| std::env::consts::ARCH.into());
    println!("{cpu}, level `{}`.", CpuLevel::current().name());
    println!("Each figure is Ahmes's time divided by the peer's: below 1, Ahmes is faster.");
    for &peer in peers {
        println!("\n### Against {}", peer.title());
        let cells: Vec<&Cell> = cells.iter().filter(|cell| cell.peer == peer).collect();
        for group in cells.chunk_by(|a, b| a.operation.unit() == b.operation.unit()) {
            print_group(group, with_times);
        }
        let targets = cells.iter().filter(|cell| cell.target.is_some()).count();
        let missed = cells.iter().filter_map(|cell| cell.missed_target()).count();
        if targets > 0 {
            let met = targets - missed;
            println!(
                "\n{met} of {targets} targets are met. A miss is bold, with its target in brackets."
            );
        }
    }
}

/// One table, of operations whose sizes have the same unit.
fn print_group(cells: &[&Cell], with_times: bool) {
    let sizes: BTreeSet<usize> = cells.iter().map(|cell| cell.size).collect();
    let heads: Vec<String> = sizes.iter().map(usize::to_string).collect();
    println!("\n| {} | {} |", cells[0].operation.unit(), heads.join(" | "));
    println!("|---|{}", "---:|".repeat(sizes.len()));
    for row in cells.chunk_by(|a, b| a.operation == b.operation) {
        let text =
            |&size| row.iter().find(|cell| cell.size == size).map(|cell| cell.text(with_times));
        let texts: Vec<String> = sizes.iter().map(|size| text(size).unwrap_or_default()).collect();
        println!("| {} | {} |", row[0].operation.name(), texts.join(" | "));
    }
}
