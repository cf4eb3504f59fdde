//! Kernels that serve one algorithm each: division, gcd and modular powers.

#[cfg(target_arch = "x86_64")]
mod binary_gcd;
#[cfg(target_arch = "x86_64")]
mod fixed_row;
#[cfg(target_arch = "x86_64")]
mod montgomery_adx;
#[cfg(target_arch = "x86_64")]
mod montgomery_ifma;
mod scalar;

pub(crate) use scalar::{div_wide, estimate_sqrt};
#[cfg(target_arch = "x86_64")]
pub(crate) use {
    binary_gcd::{gcd_odd_words, shrink_odd_double_words},
    fixed_row::FixedRow,
    montgomery_adx::{SHORT_MODULUS, clear_low_half, reduce_short_product},
    montgomery_ifma::{DIGIT_BITS, DigitModulus, multiply_digits, padded_digits},
};
