//! Vector kernels of the sieves, at the CPU level that `ahmes-bignum` picked.

#![allow(unsafe_code)]

pub(crate) mod eratosthenes;
pub(crate) mod straus;
