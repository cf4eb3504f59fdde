//! The Erdős–Straus module, from outside.

mod check;
mod classes;
mod solve;

/// Whether m/n is three unit fractions, by trying the two larger terms.
fn is_solvable_by_trial(m: u64, n: u64) -> bool {
    (n / m + 1..=3 * n / m).any(|x| {
        let (p, q) = (m * x - n, n * x);
        (x.max(q / p + 1)..=2 * q / p).any(|y| (q * y).is_multiple_of(p * y - q))
    })
}
