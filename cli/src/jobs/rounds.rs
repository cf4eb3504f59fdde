//! The set of a shard's rounds that are done.

use serde::{Deserialize, Serialize};

/// Ascending ranges `[start, end)` that are not empty and do not touch.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "Vec<[u64; 2]>")]
pub struct Rounds(Vec<[u64; 2]>);

impl Rounds {
    pub fn count(&self) -> u64 {
        self.0.iter().map(|[start, end]| end - start).sum()
    }

    /// One more than the last round.
    pub fn end(&self) -> u64 {
        self.0.last().map_or(0, |&[_, end]| end)
    }

    /// Adds a round that the set lacks.
    pub fn insert(&mut self, round: u64) {
        let at = self.0.partition_point(|&[start, _]| start < round);
        let mut range = [round, round + 1];
        if self.0.get(at).is_some_and(|&[start, _]| start == range[1]) {
            range[1] = self.0.remove(at)[1];
        }
        match self.0[..at].last_mut() {
            Some([_, end]) if *end == round => *end = range[1],
            _ => self.0.insert(at, range),
        }
    }

    /// The rounds below `end` that the set lacks, in order.
    pub fn missing(&self, end: u64) -> impl Iterator<Item = u64> + use<> {
        let mut gap_start = 0;
        let ranges = self.0.clone().into_iter().chain([[end, end]]);
        ranges.flat_map(move |[start, end]| std::mem::replace(&mut gap_start, end)..start)
    }
}

impl TryFrom<Vec<[u64; 2]>> for Rounds {
    type Error = &'static str;

    fn try_from(ranges: Vec<[u64; 2]>) -> Result<Self, Self::Error> {
        let ascending = ranges.as_flattened().is_sorted_by(|earlier, later| earlier < later);
        if ascending { Ok(Self(ranges)) } else { Err("the finished rounds are out of order") }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::BTreeSet;

    #[test]
    fn agrees_with_a_plain_set() {
        for stride in 1..31 {
            let (mut rounds, mut plain) = (Rounds::default(), BTreeSet::new());
            for round in (0..31).map(|step| step * stride % 31) {
                rounds.insert(round);
                plain.insert(round);
                assert!(rounds.missing(35).eq((0..35).filter(|round| !plain.contains(round))));
                assert_eq!(rounds.count(), plain.len() as u64);
                assert_eq!(Rounds::try_from(rounds.0.clone()).as_ref(), Ok(&rounds));
            }
            assert_eq!(rounds.0, [[0, 31]]);
        }
    }

    #[test]
    fn refuses_ranges_that_are_empty_or_overlap() {
        for ranges in [vec![[3, 3]], vec![[4, 2]], vec![[0, 5], [4, 6]], vec![[5, 6], [0, 1]]] {
            assert!(Rounds::try_from(ranges).is_err());
        }
    }
}
