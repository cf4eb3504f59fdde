//! Single instructions that `core` has no name for. Every x86-64 processor has them.

/// The quotient and remainder of the double word (`high`, `low`) by `divisor`.
///
/// Panics unless `high` is below `divisor`, which makes the quotient one word.
#[inline]
pub(crate) fn div_wide(high: u64, low: u64, divisor: u64) -> (u64, u64) {
    assert!(high < divisor);
    #[cfg(target_arch = "x86_64")]
    {
        let (quotient, remainder);
        // SAFETY: `div` touches only the named registers, and cannot fault as high < divisor.
        unsafe {
            core::arch::asm!(
                "div {divisor}",
                divisor = in(reg) divisor,
                inout("rax") low => quotient,
                inout("rdx") high => remainder,
                options(pure, nomem, nostack),
            );
        }
        (quotient, remainder)
    }
    #[cfg(not(target_arch = "x86_64"))]
    {
        let quotient = ((u128::from(high) << 64 | u128::from(low)) / u128::from(divisor)) as u64;
        (quotient, low.wrapping_sub(quotient.wrapping_mul(divisor)))
    }
}

/// The square root of `value`, rounded down, give or take 1.
#[inline]
pub(crate) fn estimate_sqrt(value: u64) -> u64 {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    {
        use core::arch::x86_64::{_mm_cvttsd_si64, _mm_set1_pd, _mm_sqrt_sd};
        // Halving keeps the conversion signed, which is one instruction.
        let float = (value >> 1) as i64 as f64 * 2.0;
        // SAFETY: SSE2 is enabled for the whole build.
        unsafe { _mm_cvttsd_si64(_mm_sqrt_sd(_mm_set1_pd(float), _mm_set1_pd(float))) as u64 }
    }
    #[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
    value.isqrt()
}
