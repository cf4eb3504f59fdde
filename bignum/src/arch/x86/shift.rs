//! Shifts, four limbs a step. Each runs in the direction that lets it work in place.

use core::arch::x86_64::*;

use crate::arch::portable;

#[target_feature(enable = "avx2,bmi2")]
pub unsafe fn shl(out: *mut u64, a: *const u64, mut n: usize, bits: u32) -> u64 {
    // SAFETY: every access is within the `n` limbs that the caller vouches for.
    unsafe {
        if n < 8 {
            return portable::shl(out, a, n, bits);
        }
        let shifted_out = (*a.add(n - 1)).unbounded_shr(64 - bits);
        while n > 4 {
            n -= 4;
            _mm256_storeu_si256(out.add(n).cast(), straddle(a.add(n - 1), 64 - bits));
        }
        portable::shl(out, a, n, bits);
        shifted_out
    }
}

#[target_feature(enable = "avx2,bmi2")]
pub unsafe fn shr(out: *mut u64, a: *const u64, n: usize, bits: u32) -> u64 {
    // SAFETY: every access is within the `n` limbs that the caller vouches for.
    unsafe {
        if n < 8 {
            return portable::shr(out, a, n, bits);
        }
        let shifted_out = (*a).unbounded_shl(64 - bits);
        let mut done = 0;
        while n - done > 4 {
            _mm256_storeu_si256(out.add(done).cast(), straddle(a.add(done), bits));
            done += 4;
        }
        portable::shr(out.add(done), a.add(done), n - done, bits);
        shifted_out
    }
}

/// The four limbs that start `offset <= 64` bits into the five at `a`.
#[inline]
#[target_feature(enable = "avx2")]
unsafe fn straddle(a: *const u64, offset: u32) -> __m256i {
    // SAFETY: the caller vouches for five limbs.
    let (low, high) =
        unsafe { (_mm256_loadu_si256(a.cast()), _mm256_loadu_si256(a.add(1).cast())) };
    _mm256_or_si256(
        _mm256_srlv_epi64(low, _mm256_set1_epi64x(offset.into())),
        _mm256_sllv_epi64(high, _mm256_set1_epi64x((64 - offset).into())),
    )
}
