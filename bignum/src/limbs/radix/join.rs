//! From chunks to limbs, by multiplying. O(M(n) log n).

use super::chunk::Radix;
use super::powers::{Power, ladder};
use crate::limbs::fields::pack;
use crate::limbs::{Transform, add_assign, mul, mul_limb_assign, trimmed, with_scratch};
use crate::thresholds::radix::FROM_RADIX_SPLIT;

/// Replaces chunks, lowest first, by the number that they make.
pub(super) fn from_chunks(chunks: &mut [u64], radix: Radix) {
    if radix.chunk_base.is_power_of_two() {
        return pack(chunks, radix.chunk_base.ilog2());
    }
    let leaf_limit = FROM_RADIX_SPLIT.get();
    if chunks.len() < leaf_limit {
        return horner(chunks, radix);
    }
    let powers = ladder(chunks.len(), leaf_limit, radix);
    chunks.chunks_mut(powers[0].chunks).for_each(|leaf| horner(leaf, radix));
    powers.into_iter().for_each(|power| join_blocks(chunks, &power));
}

/// Replaces each two blocks of the power's chunks by the high one times the power, plus the low.
fn join_blocks(number: &mut [u64], power: &Power) {
    let product_len = power.chunks + power.limbs.len();
    let shared = (number.len() > 2 * power.chunks).then(|| {
        let transform = Transform::exact(product_len);
        (transform.forward(&power.limbs), transform)
    });
    with_scratch(product_len, |scratch| {
        for block in number.chunks_mut(2 * power.chunks).filter(|block| block.len() > power.chunks)
        {
            let high = trimmed(&block[power.chunks..]);
            let product = &mut scratch[..high.len() + power.limbs.len()];
            match &shared {
                Some((spectrum, transform)) => transform.mul(product, spectrum, high),
                None => mul(product, high, &power.limbs),
            }
            block[power.chunks..].fill(0);
            add_assign(&mut block[power.zeros..], trimmed(product));
        }
    });
}

/// Horner's rule. O(n²).
#[inline]
fn horner(chunks: &mut [u64], radix: Radix) {
    // With the highest chunk first, each step reads its chunk from where its carry will go.
    chunks.reverse();
    for len in 1..chunks.len() {
        let chunk = chunks[len];
        chunks[len] = mul_limb_assign(&mut chunks[..len], radix.chunk_base, chunk);
    }
}
