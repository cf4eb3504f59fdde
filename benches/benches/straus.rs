//! The Erdős–Straus check stage by stage, and the direct solver.

use ahmes_algos::straus::{self, Check, Cut};
use ahmes_algos::{Limits, Natural};
use ahmes_bignum::CpuLevel;
use criterion::{Criterion, criterion_group, criterion_main};

fn prepare(numerator: u64, exponent: u32, limits: &Limits) -> Check {
    let to = 10u128.pow(exponent);
    Check::new(numerator, to, Cut::choose(numerator, to, limits).unwrap(), limits).unwrap()
}

fn check(criterion: &mut Criterion) {
    let limits = Limits::default();
    let mut group = criterion.benchmark_group("straus");
    group.sample_size(10);
    group.bench_function("classes modulo 38,798,760", |bencher| {
        bencher.iter(|| straus::classes(4, 38_798_760, &limits));
    });
    group.bench_function("rules for 10^15", |bencher| bencher.iter(|| prepare(4, 15, &limits)));
    for exponent in [15, 18] {
        let check = prepare(4, exponent, &limits);
        let spread = (1..=16).map(|index| check.pieces() * index / 17);
        let run = |piece| check.run(piece, &limits).unwrap().sieve;
        for level in CpuLevel::supported() {
            level.force();
            let name =
                format!("16 of the {} pieces of 10^{exponent}/{}", check.pieces(), level.name());
            group.bench_function(name, |bencher| {
                bencher.iter(|| spread.clone().map(run).sum::<u128>())
            });
        }
    }
}

fn solve(criterion: &mut Criterion) {
    let cases = [
        ("a prime near 10^18", 4, Natural::from(10u64.pow(18) + 9)),
        ("1000! + 1", 4, Natural::factorial(1_000) + 1u8),
        ("the exception 15/20521", 15, Natural::from(20_521u32)),
    ];
    for (name, numerator, n) in cases {
        criterion.bench_function(&format!("straus/solve {name}"), |bencher| {
            bencher.iter(|| straus::solve(numerator, &n, &Limits::default()));
        });
    }
}

criterion_group!(benches, check, solve);
criterion_main!(benches);
