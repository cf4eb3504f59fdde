//! The worked examples of Berger (2019) and Eppstein (1995).

use crate::{abridged, expansion, naturals, rational};
use ahmes_algos::egyptian::{self, Method, Method::*, Options};
use ahmes_algos::{Integer, Limits, Natural};

#[track_caller]
fn assert_expands(examples: &[(&str, Method, &str)]) {
    for &(value, method, denominators) in examples {
        assert_eq!(abridged(&expansion(value, method)), denominators, "{method} {value}");
    }
}

fn verdict(value: &str, denominators: &[Natural]) -> String {
    let limits = Limits::default();
    egyptian::verify(&rational(value), &Integer::ZERO, denominators, &limits).unwrap().to_string()
}

fn numerators(value: &str, method: Method) -> Vec<Integer> {
    let (options, limits) = (Options::default(), Limits::default());
    let working = egyptian::explain(&rational(value), method, &options, &limits).unwrap();
    working.remainders().map(|remainder| remainder.into_parts().0).collect()
}

fn all(value: &str, method: Method) -> Vec<String> {
    let sums = egyptian::expand_all(&rational(value), method, &Limits::default()).unwrap();
    sums.map(|sum| abridged(&sum)).collect()
}

#[test]
fn berger_compares_three_methods() {
    assert_expands(&[
        ("5/121", Greedy, "25 757 763309 873960180913 1527612795642093418846225"),
        ("5/121", Shortest, "33 121 363"),
        ("9/16", BinaryRemainder, "2 16"),
        ("21/23", BinaryRemainder, "2 4 8 32 184 736"),
        ("21/23", Farey, "2 6 12 20 30 42 56 72 90 110 253"),
        ("5/9", Greedy, "2 18"),
        ("5/9", Farey, "2 18"),
        ("5/9", BinaryRemainder, "2 18"),
        ("24/31", Greedy, "2 4 42 2604"),
        ("24/31", Farey, "2 6 12 52 286 682"),
        ("24/31", BinaryRemainder, "2 4 62 124"),
        ("12/17", Greedy, "2 5 170"),
        ("12/17", Farey, "2 6 30 170"),
        ("12/17", BinaryRemainder, "2 8 16 68 272"),
        ("5/6", Farey, "2 6 12 20 30"),
    ]);
}

#[test]
fn berger_splits_21_23_over_32() {
    let (options, limits) = (Options::default(), Limits::default());
    let working =
        egyptian::explain(&rational("21/23"), BinaryRemainder, &options, &limits).unwrap();
    assert_eq!(working.notes(), ["21 * 32 = 29 * 23 + 5", "21/23 = 29/32 + 5/736"]);
}

#[test]
fn berger_has_rules_for_numerators_2_and_3() {
    for n in (5..200u64).step_by(2).filter(|n| n % 3 != 0) {
        let half = n.div_ceil(2);
        assert_expands(&[(&format!("2/{n}"), Greedy, &format!("{half} {}", n * half))]);
        assert_expands(&[(&format!("3/{n}"), Pairing, &format!("{half} {n} {}", n * half))]);
        assert_eq!(verdict(&format!("2/{n}"), &[n, 2 * n, 3 * n, 6 * n].map(Natural::from)), "ok");
    }
}

#[test]
fn eppstein_runs_his_methods() {
    assert_expands(&[
        ("5/6", Greedy, "2 3"),
        ("18/23", Greedy, "2 4 31 2852"),
        ("10/39", OddGreedy, "5 19 265 196365"),
        ("18/23", Pairing, "2 6 12 35 276 2415"),
        (
            "5/6",
            Splitting,
            "6 7 8 9 10 42 43 44 45 56 57 58 72 73 90 1806 1807 1808 1892 1893 1980 3192 3193 \
             3306 5256 3263442 3263443 3267056 3581556 10192056 10650056950806",
        ),
        ("27/22", Binary, "8 16 32 128 2046 8184 16368 32736 130944"),
        ("18/23", BinaryRemainder, "2 4 32 736"),
        ("18/23", Farey, "2 6 12 36 207"),
        ("7/15", Farey, "3 15 35 63 99 143 195"),
        ("7/15", Grouped, "3 9 45"),
    ]);
    let from_five = Options::default().with_min_denominator(5u64.into());
    let sum = egyptian::expand_with(&rational("18/23"), Harmonic, &from_five, &Limits::default());
    assert_eq!(abridged(&sum.unwrap()), "5 6 7 8 9 28 794 23010120");
    let base_six = Options::default().with_base(6);
    let sum = egyptian::expand_with(&rational("5/6"), Binary, &base_six, &Limits::default());
    assert_eq!(abridged(&sum.unwrap()), "2 3");
}

