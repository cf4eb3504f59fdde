//! Prints how long Ahmes's arithmetic takes, as ratios to GMP, malachite, dashu and num-bigint.
//! Every result is checked against the peer's.

mod fraction;
mod job;
mod library;
mod number_theory;
mod operation;
mod table;

use std::time::Duration;

use ahmes_bignum::{CpuLevel, Natural, Rational};
use clap::{Parser, ValueEnum, builder::RangedU64ValueParser};

use crate::{
    fraction::fraction_job,
    job::{Job, natural_job, quotients_job, race},
    operation::{Operands, Operation, Target},
    table::Cell,
};

/// A peer other than GMP is left out where a quadratic method would need longer than this for a call.
const PATIENCE_SECONDS: f64 = 10.0;

/// Ahmes's time divided by its peers', as Markdown. AHMES_CPU=avx2 or portable caps the CPU level.
#[derive(Parser)]
#[command(after_help = "Examples:\n  ratios\n  ratios mul div --sizes 64,1024 --times\n  \
    ratios --peers gmp,malachite,dashu,num-bigint")]
struct Arguments {
    /// The rows [default: all]
    operations: Vec<Operation>,
    /// The columns: limbs, or bits or terms for fractions [default: a list for each row]
    #[arg(short, long, value_delimiter = ',')]
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(1..=1 << 24))]
    sizes: Vec<usize>,
    /// The libraries to compare with
    #[arg(short, long, value_delimiter = ',', default_value = "gmp")]
    peers: Vec<Peer>,
    /// Milliseconds of samples for each library in each cell; the best sample counts
    #[arg(short, long, default_value_t = 80)]
    millis: u16,
    /// Show both times beside each ratio
    #[arg(short, long)]
    times: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Peer {
    Gmp,
    Malachite,
    Dashu,
    NumBigint,
}

impl Peer {
    fn title(self) -> String {
        use gmp_mpfr_sys::gmp::{VERSION, VERSION_MINOR};
        match self {
            Self::Gmp => format!("GMP {VERSION}.{VERSION_MINOR}, through rug"),
            Self::Malachite => "malachite".into(),
            Self::Dashu => "dashu".into(),
            Self::NumBigint => "num-bigint".into(),
        }
    }

    fn job(self, operation: Operation, calls: &[Operands]) -> Option<Job> {
        match self {
            Self::Gmp => natural_job::<rug::Integer>(operation, calls)
                .or_else(|| number_theory::gmp_job(operation, calls))
                .or_else(|| fraction_job::<rug::Rational>(operation, calls)),
            Self::Malachite => natural_job::<malachite_nz::natural::Natural>(operation, calls),
            Self::Dashu => natural_job::<dashu_int::UBig>(operation, calls),
            Self::NumBigint => natural_job::<num_bigint::BigUint>(operation, calls),
        }
    }
}

fn our_job(operation: Operation, calls: &[Operands]) -> Job {
    if operation == Operation::Quotients {
        return quotients_job(calls);
    }
    natural_job::<Natural>(operation, calls)
        .or_else(|| number_theory::our_job(operation, calls))
        .or_else(|| fraction_job::<Rational>(operation, calls))
        .expect("every operation is on naturals or on fractions")
}

/// One cell for each peer that has the operation.
fn measure(operation: Operation, size: usize, peers: &[Peer], budget: Duration) -> Vec<Cell> {
    let calls = operation.operands(size);
    let mut ours = our_job(operation, &calls);
    let mut theirs: Vec<(Peer, Job)> =
        peers.iter().filter_map(|&peer| Some((peer, peer.job(operation, &calls)?))).collect();
    for (peer, job) in &theirs {
        let (name, peer) = (operation.name(), peer.title());
        assert!(job.results == ours.results, "{name} at size {size} disagrees with {peer}");
    }
    let mut jobs: Vec<&mut Job> = theirs.iter_mut().map(|(_, job)| job).collect();
    jobs.push(&mut ours);
    race(&mut jobs, budget);

    let cell = |(peer, job): &(Peer, Job)| Cell {
        peer: *peer,
        operation,
        size,
        ours: ours.seconds_per_call(),
        theirs: job.seconds_per_call(),
        target: if *peer == Peer::Gmp { target(operation, size, budget) } else { None },
    };
    theirs.iter().map(cell).collect()
}

fn target(operation: Operation, size: usize, budget: Duration) -> Option<f64> {
    Some(match operation.target(size, CpuLevel::current())? {
        Target::Ratio(ratio) => ratio,
        Target::NearBalanced => {
            (1.3 * measure(Operation::Mul, size, &[Peer::Gmp], budget / 2)[0].ratio()).max(1.1)
        }
    })
}

/// Whether the peer's time at the last size suggests that this one would take too long.
fn is_too_slow(peer: Peer, size: usize, row: &[Cell]) -> bool {
    let last = row.iter().rfind(|cell| cell.peer == peer && peer != Peer::Gmp);
    last.is_some_and(|last| {
        last.theirs * (size as f64 / last.size as f64).powi(2) > PATIENCE_SECONDS
    })
}

fn main() {
    let Arguments { operations, sizes, peers, millis, times } = Arguments::parse();
    let operations = if operations.is_empty() { Operation::value_variants() } else { &operations };
    let budget = Duration::from_millis(millis.into());
    let mut cells = Vec::new();
    for &operation in operations {
        let row_start = cells.len();
        for &size in if sizes.is_empty() { operation.default_sizes() } else { &sizes } {
            let mut peers = peers.clone();
            peers.retain(|&peer| !is_too_slow(peer, size, &cells[row_start..]));
            cells.extend(measure(operation, size, &peers, budget));
        }
    }
    table::print(&cells, &peers, times);
}
