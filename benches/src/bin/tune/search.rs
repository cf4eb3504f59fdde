//! Times the candidate values of one threshold.

use std::time::{Duration, Instant};

use ahmes_benches::Random;
use ahmes_bignum::internals::NEVER;

use crate::{named, trials::Trial};

const CANDIDATES: usize = 14;
const BASKET: usize = 20;
/// The least time of a sample: far above the clock's cost, and short enough to miss most noise.
const SAMPLE: Duration = Duration::from_micros(30);
const TIME_PER_SIZE: Duration = Duration::from_millis(25);
const LEAST_ROUNDS: usize = 5;
/// Costs this close are taken as equal.
const NOISE: f64 = 0.004;

pub struct Cost {
    pub value: usize,
    /// The mean over the basket of this value's time divided by the best value's at that size.
    pub relative: f64,
}

/// The cost of each candidate, the present value among them, in ascending order of value.
pub fn costs(trial: &Trial) -> Vec<Cost> {
    let threshold = named(trial.name);
    let (low, high) = ((*trial.range.start()).max(threshold.floor()), *trial.range.end());
    let mut values = ladder(low, high, CANDIDATES);
    values.extend([threshold.get(), NEVER]);
    values.sort_unstable();
    values.dedup();

    let overridden: Vec<_> =
        trial.given.iter().map(|&(name, value)| (named(name), value)).collect();
    let before: Vec<_> = overridden.iter().map(|&(other, _)| (other, other.get())).collect();
    overridden.iter().for_each(|(other, value)| other.set(*value));

    let sizes = ladder(low, high + high / 2, BASKET);
    let mut costs: Vec<_> = values.iter().map(|&value| Cost { value, relative: 0.0 }).collect();
    for &size in &sizes {
        let mut work = (trial.workload)(&mut Random::new(size as u64), size);
        let times = best_times(&values, |value| threshold.set(value), &mut work);
        let least = times.iter().copied().fold(f64::INFINITY, f64::min);
        for (cost, time) in costs.iter_mut().zip(times) {
            cost.relative += time / least / sizes.len() as f64;
        }
    }
    before.iter().for_each(|(other, value)| other.set(*value));
    costs
}

/// The cheapest value, unless the declared one is as good.
pub fn choose(costs: &[Cost], declared: usize) -> usize {
    let handicap = |cost: &Cost| cost.relative + if cost.value == declared { 0.0 } else { NOISE };
    costs
        .iter()
        .min_by(|a, b| handicap(a).total_cmp(&handicap(b)))
        .map_or(declared, |cost| cost.value)
}

/// At most `count` whole numbers from `low` to `high`, in geometric progression.
fn ladder(low: usize, high: usize, count: usize) -> Vec<usize> {
    let ratio = (high as f64 / low as f64).powf(1.0 / (count - 1) as f64);
    let rung = |i| (low as f64 * ratio.powi(i as i32)).round() as usize;
    let mut rungs: Vec<_> = (0..count).map(rung).collect();
    rungs.dedup();
    rungs
}

/// Samples the values in turn, so that all meet the same noise, and keeps the best time of each.
fn best_times(values: &[usize], set: impl Fn(usize), work: &mut dyn FnMut()) -> Vec<f64> {
    let mut time = |calls: u32| {
        let start = Instant::now();
        (0..calls).for_each(|_| work());
        start.elapsed()
    };
    let calls = (0..20).map(|k| 1 << k).find(|&calls| time(calls) >= SAMPLE).unwrap_or(1 << 20);
    let mut best = vec![f64::INFINITY; values.len()];
    let (start, mut rounds) = (Instant::now(), 0);
    while rounds < LEAST_ROUNDS || start.elapsed() < TIME_PER_SIZE {
        for (best, &value) in best.iter_mut().zip(values) {
            set(value);
            *best = best.min(time(calls).as_secs_f64());
        }
        rounds += 1;
    }
    best
}

#[test]
fn the_declared_value_yields_only_to_a_clearly_better_one() {
    let costs =
        [(10, 1.1), (20, 1.001), (30, 1.0)].map(|(value, relative)| Cost { value, relative });
    assert_eq!(choose(&costs, 20), 20);
    assert_eq!(choose(&costs, 10), 30);
}
