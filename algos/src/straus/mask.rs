//! One prime's mask, along the members of one class.

use super::cut::Progression;
use super::modular::negated;
use crate::arch::straus::Pattern;

#[derive(Clone, Copy, Debug)]
pub(super) struct Mask<'a> {
    /// For each residue of n, whether it is settled.
    cleared: &'a [bool],
    /// The progression's first member and step, modulo the prime.
    first: u64,
    step: u64,
    /// How many residues are not cleared.
    pub kept: u64,
}

impl<'a> Mask<'a> {
    pub fn new(cleared: &'a [bool], members: &Progression) -> Self {
        let prime = cleared.len() as u64;
        let (first, step) = ((members.first % u128::from(prime)) as u64, members.step % prime);
        let kept = cleared.iter().map(|&cleared| u16::from(!cleared)).sum::<u16>().into();
        Self { cleared, first, step, kept }
    }

    #[inline]
    pub fn prime(&self) -> u64 {
        self.cleared.len() as u64
    }

    pub fn density(&self) -> f64 {
        self.kept as f64 / self.prime() as f64
    }

    #[inline]
    pub fn clears(&self, turn: u64) -> bool {
        self.cleared[((self.first + turn * self.step) % self.prime()) as usize]
    }

    /// What is kept at the turns 0, `stride`, 2 · `stride` and so on.
    pub fn pattern(&self, stride: u64) -> Pattern {
        let prime = self.prime();
        let (mut residue, step) = (self.first, self.step * stride % prime);
        Pattern::new((0..prime).map(|_| {
            let is_kept = !self.cleared[residue as usize];
            residue += step;
            residue -= if residue >= prime { prime } else { 0 };
            is_kept
        }))
    }

    /// What is kept at the turns 0, -`stride`, -2 · `stride` and so on.
    pub fn reversed_pattern(&self, stride: u64) -> Pattern {
        self.pattern(negated(stride, self.prime()))
    }
}
