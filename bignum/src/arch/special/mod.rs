//! Kernels that serve one algorithm each: division, gcd and modular powers.

#[cfg(target_arch = "x86_64")]
mod montgomery_ifma;
mod scalar;

#[cfg(target_arch = "x86_64")]
pub(crate) use montgomery_ifma::{DIGIT_BITS, DigitModulus, multiply_digits, padded_digits};
pub(crate) use scalar::{div_wide, estimate_sqrt};