#[test]
fn eppstein_follows_the_numerators() {
    assert_eq!(numerators("18/23", Greedy), [18, 13, 3, 1, 0]);
    assert_eq!(numerators("10/39", OddGreedy), [10, 11, 14, 1, 0]);
    assert_eq!(expansion("1999999991/123412340001", OddGreedy).denominators().len(), 15);
    let wagon = expansion("31/311", Greedy);
    assert_eq!(wagon.denominators().len(), 10);
    assert!(wagon.denominators()[9].to_string().len() > 500);
}

#[test]
fn eppstein_lists_the_shortest_paths() {
    assert_eq!(all("31/311", Grouped), ["11 121 2541 9933 93611"]);
    assert_eq!(all("31/311", Hybrid), ["11 116 9933 26796 93611", "11 121 2541 9933 93611"]);
    assert_eq!(verdict("7/15", &naturals("3 15 15")), "1/15 is repeated");
}

#[test]
fn eppstein_has_short_forms_for_numerators_3_and_4() {
    assert_expands(&[
        ("3/25", Shortest, "10 50"),
        ("3/55", Shortest, "22 110"),
        ("3/121", Shortest, "44 484"),
    ]);
    assert_eq!(verdict("3/55", &naturals("20 220")), "ok");
    for n in 1..50u64 {
        let (value, form) =
            (format!("3/{}", 3 * n + 2), format!("{} {}", n + 1, (n + 1) * (3 * n + 2)));
        assert_expands(&[(&value, Greedy, &form), (&value, Farey, &form)]);
    }
    #[rustfmt::skip]
    let hard_primes: [[u64; 4]; 26] = [
        [1801, 451, 295364, 3249004], [2521, 636, 69748, 131876031],
        [2689, 676, 139828, 908882], [3049, 772, 60980, 5884570],
        [3361, 841, 974690, 28266010], [3529, 892, 80726, 569764108],
        [3889, 975, 345150, 268457670], [4201, 1096, 25208, 13237351],
        [4561, 1244, 13684, 15603181], [4729, 1185, 510732, 201739140],
        [5209, 1308, 296262, 3086457516], [5569, 1402, 200484, 140539284],
        [5881, 1604, 17644, 25941091], [6841, 1713, 1065486, 7288989726],
        [7681, 1924, 1136788, 7389122], [8089, 2023, 5775546, 98184282],
        [8521, 2324, 25564, 54457711], [8689, 2175, 1718250, 14929874250],
        [8761, 2196, 836676, 3665059218], [8929, 2233, 7250348, 79753828],
        [9241, 2314, 1644898, 10691837], [9601, 2406, 1008105, 269500070],
        [9769, 2452, 614226, 12000747588], [10369, 2828, 31108, 80639713],
        [12049, 3016, 2795368, 18169892], [12289, 3078, 1644678, 30317171913],
    ];
    for [prime, denominators @ ..] in hard_primes {
        assert_eq!(verdict(&format!("4/{prime}"), &denominators.map(Natural::from)), "ok");
    }
}

/// Eppstein's code takes any unit fraction that is left as the last term.
#[test]
fn a_unit_remainder_is_neither_repeated_nor_below_the_minimum() {
    assert_expands(&[("2/3", OddGreedy, "3 5 9 45"), ("2", Harmonic, "1 2 3 6")]);
    let from_five = Options::default().with_min_denominator(5u64.into());
    let sum = egyptian::expand_with(&rational("1/4"), Harmonic, &from_five, &Limits::default());
    assert_eq!(abridged(&sum.unwrap()), "5 20");
}
