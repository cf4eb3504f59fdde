//! A radix that is a power of two. O(n).

use super::chunk::ascii_digit;
use crate::limbs::bit_width;
use crate::limbs::div::join;

/// Writes the digits, of `width` bits each, of a number that is not 0, and returns their number.
pub(super) fn write(out: &mut [u8], limbs: &[u64], width: u32) -> usize {
    let count = bit_width(limbs).div_ceil(width.into()) as usize;
    let group_len = 64 / width as usize;
    let mut position = 0u64;
    for group in out[..count].rchunks_mut(group_len) {
        let index = (position / 64) as usize;
        let next = limbs.get(index + 1).copied().unwrap_or(0);
        let mut bits = (join(next, limbs[index]) >> (position % 64)) as u64;
        for digit in group.iter_mut().rev() {
            *digit = ascii_digit(bits & ((1 << width) - 1));
            bits >>= width;
        }
        position += group_len as u64 * u64::from(width);
    }
    count
}

/// Closes the gaps between chunks of `width` bits each, where `width` is below 64.
pub(super) fn pack(chunks: &mut [u64], width: u32) {
    let (mut pending, mut pending_bits, mut written) = (0u128, 0, 0);
    for index in 0..chunks.len() {
        pending |= u128::from(core::mem::take(&mut chunks[index])) << pending_bits;
        pending_bits += width;
        if pending_bits >= 64 {
            chunks[written] = pending as u64;
            (pending, pending_bits, written) = (pending >> 64, pending_bits - 64, written + 1);
        }
    }
    chunks[written] = pending as u64;
}
