//! Addition and subtraction: a chain of `adc` or `sbb`, or eight limbs a step with AVX-512.

use core::arch::asm;
use core::arch::x86_64::*;

use crate::arch::CpuLevel;

/// The vector loop takes longer to start, and its masked last store is slow to read back.
const VECTOR_LEN: usize = 24;

macro_rules! carry_chain {
    ($name:ident, $instruction:literal, subtracts: $subtracts:literal) => {
        #[inline]
        pub unsafe fn $name(out: *mut u64, a: *const u64, b: *const u64, n: usize) -> u64 {
            if n >= VECTOR_LEN && CpuLevel::current() == CpuLevel::Ifma {
                // SAFETY: the level was just checked, and the caller vouches for the pointers.
                return unsafe { by_vectors::<$subtracts>(out, a, b, n) };
            }
            let carry;
            // SAFETY: the loops cover `n % 4` limbs and then `n / 4` blocks of four.
            unsafe {
                asm!(
                    "test {odd}, {odd}",
                    "jz 3f",
                    "2:",
                    "mov {t}, [{a}]",
                    concat!($instruction, " {t}, [{b}]"),
                    "mov [{out}], {t}",
                    "lea {a}, [{a} + 8]",
                    "lea {b}, [{b} + 8]",
                    "lea {out}, [{out} + 8]",
                    "dec {odd}",
                    "jnz 2b",
                    "3:",
                    "jrcxz 5f",
                    "4:",
                    ".irp at, 0, 8, 16, 24",
                    r"mov {t}, [{a} + \at]",
                    concat!($instruction, r" {t}, [{b} + \at]"),
                    r"mov [{out} + \at], {t}",
                    ".endr",
                    "lea {a}, [{a} + 32]",
                    "lea {b}, [{b} + 32]",
                    "lea {out}, [{out} + 32]",
                    "dec rcx",
                    "jnz 4b",
                    "5:",
                    "setc cl",
                    out = inout(reg) out => _,
                    a = inout(reg) a => _,
                    b = inout(reg) b => _,
                    odd = inout(reg) n % 4 => _,
                    t = out(reg) _,
                    inout("rcx") n / 4 => carry,
                    options(nostack),
                );
            }
            carry
        }
    };
}

carry_chain!(add, "adc", subtracts: false);
carry_chain!(sub, "sbb", subtracts: true);

/// Both additions at once, on the two carry flags.
#[inline]
pub unsafe fn add_two(out: *mut u64, [a, b, c]: [*const u64; 3], n: usize, subtracts: bool) -> i64 {
    macro_rules! chains {
        ($start:literal, $complement:literal) => {{
            let (first, second): (u8, u8);
            // SAFETY: the loops cover `n % 4` limbs and then `n / 4` blocks of four.
            unsafe {
                asm!(
                    "xor {x:e}, {x:e}",
                    $start,
                    // Only `lea` and `jrcxz` leave both flags alone.
                    ".irp limbs, 1, 4",
                    "jmp 3f",
                    "2:",
                    ".irp at, 0, 8, 16, 24",
                    r".if \at < 8 * \limbs",
                    r"mov {x}, [{c} + \at]",
                    $complement,
                    r"adcx {x}, [{a} + \at]",
                    r"adox {x}, [{b} + \at]",
                    r"mov [{out} + \at], {x}",
                    ".endif",
                    ".endr",
                    r"lea {a}, [{a} + 8 * \limbs]",
                    r"lea {b}, [{b} + 8 * \limbs]",
                    r"lea {c}, [{c} + 8 * \limbs]",
                    r"lea {out}, [{out} + 8 * \limbs]",
                    "lea rcx, [rcx - 1]",
                    "3:",
                    "jrcxz 4f",
                    "jmp 2b",
                    "4:",
                    "mov rcx, {blocks}",
                    ".endr",
                    "setc {first}",
                    "seto {second}",
                    out = inout(reg) out => _,
                    a = inout(reg) a => _,
                    b = inout(reg) b => _,
                    c = inout(reg) c => _,
                    blocks = in(reg) n / 4,
                    x = out(reg) _,
                    first = lateout(reg_byte) first,
                    second = lateout(reg_byte) second,
                    inout("rcx") n % 4 => _,
                    options(nostack),
                );
            }
            i64::from(first + second)
        }};
    }
    if subtracts { chains!("stc", "not {x}") - 1 } else { chains!("", "") }
}

/// Carry look-ahead on eight lanes: which of them take a carry, given those that make one and
/// those that pass one on. One addition of the masks ripples it through them all.
#[inline(always)]
pub fn look_ahead(makes: u8, passes: u8, carry: &mut u32) -> u8 {
    let sum = 2 * u32::from(makes) + u32::from(passes) + *carry;
    *carry = sum >> 8;
    sum as u8 ^ passes
}

#[target_feature(enable = "avx512f,avx512dq")]
unsafe fn by_vectors<const SUBTRACTS: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    n: usize,
) -> u64 {
    let ones = _mm512_set1_epi64(-1);
    let mut carry = 0;
    let mut step = |i: usize, lanes: u8| {
        // SAFETY: `lanes` selects only limbs below `n`.
        unsafe {
            // The lanes past the end are filled so that they pass the carry on.
            let filler = if SUBTRACTS { _mm512_setzero_si512() } else { ones };
            let x = _mm512_mask_loadu_epi64(filler, lanes, a.add(i).cast());
            let y = _mm512_maskz_loadu_epi64(lanes, b.add(i).cast());
            let result = if SUBTRACTS {
                let d = _mm512_sub_epi64(x, y);
                let (makes, passes) =
                    (_mm512_cmplt_epu64_mask(x, y), _mm512_cmpeq_epu64_mask(x, y));
                _mm512_mask_add_epi64(d, look_ahead(makes, passes, &mut carry), d, ones)
            } else {
                let s = _mm512_add_epi64(x, y);
                let makes = _mm512_cmplt_epu64_mask(s, y);
                let passes = _mm512_cmpeq_epu64_mask(s, ones);
                _mm512_mask_sub_epi64(s, look_ahead(makes, passes, &mut carry), s, ones)
            };
            _mm512_mask_storeu_epi64(out.add(i).cast(), lanes, result);
        }
    };
    for i in 0..n / 8 {
        step(8 * i, u8::MAX);
    }
    if !n.is_multiple_of(8) {
        step(n / 8 * 8, (1 << (n % 8)) - 1);
    }
    carry.into()
}
