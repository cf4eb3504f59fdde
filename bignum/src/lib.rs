//! Arbitrary-precision numbers.

#![cfg_attr(not(any(feature = "std", test)), no_std)]

extern crate alloc;

mod arch;
#[cfg(feature = "unstable-internals")]
#[doc(hidden)]
pub mod internals;
mod limbs;
mod thresholds;

pub use arch::CpuLevel;
