//! Streams of convergents and semiconvergents.

use super::Terms;
use crate::real::Matrix;
use crate::{Error, Integer, Rational};
use core::iter::FusedIterator;

/// The stream that [`Terms::convergents`] gives. It ends after an error.
#[derive(Clone, Debug)]
pub struct Convergents {
    terms: Terms,
    matrix: Matrix,
}

impl Convergents {
    pub(super) fn new(terms: Terms) -> Self {
        Self { terms, matrix: Matrix::IDENTITY }
    }
}

impl Iterator for Convergents {
    type Item = Result<Rational, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        Some(self.terms.next()?.map(|term| {
            self.matrix.push(&term);
            self.matrix.convergent()
        }))
    }
}

impl FusedIterator for Convergents {}

/// The stream that [`Terms::semiconvergents`] gives. It ends after an error.
#[derive(Clone, Debug)]
pub struct Semiconvergents {
    terms: Terms,
    matrix: Matrix,
    /// How much of the current term is still to be added.
    left: Integer,
}

impl Semiconvergents {
    pub(super) fn new(terms: Terms) -> Self {
        Self { terms, matrix: Matrix::IDENTITY, left: Integer::ZERO }
    }
}

impl Iterator for Semiconvergents {
    type Item = Result<Rational, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let matrix = &mut self.matrix;
        if self.left.is_positive() {
            matrix.p += &matrix.p_before;
            matrix.q += &matrix.q_before;
            self.left -= 1;
        } else {
            match self.terms.next()? {
                Ok(first) if matrix.q.is_zero() => matrix.push(&first),
                Ok(term) => {
                    matrix.push(&Integer::ONE);
                    self.left = term - 1;
                }
                Err(error) => return Some(Err(error)),
            }
        }
        Some(Ok(matrix.convergent()))
    }
}

impl FusedIterator for Semiconvergents {}
