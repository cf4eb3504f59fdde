//! The sieve, prime counting, primality tests and factorisation.

use ahmes_algos::{Limits, Natural, primes};
use criterion::{BenchmarkId, Criterion, Throughput, criterion_group, criterion_main};
use std::hint::black_box;

fn prime_above(n: &Natural) -> Natural {
    primes::next_prime(n, &Limits::default()).expect("no limit is near")
}

fn sieve(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("list primes");
    group.sample_size(10);
    for (height, width) in [(0, 100_000_000), (12, 100_000_000), (15, 100_000_000), (19, 1_000_000)]
    {
        let low = 10u64.pow(height);
        group.throughput(Throughput::Elements(width));
        group.bench_function(format!("{width} from 10^{height}"), |bencher| {
            bencher.iter(|| primes::between(black_box(low)..=low + width).count());
        });
    }
}

fn count(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("count primes");
    group.sample_size(10);
    let ranges = [
        ("to 10^9", 0..=10u64.pow(9)),
        ("to 10^12", 0..=10u64.pow(12)),
        ("10^10 from 10^12", 10u64.pow(12)..=10u64.pow(12) + 10u64.pow(10)),
        ("10^8 from 10^14, by the sieve", 10u64.pow(14)..=10u64.pow(14) + 10u64.pow(8)),
    ];
    for (name, range) in ranges {
        group.bench_function(name, |bencher| {
            bencher.iter(|| primes::count(black_box(range.clone()), &Limits::default()));
        });
    }
}

fn primality(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("test a prime of bits");
    for bits in [32, 64, 128, 256, 512, 2048] {
        let prime = prime_above(&((Natural::from(5u8) << bits) / 7));
        group.bench_with_input(BenchmarkId::from_parameter(bits), &prime, |bencher, prime| {
            bencher.iter(|| primes::primality(prime, &Limits::default()));
        });
    }
}

fn factor(criterion: &mut Criterion) {
    let run = |last: u64| (last - 999..=last).map(Natural::from).collect();
    // One number's time is mostly luck, so each size is a sample of twenty.
    let semiprimes = |small: u32, large: u32| {
        let prime = |bits, index| prime_above(&(((Natural::from(50u8) + index) << bits) / 71));
        (0..20).map(|index| prime(small, index) * prime(large, 20 - index)).collect()
    };
    let fermat = |bits: u32| vec![(Natural::ONE << bits) + 1];
    let samples: [(&str, Vec<Natural>); 7] = [
        ("up to 10^7", run(10_000_000)),
        ("below 2^64", run(u64::MAX)),
        ("32 by 32 bits", semiprimes(32, 32)),
        ("48 by 80 bits", semiprimes(48, 80)),
        ("48 by 464 bits", semiprimes(48, 464)),
        ("2^128 + 1", fermat(128)),
        ("2^256 + 1", fermat(256)),
    ];
    let mut group = criterion.benchmark_group("factor");
    group.sample_size(10);
    for (name, numbers) in samples {
        group.throughput(Throughput::Elements(numbers.len() as u64));
        group.bench_function(name, |bencher| {
            let limits = Limits::default();
            bencher
                .iter(|| numbers.iter().for_each(|n| drop(black_box(primes::factor(n, &limits)))));
        });
    }
}

criterion_group!(benches, sieve, count, primality, factor);
criterion_main!(benches);
