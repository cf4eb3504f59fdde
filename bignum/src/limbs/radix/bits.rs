//! A radix that is a power of two. O(n).

use super::chunk::ascii_digit;
use crate::limbs::bit_width;
use crate::limbs::fields::word_at;

/// Writes the digits, of `width` bits each, of a number that is not 0, and returns their number.
pub(super) fn write(out: &mut [u8], limbs: &[u64], width: u32) -> usize {
    let count = bit_width(limbs).div_ceil(width.into()) as usize;
    let group_len = 64 / width as usize;
    let mut position = 0u64;
    for group in out[..count].rchunks_mut(group_len) {
        let mut bits = word_at(limbs, position);
        for digit in group.iter_mut().rev() {
            *digit = ascii_digit(bits & ((1 << width) - 1));
            bits >>= width;
        }
        position += group_len as u64 * u64::from(width);
    }
    count
}
