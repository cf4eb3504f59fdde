//! Each path of the arithmetic: words against `Natural`, each multiplication algorithm, each CPU
//! level, and the operations that are built on multiplication.

use std::{hint::black_box, time::Duration};

use ahmes_benches::Random;
use ahmes_bignum::{
    CpuLevel, Natural,
    internals::{NEVER, Threshold, mul, square, thresholds},
};
use criterion::{BenchmarkId, Criterion, criterion_group, criterion_main};

/// What it costs to use `Natural` for a value that fits a word, and to cross over to the heap.
fn words(c: &mut Criterion) {
    let mut random = Random::new(1);
    let (x, y) = (random.word(), random.word() >> 20);
    let mut group = c.benchmark_group("word");
    group.bench_function("add/u64", |b| b.iter(|| black_box(x).overflowing_add(black_box(y))));
    group.bench_function("mul/u64", |b| b.iter(|| black_box(x).carrying_mul(black_box(y), 0)));
    group.bench_function("div/u64", |b| b.iter(|| black_box(x) / black_box(y)));
    for len in 1..=3 {
        let (x, y) = (random.natural(len), random.natural(len) >> 20u8);
        let id = |name| BenchmarkId::new(format!("{name}/natural"), len);
        group.bench_function(id("add"), |b| b.iter(|| black_box(&x) + black_box(&y)));
        group.bench_function(id("mul"), |b| b.iter(|| black_box(&x) * black_box(&y)));
        group.bench_function(id("div"), |b| b.iter(|| black_box(&x) / black_box(&y)));
    }
}

/// The algorithms in the order in which they take over, each with the end of its thresholds'
/// names and the lengths worth timing.
const ALGORITHMS: [(&str, Option<&str>, &[usize]); 5] = [
    ("limbs", None, &[4, 16, 64, 256]),
    ("digits", Some("DIGITS"), &[4, 16, 64, 256]),
    ("karatsuba", Some("KARATSUBA"), &[16, 64, 256, 1024]),
    ("toom3", Some("TOOM3"), &[64, 256, 1024, 4096]),
    ("transform", Some("TRANSFORM"), &[64, 256, 1024, 4096, 65536]),
];

fn thresholds_of(suffix: Option<&str>) -> impl Iterator<Item = &'static Threshold> {
    thresholds().filter(move |threshold| {
        let method =
            threshold.name().strip_prefix("MUL_").or(threshold.name().strip_prefix("SQUARE_"));
        method
            .map(|method| method.trim_end_matches("_UNBALANCED"))
            .is_some_and(|name| Some(name) == suffix)
    })
}

/// Each algorithm at the top of a product, with only the simpler ones beneath it.
fn algorithms(c: &mut Criterion) {
    let mut group = c.benchmark_group("algorithm");
    for (rank, (name, suffix, lengths)) in ALGORITHMS.into_iter().enumerate() {
        if name == "digits" && CpuLevel::current() < CpuLevel::Ifma {
            continue;
        }
        for &len in lengths {
            for (_, later, _) in &ALGORITHMS[rank + 1..] {
                thresholds_of(*later).for_each(|threshold| threshold.set(NEVER));
            }
            if rank > 1 {
                // The basecase is asked first, so it must give way too.
                let eager = thresholds_of(Some("KARATSUBA"));
                eager.for_each(|threshold| threshold.set(threshold.get().min(len)));
            }
            thresholds_of(suffix).for_each(|threshold| threshold.set(threshold.get().min(len)));

            let mut random = Random::new(2);
            let (x, y, mut out) = (random.natural(len), random.natural(len), vec![0; 2 * len]);
            let id = |operation| BenchmarkId::new(format!("{operation}/{name}"), len);
            group.bench_function(id("mul"), |b| b.iter(|| mul(&mut out, x.limbs(), y.limbs())));
            group.bench_function(id("square"), |b| b.iter(|| square(&mut out, x.limbs())));
            thresholds().for_each(Threshold::reset);
        }
    }
}

fn levels(c: &mut Criterion) {
    let chosen = CpuLevel::current();
    let mut group = c.benchmark_group("level");
    for level in CpuLevel::supported() {
        level.force();
        for len in [8, 64, 1024, 16384] {
            let mut random = Random::new(3);
            let (x, y) = (random.natural(len), random.natural(len));
            let id = |operation| BenchmarkId::new(format!("{operation}/{}", level.name()), len);
            group.bench_function(id("add"), |b| b.iter(|| &x + &y));
            group.bench_function(id("mul"), |b| b.iter(|| &x * &y));
        }
    }
    chosen.force();
}

fn operations(c: &mut Criterion) {
    let mut group = c.benchmark_group("operation");
    for len in [4, 64, 1024, 16384] {
        let mut random = Random::new(4);
        let (x, y, double) = (random.natural(len), random.natural(len), random.natural(2 * len));
        let text = x.to_string();
        let id = |name| BenchmarkId::new(name, len);
        group.bench_function(id("shift"), |b| b.iter(|| &x << 77u8));
        group.bench_function(id("div_rem"), |b| b.iter(|| double.div_rem(&x)));
        group.bench_function(id("gcd"), |b| b.iter(|| x.gcd(&y)));
        group.bench_function(id("isqrt"), |b| b.iter(|| double.isqrt()));
        group.bench_function(id("to_decimal"), |b| b.iter(|| x.to_string()));
        group.bench_function(id("from_decimal"), |b| b.iter(|| text.parse::<Natural>()));
        if len <= 64 {
            let odd = &x | Natural::ONE;
            group.bench_function(id("pow_mod"), |b| b.iter(|| double.pow_mod(&y, &odd)));
        }
    }
}

criterion_group! {
    name = benches;
    config = Criterion::default()
        .sample_size(20)
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_millis(800));
    targets = words, algorithms, levels, operations
}
criterion_main!(benches);
