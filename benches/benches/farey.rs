//! Farey sequences and Euclid's table.

use ahmes_algos::farey::Sequence;
use ahmes_algos::{Limits, Natural, Rational, euclid};
use criterion::{Criterion, criterion_group, criterion_main};

fn of_order(exponent: u32) -> Sequence {
    Sequence::new(&Natural::from(10u8).pow(exponent)).unwrap()
}

fn farey(criterion: &mut Criterion) {
    let (limits, start) = (Limits::default(), "355/1130".parse().unwrap());
    for (width, sequence) in [("word", of_order(9)), ("bignum", of_order(50))] {
        criterion.bench_function(&format!("farey/10,000 terms/{width}"), |bencher| {
            bencher.iter(|| sequence.section(&start, &Rational::ONE).nth(10_000));
        });
    }
    criterion.bench_function("farey/length of order 10^10", |bencher| {
        bencher.iter(|| of_order(10).count(&Rational::ZERO, &Rational::ONE, &limits));
    });
    criterion.bench_function("farey/term 10^15 of order 10^8", |bencher| {
        bencher.iter(|| of_order(8).nth(&10u64.pow(15).into(), &limits));
    });
}

fn euclid_table(criterion: &mut Criterion) {
    let (a, b) = (Natural::from(3u8).pow(630), Natural::from(7u8).pow(355));
    criterion.bench_function("euclid/table of 1,000 bits", |bencher| {
        bencher.iter(|| euclid::table(&a, &b).last());
    });
}

criterion_group!(benches, farey, euclid_table);
criterion_main!(benches);
