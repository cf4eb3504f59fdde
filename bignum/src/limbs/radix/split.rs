//! From limbs to chunks, by dividing. O(M(n) log n).

use super::chunk::Radix;
use super::powers::{Power, ladder};
use crate::limbs::div::{PreparedDivisor, WordDivisor, Workload};
use crate::limbs::{copy_padded, trimmed, with_scratch};
use crate::thresholds::radix::TO_RADIX_SPLIT;

/// Replaces a number by its chunks, lowest first, for all of which it has room.
pub(super) fn into_chunks(number: &mut [u64], radix: Radix) {
    let leaf_limit = TO_RADIX_SPLIT.get();
    if number.len() < leaf_limit {
        return peel(number, radix);
    }
    let mut leaf_len = number.len();
    for power in ladder(number.len(), leaf_limit, radix).into_iter().rev() {
        halve_blocks(number, &power);
        leaf_len = power.chunks;
    }
    number.chunks_mut(leaf_len).for_each(|leaf| peel(leaf, radix));
}

/// Replaces each block of twice the power's chunks by its remainder and its quotient.
fn halve_blocks(number: &mut [u64], power: &Power) {
    let (len, block_len) = (power.limbs.len(), 2 * power.chunks);
    let workload = Workload {
        quotient_len: power.zeros + len + 1,
        divisions: number.len().div_ceil(block_len),
    };
    let divisor = PreparedDivisor::new(&power.limbs, workload);
    with_scratch(block_len + 1, |scratch| {
        for block in number.chunks_mut(block_len).filter(|block| block.len() > power.chunks) {
            let dividend = trimmed(&block[power.zeros..]);
            if dividend.len() < len {
                continue;
            }
            let (remainder, quotient) = scratch[..=dividend.len()].split_at_mut(len);
            divisor.div_rem(quotient, remainder, dividend);
            let (low, high) = block.split_at_mut(power.chunks);
            copy_padded(&mut low[power.zeros..], remainder);
            copy_padded(high, trimmed(quotient));
        }
    });
}

/// Divides by the base again and again. O(n²).
fn peel(number: &mut [u64], radix: Radix) {
    let base = WordDivisor::new(radix.chunk_base);
    for done in 0..number.len() - 1 {
        // Each limb of the quotient moves up one place, which frees the lowest for the chunk.
        let rest = &mut number[done..];
        let mut remainder = rest[rest.len() - 1];
        for index in (1..rest.len()).rev() {
            (rest[index], remainder) = base.div_rem_wide(remainder, rest[index - 1]);
        }
        rest[0] = remainder;
    }
}
