//! Kernels that serve one algorithm each: division, gcd and modular powers.
