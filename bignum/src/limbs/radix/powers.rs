//! The powers at which a long number is cut in half, and in half again.

use alloc::{vec, vec::Vec};

use super::chunk::Radix;
use crate::limbs::{mul_limb_assign, squared};

/// The base of the chunks to the power `chunks`, as `limbs`·B^`zeros`. An even radix ends in many
/// zero limbs, which need no arithmetic.
pub(super) struct Power {
    pub(super) chunks: usize,
    pub(super) limbs: Vec<u64>,
    pub(super) zeros: usize,
}

/// Powers that each are the square of the one before. The first has fewer chunks than `leaf_limit`
/// and the last has at least half of `total`, which is at least `leaf_limit`.
pub(super) fn ladder(total: usize, leaf_limit: usize, radix: Radix) -> Vec<Power> {
    let mut levels = 1;
    while total.div_ceil(1 << levels) >= leaf_limit {
        levels += 1;
    }
    let chunks = total.div_ceil(1 << levels);
    let mut limbs = vec![0; chunks];
    limbs[0] = radix.chunk_base;
    for len in 1..chunks {
        limbs[len] = mul_limb_assign(&mut limbs[..len], radix.chunk_base, 0);
    }
    let mut powers = Vec::with_capacity(levels);
    powers.push(Power::new(chunks, limbs, 0));
    for level in 1..levels {
        let root = &powers[level - 1];
        powers.push(Power::new(2 * root.chunks, squared(&root.limbs), 2 * root.zeros));
    }
    powers
}

impl Power {
    fn new(chunks: usize, mut limbs: Vec<u64>, zeros: usize) -> Self {
        crate::limbs::trim(&mut limbs);
        let more_zeros = limbs.iter().take_while(|&&limb| limb == 0).count();
        limbs.drain(..more_zeros);
        Self { chunks, limbs, zeros: zeros + more_zeros }
    }
}
