//! A list of terms at four bytes each, since nearly all are small and there may be millions.

use crate::Integer;
use crate::limits::least_digits;
use alloc::vec::Vec;
use core::iter;

/// Stands for the next entry of `others`.
const ESCAPE: u32 = u32::MAX;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct TermList {
    small: Vec<u32>,
    others: Vec<Integer>,
    digits: u64,
}

/// A place in a list, which also holds for any longer list with the same start.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Cursor {
    small: usize,
    others: usize,
}

impl TermList {
    pub(super) const EMPTY: &Self = &Self { small: Vec::new(), others: Vec::new(), digits: 0 };

    pub(super) fn len(&self) -> u64 {
        self.small.len() as u64
    }

    /// In all the terms. One in a long term may go uncounted.
    pub(super) fn digits(&self) -> u64 {
        self.digits
    }

    // Inlined, a small term goes from Euclid's step to the list in a register.
    #[inline(always)]
    pub(super) fn push(&mut self, term: Integer) {
        match u32::try_from(&term) {
            Ok(small) if small != ESCAPE => {
                self.digits += u64::from((small | 1).ilog10()) + 1;
                self.small.push(small);
            }
            _ => self.push_other(term),
        }
    }

    #[cold]
    fn push_other(&mut self, term: Integer) {
        self.digits += digits(&term);
        self.small.push(ESCAPE);
        self.others.push(term);
    }

    pub(super) fn pop(&mut self) -> Option<Integer> {
        let small = self.small.pop()?;
        let term = if small == ESCAPE { self.others.pop()? } else { small.into() };
        self.digits -= digits(&term);
        Some(term)
    }

    pub(super) fn reverse(&mut self) {
        self.small.reverse();
        self.others.reverse();
    }

    /// The term at `cursor`, which then moves on.
    #[inline]
    pub(super) fn read(&self, cursor: &mut Cursor) -> Option<Integer> {
        let small = *self.small.get(cursor.small)?;
        cursor.small += 1;
        if small != ESCAPE {
            return Some(small.into());
        }
        cursor.others += 1;
        Some(self.others[cursor.others - 1].clone())
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = Integer> + Clone {
        let mut cursor = Cursor::default();
        iter::from_fn(move || self.read(&mut cursor))
    }
}

impl FromIterator<Integer> for TermList {
    fn from_iter<I: IntoIterator<Item = Integer>>(terms: I) -> Self {
        let mut list = Self::default();
        terms.into_iter().for_each(|term| list.push(term));
        list
    }
}

fn digits(term: &Integer) -> u64 {
    match term.magnitude().limbs() {
        [word] => u64::from((word | 1).ilog10()) + 1,
        _ => least_digits(term.magnitude().bit_width()),
    }
}
