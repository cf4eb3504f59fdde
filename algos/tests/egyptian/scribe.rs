//! The scribe's tables and the papyrus.

use crate::bounds::assert_adds_up;
use crate::{natural, rational};
use ahmes_algos::egyptian::{self, ScribeRow, ScribeTable};
use ahmes_algos::{ErrorKind, Limits, Natural, Rational};

fn lines(table: &ScribeTable) -> Vec<String> {
    let line = |row: &ScribeRow| {
        format!("{}{}: {}", if row.is_ticked() { "*" } else { "" }, row.multiplier(), row.product())
    };
    table.rows().iter().chain([table.total()]).map(line).collect()
}

fn multiply(a: u64, b: u64) -> ScribeTable {
    ScribeTable::multiply(&a.into(), &b.into(), &Limits::default()).unwrap()
}

fn divide(a: u64, b: u64) -> ScribeTable {
    ScribeTable::divide(&a.into(), &b.into(), &Limits::default()).unwrap()
}

#[test]
fn bergers_tables() {
    assert_eq!(
        lines(&multiply(69, 23)),
        ["*1: 69", "*2: 138", "*4: 276", "8: 552", "*16: 1104", "23: 1587"]
    );
    assert_eq!(
        lines(&multiply(23, 69)),
        ["*1: 23", "2: 46", "*4: 92", "8: 184", "16: 368", "32: 736", "*64: 1472", "69: 1587"]
    );
    assert_eq!(lines(&divide(117, 9)), ["*1: 9", "2: 18", "*4: 36", "*8: 72", "13: 117"]);
    assert_eq!(
        lines(&divide(117, 7))[3..],
        [
            "8: 56",
            "*16: 112",
            "*1/2: 3 + 1/2",
            "*1/7: 1",
            "*1/14: 1/2",
            "16 + 1/2 + 1/7 + 1/14: 117"
        ]
    );
}

#[test]
fn the_ticked_rows_add_up_to_an_exact_quotient() {
    for (a, b) in (0..70).flat_map(|a| (1..40).map(move |b| (a, b))) {
        let table = divide(a, b);
        assert_adds_up(&rational(&format!("{a}/{b}")), table.total().multiplier());
        for row in table.rows() {
            assert_eq!(row.multiplier().value() * Rational::from(b), row.product().value());
        }
        let ticked = table.rows().iter().filter(|row| row.is_ticked());
        assert_eq!(ticked.map(|row| row.product().value()).sum::<Rational>(), Rational::from(a));
    }
}

#[test]
fn a_zero_divisor_and_a_huge_table_are_refused() {
    let (huge, limits) = (natural("10^100000"), Limits::default());
    let kind = |table: Result<ScribeTable, ahmes_algos::Error>| table.unwrap_err().kind();
    assert_eq!(kind(ScribeTable::divide(&huge, &Natural::ZERO, &limits)), ErrorKind::InvalidInput);
    assert_eq!(kind(ScribeTable::multiply(&huge, &huge, &limits)), ErrorKind::DigitLimit);
    assert_eq!(kind(ScribeTable::divide(&(&huge - 1u64), &huge, &limits)), ErrorKind::DigitLimit);
}

#[test]
fn the_papyrus_has_a_true_row_for_each_odd_n_from_3_to_101() {
    for n in (0..110).chain([u64::MAX]) {
        let row = egyptian::rhind(n);
        assert_eq!(row.is_some(), n % 2 == 1 && (3..=101).contains(&n));
        row.inspect(|row| assert_adds_up(&rational(&format!("2/{n}")), row));
    }
    assert_eq!(egyptian::rhind(101).unwrap().to_string(), "1/101 + 1/202 + 1/303 + 1/606");
}
