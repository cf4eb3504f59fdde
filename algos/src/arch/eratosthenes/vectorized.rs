//! Compiles a loop once for each CPU level.

/// Runs `work` with the widest vectors and the bit counts that the CPU level has. Only what is
/// inlined into the closure gains, so mark it `#[inline(always)]`.
#[inline(always)]
pub(crate) fn vectorized<T>(work: impl FnOnce() -> T) -> T {
    match ahmes_bignum::CpuLevel::current() {
        // SAFETY: the level is never above what the CPU supports, and implies these features.
        #[cfg(target_arch = "x86_64")]
        ahmes_bignum::CpuLevel::Ifma => unsafe { with_avx512(work) },
        // SAFETY: as above.
        #[cfg(target_arch = "x86_64")]
        ahmes_bignum::CpuLevel::Avx2 => unsafe { with_avx2(work) },
        _ => work(),
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
    work()
}

#[cfg(target_arch = "x86_64")]
#[target_feature(
    enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512vpopcntdq,bmi1,bmi2,lzcnt,popcnt"
)]
fn with_avx512<T>(work: impl FnOnce() -> T) -> T {
    work()
}
