//! Surveys against an independent implementation, and against plain expansion.

use crate::stopping_after;
use ahmes_algos::egyptian::{self, Magnitude, Method, SurveyRow, SurveyScope};
use ahmes_algos::{ErrorKind, Limits, Natural, Rational};
use num_integer::Integer;
use std::cmp::Reverse;

fn survey(method: Method, n: u32) -> SurveyRow {
    egyptian::survey(method, n, SurveyScope::Full, &Limits::default()).unwrap()
}

/// Each row is n, fractions, mean, least and most terms, least and greatest largest denominator,
/// and the worst numerator.
fn assert_rows(method: Method, rows: &[&str]) {
    for expected in rows {
        let n = expected.split(' ').next().unwrap().parse().unwrap();
        let SurveyRow { fractions, total_terms, min_terms, max_terms, largest, .. } =
            survey(method, n);
        let mean = Rational::new(total_terms.into(), fractions.into()).unwrap();
        let egyptian::LargestDenominators { min, max, worst_numerator, .. } = largest.unwrap();
        let found = format!(
            "{n} {fractions} {mean:.4} {min_terms} {max_terms} {min} {max} {worst_numerator}"
        );
        assert_eq!(found, *expected, "{method}");
    }
}

#[test]
fn greedy_rows_of_an_independent_survey() {
    let rows = [
        "3 1 2.0000 2 2 6 6 2",
        "4 1 2.0000 2 2 4 4 3",
        "5 3 2.3333 2 3 10 20 4",
        "6 1 2.0000 2 2 3 3 5",
        "7 5 2.6000 2 3 14 231 3",
        "8 3 2.3333 2 3 8 24 3",
        "9 5 2.4000 2 3 9 45 2",
        "10 3 2.3333 2 3 5 20 3",
        "11 9 2.8889 2 4 22 4070 8",
        "12 3 2.3333 2 3 12 12 5",
        "13 11 2.9091 2 4 26 2145 3",
        "14 5 2.6000 2 4 7 231 13",
        "15 7 2.5714 2 3 10 120 2",
        "16 7 2.7143 2 4 16 240 7",
        "17 15 3.1333 2 5 34 3039345 4",
        "18 5 2.4000 2 3 9 45 13",
        "19 17 3.1765 2 5 38 2359420 14",
        "20 7 2.7143 2 4 20 180 9",
        "21 11 2.7273 2 4 7 1428 17",
        "22 9 2.8889 2 4 11 4070 5",
        "23 21 3.2857 2 5 46 1019084 7",
        "24 7 2.4286 2 3 8 120 5",
        "25 19 3.1579 2 4 25 53307975 4",
        "26 11 2.9091 2 4 13 2145 19",
        "27 17 2.8824 2 4 27 1350 20",
        "28 11 2.8182 2 4 14 1428 11",
        "29 27 3.3704 2 6 58 1003066152 27",
        "30 7 2.5714 2 4 10 120 19",
        "31 29 3.4483 2 6 62 1127619917796295 5",
        "32 15 3.0000 2 4 32 16800 5",
        "97 95 4.0526 2 8 194 5.79504e149 8",
        "121 109 4.1284 2 7 121 1527612795642093418846225 5",
        "311 309 4.6311 2 10 622 1.65774e536 31",
        "1024 511 4.4716 2 8 1024 2.69423e44 63",
        "4967 4965 5.8334 2 19 9934 7.33776e225516 1378",
        "10000 3999 5.0500 2 10 625 3.46419e194 783",
    ];
    assert_rows(Method::Greedy, &rows);
}

