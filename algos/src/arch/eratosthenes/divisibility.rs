//! Tries 64 divisors on a 32-bit number at once.

#[cfg(target_arch = "x86_64")]
use core::arch::x86_64::*;

/// Odd divisors in the form of Granlund and Montgomery: d divides n exactly when n times the
/// inverse of d modulo 2^32 is at most the largest quotient by d.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub(crate) struct DivisorBlock {
    pub(crate) inverses: [u32; 64],
    pub(crate) largest_quotients: [u32; 64],
}

impl DivisorBlock {
    /// One bit for each divisor, set where it divides `n`.
    #[inline]
    pub(crate) fn dividing(&self, n: u32) -> u64 {
        #[cfg(target_arch = "x86_64")]
        if ahmes_bignum::CpuLevel::current() >= ahmes_bignum::CpuLevel::Avx2 {
            // SAFETY: the level is never above what the CPU supports, and implies AVX2.
            return unsafe { self.dividing_avx2(n) };
        }
        let pairs = self.inverses.iter().zip(&self.largest_quotients).rev();
        pairs.fold(0, |bits, (&inverse, &largest)| {
            2 * bits + u64::from(n.wrapping_mul(inverse) <= largest)
        })
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    fn dividing_avx2(&self, n: u32) -> u64 {
        // SAFETY: both types are 32 bytes of plain data.
        let load = |lanes: &[u32; 8]| unsafe { core::mem::transmute::<[u32; 8], __m256i>(*lanes) };
        let (inverses, largest) =
            (self.inverses.as_chunks().0, self.largest_quotients.as_chunks().0);
        let mut bits = 0;
        for index in 0..8 {
            let quotients = _mm256_mullo_epi32(_mm256_set1_epi32(n as i32), load(&inverses[index]));
            let capped = _mm256_min_epu32(quotients, load(&largest[index]));
            let exact = _mm256_castsi256_ps(_mm256_cmpeq_epi32(capped, quotients));
            bits |= u64::from(_mm256_movemask_ps(exact) as u8) << (8 * index);
        }
        bits
    }
}
