//! Verified rules, shelved so that one class of a wheel quickly finds those that bear on it.
//!
//! A rule of modulus l·d, where d divides the wheel's modulus, applies to all of a class or to
//! none of it as far as d goes. Within the class it then clears one residue modulo l. All such
//! rules together make the class's mask for l.

use super::generate::for_each_rule;
use super::rule::Rule;
use crate::{Error, Limits};
use alloc::{vec, vec::Vec};
use core::ops::Range;

#[derive(Clone, Debug)]
pub(super) struct Book {
    /// A mask looks at the digit of n that has this weight. It is 1, except for a prime that the
    /// wheel holds already: then it is that prime's power in the wheel.
    unit: u64,
    /// The masks lie end to end in one array of places.
    spans: Vec<Range<usize>>,
    shelves: Vec<Shelf>,
    /// The place that each rule clears: the part of `rules` that the hot loop reads.
    places: Vec<u32>,
    rules: Vec<Rule>,
}

/// The rules for one divisor d, by their residue modulo d.
#[derive(Clone, Debug)]
struct Shelf {
    divisor: u64,
    residues: Vec<u64>,
    /// Where each residue's rules begin, and where the last end.
    starts: Vec<usize>,
}

impl Shelf {
    fn entries(&self, class: u64) -> Range<usize> {
        let found = self.residues.binary_search(&(class % self.divisor));
        found.map_or(0..0, |index| self.starts[index]..self.starts[index + 1])
    }
}

impl Book {
    /// Collects the rules of every modulus `period · divisor` that bear on one of `classes`.
    /// The divisors ascend, and each is `unit` times a number coprime to the periods.
    pub fn new(
        numerator: u64,
        periods: &[u64],
        unit: u64,
        divisors: &[u64],
        classes: &[u64],
        limits: &Limits,
    ) -> Result<Self, Error> {
        let mut end = 0;
        let spans = periods.iter().map(|&period| {
            end += period as usize;
            end - period as usize..end
        });
        let (spans, shelves) = (spans.collect(), Vec::new());
        let mut book = Self { unit, spans, shelves, places: Vec::new(), rules: Vec::new() };
        for &divisor in divisors.iter().filter(|_| !classes.is_empty()) {
            let wanted = Residues::of(classes, divisor);
            let mut offers = Vec::new();
            for (&period, span) in periods.iter().zip(&book.spans) {
                limits.poll()?;
                for_each_rule(numerator, period * divisor, |rule| {
                    let residue = rule.residue % divisor;
                    if wanted.may_hold(residue) {
                        let place = span.start + (rule.residue / unit % period) as usize;
                        offers.push((residue, place, rule));
                    }
                });
            }
            offers.sort_by_key(|&(residue, ..)| residue);
            book.shelve(numerator, divisor, &offers)?;
        }
        Ok(book)
    }

    /// Keeps the offers that clear a place which no earlier rule does, once they are verified.
    fn shelve(&mut self, m: u64, divisor: u64, offers: &[(u64, usize, Rule)]) -> Result<(), Error> {
        let mut shelf = Shelf { divisor, residues: Vec::new(), starts: vec![self.rules.len()] };
        let lower: Vec<_> =
            self.shelves.iter().filter(|lower| divisor.is_multiple_of(lower.divisor)).collect();
        let mut cleared = self.blank();
        for group in offers.chunk_by(|a, b| a.0 == b.0) {
            let residue = group[0].0;
            paint(lower.iter().copied(), &self.places, residue, &mut cleared);
            let before = self.rules.len();
            for &(_, place, rule) in group {
                if !core::mem::replace(&mut cleared[place], true) {
                    rule.verify(m)?;
                    self.rules.push(rule);
                    self.places.push(place as u32);
                }
            }
            if self.rules.len() > before {
                shelf.residues.push(residue);
                shelf.starts.push(self.rules.len());
            }
        }
        if !shelf.residues.is_empty() {
            self.shelves.push(shelf);
        }
        Ok(())
    }

    /// The places of each mask. A span's length is the mask's period.
    pub fn spans(&self) -> &[Range<usize>] {
        &self.spans
    }

    /// Room for every mask.
    pub fn blank(&self) -> Vec<bool> {
        vec![false; self.spans.last().map_or(0, |span| span.end)]
    }

    /// Makes `cleared` the masks of `class`.
    pub fn paint(&self, class: u64, cleared: &mut [bool]) {
        paint(self.shelves.iter(), &self.places, class, cleared);
    }

    /// A rule that covers `n`, a member of `class`, and belongs to the mask of `period`.
    pub fn rule_for(&self, n: u128, class: u64, period: u64) -> Option<&Rule> {
        let span = self.spans.iter().find(|span| span.len() as u64 == period)?;
        let place = span.start as u32 + (n / u128::from(self.unit) % u128::from(period)) as u32;
        let mut entries = self.shelves.iter().flat_map(|shelf| shelf.entries(class));
        let entry = entries.find(|&entry| self.places[entry] == place)?;
        Some(&self.rules[entry]).filter(|rule| rule.covers(n))
    }

    #[cfg(test)]
    pub fn entries_mut(&mut self) -> (&mut [u32], &mut [Rule]) {
        (&mut self.places, &mut self.rules)
    }
}

fn paint<'a>(
    shelves: impl Iterator<Item = &'a Shelf>,
    places: &[u32],
    class: u64,
    cleared: &mut [bool],
) {
    cleared.fill(false);
    for shelf in shelves {
        for &place in &places[shelf.entries(class)] {
            cleared[place as usize] = true;
        }
    }
}

/// The residues of some classes modulo a divisor; for a large divisor, a superset of them.
struct Residues(Vec<bool>);

impl Residues {
    const MOST_SLOTS: u64 = 1 << 22;

    fn of(classes: &[u64], divisor: u64) -> Self {
        let mut set = Self(vec![false; divisor.min(Self::MOST_SLOTS) as usize]);
        for class in classes {
            set.0[(class % divisor % Self::MOST_SLOTS) as usize] = true;
        }
        set
    }

    fn may_hold(&self, residue: u64) -> bool {
        self.0[(residue % Self::MOST_SLOTS) as usize]
    }
}