#[test]
fn farey_rows_of_an_independent_survey() {
    let rows = [
        "3 1 2.0000 2 2 6 6 2",
        "4 1 3.0000 3 3 12 12 3",
        "5 3 2.6667 2 4 10 20 4",
        "6 1 5.0000 5 5 30 30 5",
        "7 5 3.2000 2 6 14 42 6",
        "8 3 4.0000 2 7 24 56 7",
        "9 5 4.0000 2 8 18 72 8",
        "10 3 5.0000 3 9 30 90 9",
        "11 9 4.0000 2 10 22 110 10",
        "12 3 5.6667 3 11 60 132 11",
        "13 11 4.3636 2 12 26 156 12",
        "14 5 5.4000 2 13 42 182 13",
        "15 7 5.5714 2 14 30 210 14",
        "16 7 5.4286 3 15 48 240 15",
        "17 15 4.9333 2 16 34 272 16",
        "18 5 6.2000 3 17 90 306 17",
        "19 17 5.1765 2 18 38 342 18",
        "20 7 6.4286 2 19 60 380 19",
        "21 11 6.2727 2 20 42 420 20",
        "22 9 6.3333 3 21 66 462 21",
        "23 21 5.6190 2 22 46 506 22",
        "24 7 7.0000 2 23 120 552 23",
        "25 19 6.2105 2 24 50 600 24",
        "26 11 6.6364 2 25 78 650 25",
        "27 17 6.4706 2 26 54 702 26",
        "28 11 7.1818 3 27 84 756 27",
        "29 27 6.2222 2 28 58 812 28",
        "30 7 7.8571 3 29 210 870 29",
        "31 29 6.4138 2 30 62 930 30",
        "32 15 7.0667 2 31 96 992 31",
        "97 95 9.8947 2 96 194 9312 96",
        "121 109 11.0275 2 120 242 14520 120",
        "311 309 14.3495 2 310 622 96410 310",
        "1024 511 20.4110 2 1023 3072 1047552 1023",
        "4967 4965 28.4604 2 4966 9934 24666122 4966",
        "10000 3999 33.8212 2 9999 30000 99990000 9999",
    ];
    assert_rows(Method::Farey, &rows);
}

#[test]
fn binary_remainder_rows_of_an_independent_survey() {
    let rows = [
        "3 1 2.0000 2 2 6 6 2",
        "4 1 2.0000 2 2 4 4 3",
        "5 3 2.6667 2 3 10 40 2",
        "6 1 3.0000 3 3 12 12 5",
        "7 5 3.2000 2 4 14 56 3",
        "8 3 2.3333 2 3 8 8 3",
        "9 5 3.4000 2 4 18 144 2",
        "10 3 3.3333 2 4 20 80 7",
        "11 9 3.7778 2 6 22 176 4",
        "12 3 3.3333 3 4 24 48 7",
        "13 11 3.9091 2 6 26 208 3",
        "14 5 3.8000 3 5 28 112 3",
        "15 7 4.2857 2 6 30 240 7",
        "16 7 2.7143 2 4 16 16 3",
        "17 15 4.5333 2 5 34 544 2",
        "18 5 4.0000 2 5 36 288 11",
        "19 17 4.5882 2 7 38 608 2",
        "20 7 3.8571 2 5 40 160 7",
        "21 11 4.3636 2 6 42 672 2",
        "22 9 4.3333 2 7 44 352 5",
        "23 21 4.7619 2 8 46 736 4",
        "24 7 3.7143 3 5 48 96 7",
        "25 19 4.7368 2 7 50 800 3",
        "26 11 4.4545 2 6 52 416 3",
        "27 17 4.8824 2 7 54 864 5",
        "28 11 4.1818 3 6 56 224 3",
        "29 27 4.9630 2 8 58 928 3",
        "30 7 4.8571 3 7 60 480 7",
        "31 29 5.1034 2 8 62 992 3",
        "32 15 3.1333 2 5 32 32 3",
        "97 95 6.6947 2 9 194 12416 3",
        "121 109 6.9266 2 11 242 15488 3",
        "311 309 8.4790 2 15 622 159232 2",
        "1024 511 5.5088 2 10 1024 1024 3",
        "4967 4965 12.4544 2 21 9934 40689664 2",
        "10000 3999 11.4611 2 18 20000 10240000 7",
    ];
    assert_rows(Method::BinaryRemainder, &rows);
}

/// Six digits of a long number, by way of its text.
fn cut(number: &Natural) -> String {
    let text = number.to_string();
    if text.len() <= 30 {
        text
    } else {
        format!("{}.{}e{}", &text[..1], &text[1..6], text.len() - 1)
    }
}

