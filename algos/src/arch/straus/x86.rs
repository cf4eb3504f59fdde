//! The sieve's kernels for AVX2 and AVX-512.

use super::portable::low_halves;
use super::{BLOCK, Kernel, LONGEST_PERIOD, Pattern, Row, Task};
use core::arch::x86_64::*;
use core::mem::transmute;

#[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
pub(super) fn with_avx2(task: impl Task) {
    // SAFETY: this function has the kernel's features.
    unsafe { task.run::<Avx2>() }
}

#[target_feature(enable = "avx512f,avx512dq,avx512bw,avx512vl,avx512vbmi,bmi1,bmi2,lzcnt,popcnt")]
pub(super) fn with_avx512(task: impl Task) {
    // SAFETY: this function has the kernel's features.
    unsafe { task.run::<Avx512>() }
}

struct Avx2;

impl Kernel for Avx2 {
    const WAYS: usize = 4;
    type Vector = [__m256i; 2];

    #[inline(always)]
    unsafe fn load(row: &Row) -> Self::Vector {
        // SAFETY: both types are 512 plain bits.
        unsafe { transmute(*row) }
    }

    #[inline(always)]
    unsafe fn and(a: Self::Vector, b: Self::Vector) -> Self::Vector {
        // SAFETY: the caller vouches for the CPU.
        unsafe { [_mm256_and_si256(a[0], b[0]), _mm256_and_si256(a[1], b[1])] }
    }

    #[inline(always)]
    unsafe fn is_zero([low, high]: Self::Vector) -> bool {
        // SAFETY: the caller vouches for the CPU.
        unsafe {
            let any = _mm256_or_si256(low, high);
            _mm256_testz_si256(any, any) == 1
        }
    }

    #[inline(always)]
    unsafe fn store(vector: Self::Vector) -> Row {
        // SAFETY: both types are 512 plain bits.
        unsafe { transmute(vector) }
    }
}

struct Avx512;

impl Kernel for Avx512 {
    const WAYS: usize = 16;
    type Vector = __m512i;

    #[inline(always)]
    unsafe fn load(row: &Row) -> __m512i {
        // SAFETY: both types are 512 plain bits.
        unsafe { transmute(*row) }
    }

    #[inline(always)]
    unsafe fn and(a: __m512i, b: __m512i) -> __m512i {
        // SAFETY: the caller vouches for the CPU.
        unsafe { _mm512_and_si512(a, b) }
    }

    #[inline(always)]
    unsafe fn is_zero(vector: __m512i) -> bool {
        // SAFETY: the caller vouches for the CPU.
        unsafe { _mm512_test_epi32_mask(vector, vector) == 0 }
    }

    #[inline(always)]
    unsafe fn store(vector: __m512i) -> Row {
        // SAFETY: both types are 512 plain bits.
        unsafe { transmute(vector) }
    }

    #[inline(always)]
    unsafe fn fill(pattern: &Pattern, residues: &[u8; BLOCK], rows: &mut [Row]) {
        // SAFETY: the caller vouches for the CPU.
        unsafe { fill_by_bytes(pattern, residues, rows) }
    }
}

/// A byte permutation looks up eight shifts for 64 inner numbers, and eight of them transpose
/// into eight rows.
#[target_feature(enable = "avx512f,avx512bw,avx512vl,avx512vbmi")]
fn fill_by_bytes(pattern: &Pattern, residues: &[u8; BLOCK], rows: &mut [Row]) {
    let period = pattern.period();
    let mut bytes = [0; 2 * LONGEST_PERIOD];
    for (byte, &window) in bytes.iter_mut().zip(&pattern.windows) {
        *byte = window as u8;
    }
    bytes.copy_within(..period, period);
    // SAFETY: both types are 4,096 plain bits.
    let residues: [__m512i; 8] = unsafe { transmute(*residues) };

    for (index, rows) in rows.as_chunks_mut::<8>().0.iter_mut().enumerate() {
        let table =
            bytes[8 * index..].first_chunk::<LONGEST_PERIOD>().expect("a shift in the period");
        // SAFETY: both types are 2,048 plain bits.
        let table: [__m512i; 4] = unsafe { transmute(*table) };
        let mut matrix = residues;
        for residue in &mut matrix {
            *residue = match period {
                ..=64 => _mm512_permutexvar_epi8(*residue, table[0]),
                65..=128 => _mm512_permutex2var_epi8(table[0], *residue, table[1]),
                _ => _mm512_mask_blend_epi8(
                    _mm512_movepi8_mask(*residue),
                    _mm512_permutex2var_epi8(table[0], *residue, table[1]),
                    _mm512_permutex2var_epi8(table[2], *residue, table[3]),
                ),
            };
        }
        swap_blocks::<4>(&mut matrix);
        swap_blocks::<2>(&mut matrix);
        swap_blocks::<1>(&mut matrix);
        // SAFETY: both types are 4,096 plain bits.
        *rows = unsafe { transmute::<[__m512i; 8], [Row; 8]>(matrix) };
    }
}

/// One step of the transposition of 64 matrices of 8 by 8 bits, one in each column of bytes.
#[inline]
#[target_feature(enable = "avx512f")]
fn swap_blocks<const SIZE: u32>(matrix: &mut [__m512i; 8]) {
    const SELECT: i32 = 0xca;
    let size = SIZE as usize;
    let low = _mm512_set1_epi64(low_halves(size) as i64);
    for pair in 0..4 {
        let upper = pair / size * 2 * size + pair % size;
        let (a, b) = (matrix[upper], matrix[upper + size]);
        matrix[upper] = _mm512_ternarylogic_epi64::<SELECT>(low, a, _mm512_slli_epi64::<SIZE>(b));
        matrix[upper + size] =
            _mm512_ternarylogic_epi64::<SELECT>(low, _mm512_srli_epi64::<SIZE>(a), b);
    }
}
