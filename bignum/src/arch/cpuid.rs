//! Asks an x86-64 processor what it can do, without the standard library.

use core::arch::x86_64::{__cpuid, __cpuid_count, _xgetbv};
use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

use super::CpuLevel;

/// The best level that both the processor and the operating system support.
pub fn best_level() -> CpuLevel {
    // `cpuid` traps in a virtual machine, which takes microseconds.
    static KNOWN: AtomicU8 = AtomicU8::new(0);
    let known = KNOWN.load(Relaxed);
    let levels = [CpuLevel::Portable, CpuLevel::Avx2, CpuLevel::Ifma];
    levels.into_iter().find(|&level| level as u8 == known).unwrap_or_else(|| {
        let level = probe();
        KNOWN.store(level as u8, Relaxed);
        level
    })
}

fn probe() -> CpuLevel {
    // Kernels and firmware are built without SSE because they do not save the vector registers.
    // Enclaves and Miri cannot run `cpuid`.
    if cfg!(any(not(target_feature = "sse2"), target_env = "sgx", miri)) || __cpuid(0).eax < 7 {
        return CpuLevel::Portable;
    }
    let has = |register: u32, bits: &[u32]| bits.iter().all(|bit| register >> bit & 1 == 1);
    let (basic, extended) = (__cpuid(1), __cpuid_count(7, 0));
    let fma_popcnt_osxsave_avx = has(basic.ecx, &[12, 23, 27, 28]);
    let bmi1_avx2_bmi2_adx = has(extended.ebx, &[3, 5, 8, 19]);
    let lzcnt = has(__cpuid(0x8000_0001).ecx, &[5]);
    if !(fma_popcnt_osxsave_avx && bmi1_avx2_bmi2_adx && lzcnt) {
        return CpuLevel::Portable;
    }
    // SAFETY: the OSXSAVE bit says that `xgetbv` is enabled.
    let saved_registers = unsafe { _xgetbv(0) } as u32;
    if !has(saved_registers, &[1, 2]) {
        return CpuLevel::Portable;
    }
    let f_dq_ifma_bw_vl = has(extended.ebx, &[16, 17, 21, 30, 31]);
    let vbmi_vbmi2_vpopcntdq = has(extended.ecx, &[1, 6, 14]);
    if f_dq_ifma_bw_vl && vbmi_vbmi2_vpopcntdq && has(saved_registers, &[5, 6, 7]) {
        CpuLevel::Ifma
    } else {
        CpuLevel::Avx2
    }
}

#[test]
fn agrees_with_the_standard_library() {
    macro_rules! has {
        ($($feature:tt)*) => { true $(&& std::is_x86_feature_detected!($feature))* };
    }
    let avx2 = has!("avx2" "fma" "bmi1" "bmi2" "adx" "lzcnt" "popcnt");
    let ifma = has!("avx512f" "avx512dq" "avx512bw" "avx512vl" "avx512ifma")
        && has!("avx512vbmi" "avx512vbmi2" "avx512vpopcntdq");
    assert_eq!(best_level() >= CpuLevel::Avx2, avx2);
    assert_eq!(best_level() == CpuLevel::Ifma, avx2 && ifma);
}