fn assert_agrees_with_expansions(method: Method, n: u32) {
    let expand = |p: u32| {
        Some((p, egyptian::expand(&Rational::new(p.into(), n.into()).unwrap(), method).ok()?))
    };
    let numerators: Vec<u32> = (2..n).filter(|p| p.gcd(&n) == 1).collect();
    let sums: Vec<_> = numerators.iter().copied().filter_map(expand).collect();
    let terms = || sums.iter().map(|(_, sum)| sum.denominators().len() as u64);
    let largest = || sums.iter().map(|(p, sum)| (sum.denominators().last().unwrap(), Reverse(*p)));

    let row = survey(method, n);
    let plain =
        (sums.len() as u64, terms().sum(), terms().min().unwrap_or(0), terms().max().unwrap_or(0));
    assert_eq!(
        (row.fractions, row.total_terms, row.min_terms, row.max_terms),
        plain,
        "{method} {n}"
    );
    assert_eq!(
        (row.skipped, row.oversized),
        ((numerators.len() - sums.len()) as u64, 0),
        "{method} {n}"
    );
    let extremes = largest().min().zip(largest().max());
    assert_eq!(
        row.largest.as_ref().map(|found| (
            found.min.to_string(),
            found.max.to_string(),
            found.worst_numerator
        )),
        extremes.map(|((min, _), (max, Reverse(worst)))| (cut(min), cut(max), worst)),
        "{method} {n}"
    );
    let mut terms_only =
        egyptian::survey(method, n, SurveyScope::TermsOnly, &Limits::default()).unwrap();
    assert_eq!(terms_only.largest, None);
    terms_only.largest.clone_from(&row.largest);
    assert_eq!(terms_only, row, "{method} {n}");
}

#[test]
fn the_kernels_agree_with_expansions() {
    for method in [Method::Greedy, Method::Farey, Method::BinaryRemainder] {
        (0..200)
            .chain([1_023, 1_026, 2_310, 2_053])
            .for_each(|n| assert_agrees_with_expansions(method, n));
    }
    // Here many numerators outgrow the modulus of the greedy kernel.
    assert_agrees_with_expansions(Method::Greedy, 60_060);
}

#[test]
fn every_method_agrees_with_its_expansions() {
    for &method in Method::ALL {
        let last = if method == Method::Splitting { 6 } else { 40 };
        (3..=last).for_each(|n| assert_agrees_with_expansions(method, n));
    }
}

/// Wagon's 3/179 ends in a term of 439,492 digits, which is not written here.
#[test]
fn odd_greedy_figures_may_pass_the_digit_limit() {
    let limits = Limits::default().with_max_digits(10);
    let row = egyptian::survey(Method::OddGreedy, 179, SurveyScope::Full, &limits).unwrap();
    assert_eq!((row.fractions, row.oversized), (177, 0));
    assert!(row.max_terms >= 19 && row.largest.unwrap().max.log10() > 439_491.0);
}

#[test]
fn oversized_expansions_are_counted() {
    // Splitting gives 2/5 the 4 digits of 5, 6 and 30, and 3/5 and 4/5 many more.
    let limits = Limits::default().with_max_digits(6);
    let row = egyptian::survey(Method::Splitting, 5, SurveyScope::Full, &limits).unwrap();
    assert_eq!((row.fractions, row.skipped, row.oversized, row.total_terms), (1, 0, 2, 3));
}

#[test]
fn a_stopped_survey_gives_no_figures() {
    for method in [Method::Greedy, Method::Farey, Method::Engel, Method::Shortest] {
        let stop = egyptian::survey(method, u32::MAX, SurveyScope::Full, &stopping_after(3));
        assert_eq!(stop.unwrap_err().kind(), ErrorKind::Cancelled, "{method}");
    }
}

#[test]
fn magnitudes_are_cut_ordered_and_read_back() {
    let ten = Natural::from(10u8);
    let numbers =
        [Natural::ZERO, ten.pow(30) - 1u8, ten.pow(30), ten.pow(31) - 1u8, ten.pow(40) * 7u8];
    let magnitudes = numbers.each_ref().map(Magnitude::from);
    assert!(magnitudes.is_sorted_by(|a, b| a < b));
    for (number, magnitude) in numbers.iter().zip(&magnitudes) {
        assert_eq!(magnitude.to_string(), cut(number));
        assert_eq!(cut(number).parse().as_ref(), Ok(magnitude));
    }
    assert!((magnitudes[4].log10() - 40.845_098).abs() < 1e-6);
    for text in ["", "e", "007", "1.5e40", "1.00000e12", "0.00000e40", "0e40", "-3", "1.00000e"] {
        assert!(text.parse::<Magnitude>().is_err(), "{text}");
    }
}
