//! Arbitrary-precision numbers.

#![cfg_attr(not(any(feature = "std", test)), no_std)]

extern crate alloc;

#[macro_use]
mod operand;

mod arch;
mod convert;
mod error;
mod float;
mod fold;
mod integer;
#[cfg(feature = "unstable-internals")]
#[doc(hidden)]
pub mod internals;
mod limbs;
mod natural;
mod rational;
mod text;
mod thresholds;

pub use arch::CpuLevel;
pub use error::Error;
pub use integer::Integer;
pub use natural::{Divisor, Natural, Quotients};
pub use operand::Operand;
pub use rational::Rational;
