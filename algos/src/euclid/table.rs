//! The table of the extended Euclidean algorithm, in Kunik's notation.

use crate::Natural;
use core::iter::FusedIterator;

/// Row j of the table for `a` and `b`, in which `a·s − b·t = (−1)^j · remainder`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Row {
    /// The row's number j, from 0.
    pub index: u64,
    /// The previous remainder divided by this one. It is 0 in row 0, and absent in the last row.
    pub quotient: Option<Natural>,
    /// `a` in row 0, `b` in row 1, and 0 in the last row. The one before that is the gcd.
    pub remainder: Natural,
    /// The magnitude of the cofactor of `a`.
    pub s: Natural,
    /// The magnitude of the cofactor of `b`.
    pub t: Natural,
}

/// The rows that [`table`] yields.
#[derive(Clone, Debug)]
pub struct Table {
    current: Option<Row>,
    following: Option<Row>,
}

/// The rows of the extended Euclidean algorithm on `a` and `b`.
///
/// Each row costs one division and two products, and there are at most five for each decimal
/// digit. For the result alone, [`Natural::extended_gcd`] is subquadratic.
///
/// ```
/// use ahmes_algos::{Natural, euclid};
///
/// let rows = euclid::table(&Natural::from(462u32), &Natural::from(138u32));
/// let remainders: Vec<_> = rows.map(|row| row.remainder.to_string()).collect();
/// assert_eq!(remainders, ["462", "138", "48", "42", "6", "0"]);
/// ```
pub fn table(a: &Natural, b: &Natural) -> Table {
    let (zero, one) = (Natural::ZERO, Natural::ONE);
    let quotient = Some(Natural::ZERO);
    Table {
        current: Some(Row { index: 0, quotient, remainder: a.clone(), s: one, t: Natural::ZERO }),
        following: Some(Row {
            index: 1,
            quotient: None,
            remainder: b.clone(),
            s: zero,
            t: Natural::ONE,
        }),
    }
}

impl Iterator for Table {
    type Item = Row;

    fn next(&mut self) -> Option<Row> {
        let row = self.current.take()?;
        self.current = self.following.take();
        if let Some(next) = self.current.as_mut().filter(|next| !next.remainder.is_zero()) {
            let (quotient, remainder) = row.remainder.div_rem(&next.remainder);
            let (s, t) = (&quotient * &next.s + &row.s, &quotient * &next.t + &row.t);
            self.following = Some(Row { index: next.index + 1, quotient: None, remainder, s, t });
            next.quotient = Some(quotient);
        }
        Some(row)
    }
}

impl FusedIterator for Table {}
