//! The periodic part of an expansion, on the narrowest numbers that hold it.

use super::surd::Surd;
use crate::Natural;
use crate::word::Word;
use core::mem;

const FITS: &str = "the width was chosen to hold 4(√D + 1)²";

/// A reduced number (p + √D)/q. Then p < √D and q < 2√D, and so it stays.
#[derive(Clone, Debug)]
pub(super) struct Cycle<W> {
    pub(super) p: W,
    pub(super) q: W,
    q_before: W,
    root: W,
}

impl<W: Word> Cycle<W> {
    /// `surd` must be reduced, and its D one that [`AnyCycle`] gives this width.
    pub(super) fn new(surd: &Surd) -> Self {
        let parts = [surd.p.magnitude(), surd.q.magnitude(), surd.q_before.magnitude(), &surd.root];
        let [p, q, q_before, root] = parts.map(|part| W::from_natural(part).expect(FITS));
        Self { p, q, q_before, root }
    }

    /// Takes off one term.
    #[inline]
    pub(super) fn step(&mut self) -> W {
        let (term, rest) = self.root.plus(&self.p).expect(FITS).div_rem(&self.q);
        let p_before = mem::replace(&mut self.p, self.root.minus(&rest));
        let raised = term.times(&p_before).and_then(|product| product.plus(&self.q_before));
        let next_q = raised.expect(FITS).minus(&term.times(&self.p).expect(FITS));
        self.q_before = mem::replace(&mut self.q, next_q);
        term
    }

    pub(super) fn state(&self) -> (W, W) {
        (self.p.clone(), self.q.clone())
    }

    pub(super) fn step_work(&self) -> u64 {
        if self.root.bits() < 64 { 8 } else { 200 + self.root.bits() / 8 }
    }
}

#[derive(Clone, Debug)]
pub(super) enum AnyCycle {
    Word(Cycle<u64>),
    DoubleWord(Cycle<u128>),
    Long(Cycle<Natural>),
}

impl AnyCycle {
    /// `surd` must be reduced.
    pub(super) fn new(surd: &Surd) -> Self {
        match surd.root.bit_width() {
            ..32 => Self::Word(Cycle::new(surd)),
            32..64 => Self::DoubleWord(Cycle::new(surd)),
            64.. => Self::Long(Cycle::new(surd)),
        }
    }
}

/// Evaluates an expression on the [`Cycle`] in an [`AnyCycle`], whatever its width.
macro_rules! with_cycle {
    ($any:expr, $cycle:ident => $body:expr) => {
        match $any {
            AnyCycle::Word($cycle) => $body,
            AnyCycle::DoubleWord($cycle) => $body,
            AnyCycle::Long($cycle) => $body,
        }
    };
}
pub(super) use with_cycle;
