//! The Egyptian fraction methods: on words, across the word boundary, and at length.

use ahmes_algos::egyptian::{self, Method, Options};
use ahmes_algos::{Limits, Rational, real::Real};
use criterion::{BenchmarkId, Criterion, criterion_group, criterion_main};
use std::hint::black_box;

fn rational(expression: &str) -> Rational {
    expression.parse::<Real>().unwrap().as_rational().unwrap().clone()
}

fn bench_expansions(criterion: &mut Criterion, name: &str, cases: &[(Method, &str)]) {
    let mut group = criterion.benchmark_group(name);
    group.sample_size(20);
    for &(method, text) in cases {
        let value = rational(text);
        group.bench_function(BenchmarkId::new(method.name(), text), |bencher| {
            bencher.iter(|| egyptian::expand(black_box(&value), method).unwrap());
        });
    }
}

fn every_method(criterion: &mut Criterion) {
    let cases: Vec<_> = Method::ALL.iter().map(|&method| (method, "5/121")).collect();
    bench_expansions(criterion, "method", &cases);
}

fn widths(criterion: &mut Criterion) {
    let methods = [Method::Greedy, Method::BinaryRemainder, Method::Farey, Method::Engel];
    let values = ["3/(2^14+3)", "3/(2^30+3)", "3/(2^62+3)", "3/(2^126+3)", "3/(2^254+3)"];
    let cases = methods.map(|method| values.map(|value| (method, value)));
    bench_expansions(criterion, "width", cases.as_flattened());
}

fn long_results(criterion: &mut Criterion) {
    let cases = [
        (Method::OddGreedy, "3/179"),
        (Method::Farey, "100000/100001"),
        (Method::Grouped, "100000/100001"),
        (Method::Hybrid, "100000/100001"),
        (Method::Binary, "1/2003"),
        (Method::Splitting, "10/11"),
        (Method::FactorialRemainder, "3^1000/7^600"),
    ];
    bench_expansions(criterion, "long", &cases);
}

fn measuring(criterion: &mut Criterion) {
    let (options, limits) = (Options::default(), Limits::default());
    let giant = rational("5/5809");
    criterion.bench_function("sizes/odd-greedy/5/5809", |bencher| {
        bencher.iter(|| egyptian::sizes(black_box(&giant), Method::OddGreedy, &options, &limits));
    });
    criterion.bench_function("refusal/odd-greedy/5/5809", |bencher| {
        bencher.iter(|| egyptian::expand(black_box(&giant), Method::OddGreedy).unwrap_err());
    });
    for (method, text) in [(Method::OddGreedy, "3/179"), (Method::Farey, "100000/100001")] {
        let value = rational(text);
        let sum = egyptian::expand(&value, method).unwrap();
        criterion.bench_function(&format!("verify/{method}/{text}"), |bencher| {
            bencher.iter(|| egyptian::verify(&value, sum.whole(), sum.denominators(), &limits));
        });
    }
}

criterion_group!(benches, every_method, widths, long_results, measuring);
criterion_main!(benches);
