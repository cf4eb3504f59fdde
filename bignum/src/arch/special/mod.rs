//! Kernels that serve one algorithm each: division, gcd and modular powers.

mod scalar;

pub(crate) use scalar::{div_wide, estimate_sqrt};
