//! Which pieces of a job belong to a shard. This is part of the checkpoint format.
//!
//! The pieces are dealt in rounds, one to each shard. Every round starts at a scrambled place, so
//! that neither a trend nor a period in the pieces' costs falls on one shard.

use serde::{Deserialize, Serialize};
use std::fmt::{self, Display};
use std::str::FromStr;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Shard {
    /// From 1 to `count`.
    index: u64,
    count: u64,
}

impl Shard {
    pub const WHOLE: Self = Self { index: 1, count: 1 };

    pub fn index(self) -> u64 {
        self.index
    }

    pub fn count(self) -> u64 {
        self.count
    }

    /// In how many rounds this shard gets one of `pieces` pieces.
    pub fn rounds(self, pieces: u64) -> u64 {
        let full = pieces / self.count;
        full + u64::from(self.place(full) < pieces % self.count)
    }

    /// The piece that this shard gets in one of its rounds.
    pub fn piece(self, round: u64) -> u64 {
        round * self.count + self.place(round)
    }

    fn place(self, round: u64) -> u64 {
        let place = u128::from(scramble(round)) + u128::from(self.index - 1);
        (place % u128::from(self.count)) as u64
    }
}

/// Output number `index`, from 0, of Steele, Lea and Flood's SplitMix64 with the seed 0.
fn scramble(index: u64) -> u64 {
    let state = index.wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let mixed = (state ^ state >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    mixed ^ mixed >> 31
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let number = |text: &str| text.trim().parse::<u64>().ok();
        let parts =
            text.split_once('/').and_then(|(index, count)| number(index).zip(number(count)));
        match parts.ok_or("a shard is written I/N, such as 3/8")? {
            (0, _) => Err("shards are numbered from 1"),
            (index, count) if index > count => Err("in a shard I/N, I cannot exceed N"),
            (index, count) => Ok(Self { index, count }),
        }
    }
}

impl Display for Shard {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}/{}", self.index, self.count)
    }
}

impl TryFrom<String> for Shard {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        text.parse()
    }
}

impl From<Shard> for String {
    fn from(shard: Shard) -> Self {
        shard.to_string()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pieces_of(shard: Shard, pieces: u64) -> impl Iterator<Item = u64> {
        (0..shard.rounds(pieces)).map(move |round| shard.piece(round))
    }

    #[test]
    fn scramble_is_splitmix64() {
        assert_eq!([0, 1].map(scramble), [0xe220_a839_7b1d_cdaf, 0x6e78_9e6a_a1b9_65f4]);
    }

    #[test]
    fn shards_hold_every_piece_once() {
        for (count, pieces) in (1..12).flat_map(|count| (0..40).map(move |pieces| (count, pieces)))
        {
            let shards = (1..=count).map(|index| Shard { index, count });
            let mut dealt: Vec<_> = shards.flat_map(|shard| pieces_of(shard, pieces)).collect();
            dealt.sort_unstable();
            assert!(dealt.into_iter().eq(0..pieces), "{pieces} pieces in {count} shards");
        }
        let last = Shard { index: u64::MAX, count: u64::MAX };
        assert_eq!(pieces_of(last, u64::MAX).count(), 1);
    }

    #[test]
    fn shards_cost_the_same_when_odd_pieces_cost_double_and_costs_grow() {
        let cost = |piece: u64| piece * (1 + piece % 2);
        let fair_share = (0..10_000).map(cost).sum::<u64>() / 4;
        for index in 1..=4 {
            let share: u64 = pieces_of(Shard { index, count: 4 }, 10_000).map(cost).sum();
            assert!(share.abs_diff(fair_share) < fair_share / 50, "{share} of {fair_share}");
        }
    }
}
