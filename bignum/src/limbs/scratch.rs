//! Working space that costs no allocation while it is short.

use alloc::vec;

/// Runs `work` on `len` zeroed limbs.
#[inline(always)]
pub fn with_scratch<T>(len: usize, work: impl FnOnce(&mut [u64]) -> T) -> T {
    let (mut short, mut medium, mut long, mut heap);
    work(if len <= 16 {
        short = [0; 16];
        &mut short[..len]
    } else if len <= 56 {
        medium = [0; 56];
        &mut medium[..len]
    } else if len <= 256 {
        long = [0; 256];
        &mut long[..len]
    } else {
        heap = vec![0; len];
        &mut heap
    })
}
