//! Montgomery reduction whose running sum stays in registers, up to eight limbs at a time.

use crate::arch::CpuLevel;
use crate::arch::x86::strips::{STRIP, Window, first_width, row, with_width};

/// Adds the multiple of the odd `modulus` that clears the low half of `product`, if this CPU has
/// the kernel. Carries still to be added to the high half are left in the low half. `inverse` is
/// −1 / modulus, modulo B.
#[inline]
pub(crate) fn clear_low_half(product: &mut [u64], modulus: &[u64], inverse: u64) -> bool {
    assert!(!modulus.is_empty() && product.len() == 2 * modulus.len());
    if CpuLevel::current() < CpuLevel::Avx2 {
        return false;
    }
    let (width, product) = (first_width(modulus.len()), product.as_mut_ptr());
    // SAFETY: the level is right. No strip is wider than the modulus, and each starts in the low
    // half, so it has `modulus.len()` limbs before it.
    unsafe {
        with_width!(width, clear_strip(product, modulus, inverse));
        for start in (width..modulus.len()).step_by(STRIP) {
            clear_strip::<STRIP>(product.add(start), modulus, inverse);
        }
    }
    true
}

/// Clears `N` limbs at `sum`, and replaces them by the carries out of its `modulus.len()` limbs.
#[inline(never)]
unsafe fn clear_strip<const N: usize>(sum: *mut u64, modulus: &[u64], inverse: u64) {
    // SAFETY: the caller vouches for the level, for the limbs at `sum`, and for `N` of the modulus.
    unsafe {
        let mut window = Window::<true>::new(sum.add(N), sum);
        for index in 0..N {
            window.registers[index + 1] = sum.add(index).read_volatile();
        }
        // The low limbs of the modulus decide the multiple, which then is the strip for the rest.
        for index in 0..N {
            let digit = window.registers[1].wrapping_mul(inverse);
            *sum.add(index) = digit;
            window.registers[0] = 0;
            row::<true>(N, &mut window.registers, modulus.as_ptr(), digit);
        }
        for &limb in modulus.get_unchecked(N..) {
            window.step(N, limb);
        }
        window.out = sum;
        window.finish::<N>(&[]);
    }
}
