//! Every constant that trades one cost for another. None of them can change an answer.
//!
//! To try another value, time one shard of many: `erdos-straus check --to 1e18 --shard 2/100`.

/// The most that the wheel's modulus may grow to.
///
/// A larger wheel has stronger masks. A smaller one has longer classes, which repay a larger grid.
pub(super) fn wheel_room(to: u128) -> u64 {
    (to.isqrt() / 2).min(10_000_000_000) as u64
}

/// The wheel stops growing at this many classes, which only numerators with weak rules reach.
pub(super) const MOST_CLASSES: u64 = 1 << 18;

/// A repeated prime joins the wheel if it leaves at most this part of the candidates.
pub(super) const REPEAT_GAIN: f64 = 0.75;

/// The largest divisor of the wheel in the modulus of one of its own rules.
pub(super) fn wheel_reach(numerator: u64) -> u64 {
    numerator.saturating_mul(1 << 14)
}

/// Enough pieces for even shards on a cluster, and each still much longer than its setting up.
pub(super) const MOST_SECTORS: u64 = 1 << 16;

/// Small checks are cut into about this many pieces, for the sake of threads.
pub(super) const FEWEST_PIECES: u64 = 64;

/// How many rules for masks are worth finding.
#[derive(Clone, Copy, Debug)]
pub(super) struct Depth {
    /// The largest divisor of the wheel in the modulus of a rule.
    pub reach: u64,
    /// There is a mask for each prime up to this. Past it, the solver is cheaper.
    pub last_prime: u64,
}

impl Depth {
    /// `candidates` are the numbers that the wheel leaves.
    pub fn new(numerator: u64, candidates: u128) -> Self {
        let (reach, last_prime) = match candidates.checked_ilog10().unwrap_or(0) {
            ..=5 => (16, 200),
            6..=8 => (64, 400),
            9..=10 => (256, 700),
            11..=12 => (1_024, 1_000),
            13 => (4_096, 1_000),
            14..=15 => (16_384, 1_000),
            _ => (16_384, 1_500),
        };
        Self { reach: numerator.saturating_mul(reach), last_prime }
    }
}

/// Rough costs in CPU cycles, from which each class picks its layout.
pub(super) mod cost {
    /// One mask applied to one row of candidates.
    pub const AND: f64 = 1.5;
    /// One row of a table.
    pub const TABLE_ROW: f64 = 9.0;
    /// What else a block needs: its numbers, their residues, and its count.
    pub const BLOCK: f64 = 5_000.0;
    /// An outer number and its offsets.
    pub const OUTER_NUMBER: f64 = 12.0;
    /// A candidate that the vector masks leave.
    pub const SURVIVOR: f64 = 110.0;
}
