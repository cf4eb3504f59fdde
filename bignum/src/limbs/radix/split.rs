//! From limbs to chunks, by dividing. O(M(n) log n).

use super::chunk::{DECIMAL, Radix};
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
    // The decimal base has its top bit set, so its own copy of the loop has no shifts.
    if radix.radix == 10 {
        peel_by(number, DECIMAL.chunk_base)
    } else {
        peel_by(number, radix.chunk_base)
    }
}

/// Each division feeds its quotient to the next as the limbs appear, so their latencies overlap.
#[inline(always)]
fn peel_by(mut number: &mut [u64], base: u64) {
    const STAGES: usize = 4;
    let base = WordDivisor::new(base);
    let feed = |remainders: &mut [u64], mut limb: u64| {
        for remainder in remainders {
            (limb, *remainder) = base.div_rem_wide(*remainder, limb);
        }
        limb
    };
    loop {
        // The first limb to reach a stage is below the base, so it is that stage's remainder.
        let (len, mut remainders) = (number.len(), [0; STAGES]);
        for stage in 0..STAGES {
            if stage == len {
                return number.copy_from_slice(&remainders[..stage]);
            }
            remainders[stage] = feed(&mut remainders[..stage], number[len - 1 - stage]);
        }
        for index in (STAGES..len).rev() {
            number[index] = feed(&mut remainders, number[index - STAGES]);
        }
        number[..STAGES].copy_from_slice(&remainders);
        number = &mut number[STAGES..];
    }
}
