//! The half-gcd: the steps that halve the length of a pair, from two problems of half the size
//! (Schönhage's algorithm in the form of Möller, 2008). O(M(n) log n).
//!
//! A pair of n limbs stays at B^(n/2 + 1) or above, so the entries of its matrix are a limb
//! shorter than it. Its steps therefore hold for any longer pair that starts with these limbs.

use super::matrix::{Matrix, Row, TransformedMatrix, entry_len};
use super::pair::Pair;
use super::steps::{Follower, Side};
use crate::limbs::{Transform, is_zero};
use crate::thresholds::gcd::GCD_HALF_RECURSIVE;

/// Takes the steps that the top `window` limbs decide, and multiplies `rows` by them. Returns
/// whether there were any.
pub(super) fn reduce_by_top(
    pair: &mut Pair,
    window: usize,
    rows: &mut [Row],
    follower: &mut impl Follower,
) -> bool {
    let split = pair.len() - window;
    let Some(matrix) = half_gcd_above(pair, split, follower) else { return false };
    let longest = rows.iter().map(Row::len).fold(split, usize::max);
    let transform = Transform::exact(entry_len(&matrix) + piece_len(longest, entry_len(&matrix)));
    let matrix = TransformedMatrix::new(&matrix, &transform);
    matrix.reduce_below(pair, split);
    rows.iter_mut().for_each(|row| matrix.multiply_row(row));
    true
}

/// The length of the pieces in which to multiply a number by a matrix. More pieces make the matrix
/// cheaper to transform, and each piece's product more wasteful.
fn piece_len(len: usize, entry_len: usize) -> usize {
    let pieces = (len / entry_len).isqrt().max(1);
    // Short entries are better off with no transform, which long pieces would call for.
    len.div_ceil(pieces).min(64 + 4 * entry_len)
}

/// Halves the limbs from `split` up, as a pair of their own. Returns the steps, if there are any.
fn half_gcd_above(pair: &mut Pair, split: usize, follower: &mut impl Follower) -> Option<Matrix> {
    let pair = &mut Pair::new(&mut pair.a[split..], &mut pair.b[split..]);
    let floor = pair.len() / 2 + 1;
    if pair.len() <= floor + 1 || is_zero(&pair.a[floor..]) || is_zero(&pair.b[floor..]) {
        return None;
    }
    let mut matrix = [Side::A, Side::B].map(|side| Row::unit(side, floor));
    if pair.len() >= GCD_HALF_RECURSIVE.get() {
        reduce_by_quarters(pair, floor, &mut matrix, follower);
    }
    while pair.len() > floor + 1 && pair.step(floor, &mut matrix, follower) {}
    (!is_zero(&matrix[0].0[1]) || !is_zero(&matrix[1].0[0])).then_some(matrix)
}

/// Takes off a quarter of the length twice. `matrix` starts as the identity.
fn reduce_by_quarters(
    pair: &mut Pair,
    floor: usize,
    matrix: &mut Matrix,
    follower: &mut impl Follower,
) {
    let len = pair.len();
    // One length serves every product, so the first matrix is transformed only once.
    let transform = Transform::exact(len / 2 + 4);
    let mut first = None;
    if let Some(steps) = half_gcd_above(pair, len / 2, follower) {
        first.insert(TransformedMatrix::new(&steps, &transform)).reduce_below(pair, len / 2);
        *matrix = steps;
    }
    while pair.len() > len - len / 4 + 2 {
        if !pair.step(floor, matrix, follower) {
            return;
        }
        first = None;
    }
    let split = 2 * floor + 1 - pair.len();
    let Some(steps) = half_gcd_above(pair, split.min(pair.len()), follower) else { return };
    let second = TransformedMatrix::new(&steps, &transform);
    second.reduce_below(pair, split);
    match first.and_then(|first| first.times(&second)) {
        Some(product) => *matrix = product,
        None => matrix.iter_mut().for_each(|row| second.multiply_row(row)),
    }
}
