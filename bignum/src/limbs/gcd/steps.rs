//! The steps of Euclid's algorithm, as seen by whoever follows them.
//!
//! Every reduction here takes a multiple of one number from the other and leaves both positive.
//! A quotient may be taken in several parts, so each of Euclid's quotients is the sum of a run of
//! steps on the same side. In return no step ever has to be undone (Möller, 2008).

/// The number of the pair (a, b) that a step makes smaller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    A,
    B,
}

impl Side {
    /// The side to reduce next.
    #[inline]
    pub(super) fn of_larger<T: Ord>(a: T, b: T) -> Self {
        if a >= b { Self::A } else { Self::B }
    }

    #[inline]
    pub(crate) fn other(self) -> Self {
        match self {
            Self::A => Self::B,
            Self::B => Self::A,
        }
    }

    /// Puts this side's member of a pair first. Doing so twice restores the pair.
    #[inline]
    pub(super) fn first<T>(self, a: T, b: T) -> (T, T) {
        match self {
            Self::A => (a, b),
            Self::B => (b, a),
        }
    }
}

/// Hears of every step, in order.
pub(crate) trait Follower {
    /// `side` lost `multiple` times the other number. The multiple is from 1 to 2^63 − 1.
    fn step(&mut self, side: Side, multiple: u64);

    /// The same for a multiple of any size.
    fn long_step(&mut self, side: Side, multiple: &[u64]);
}

impl Follower for () {
    #[inline]
    fn step(&mut self, _: Side, _: u64) {}

    fn long_step(&mut self, _: Side, _: &[u64]) {}
}
