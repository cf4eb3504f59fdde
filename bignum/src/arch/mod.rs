//! Kernels for each instruction set, and the choice between them: the crate's only `unsafe`.
//!
//! Every function exported from here is sound for every argument, and picks its kernel by
//! [`CpuLevel::current`], which never exceeds what the processor supports.

#![allow(unsafe_code)]

#[cfg(target_arch = "x86_64")]
mod cpuid;
mod dispatch;
pub mod lanes;
mod level;
mod portable;
mod scratch;
pub mod special;
#[cfg(target_arch = "x86_64")]
mod x86;

pub use dispatch::*;
pub use level::CpuLevel;
pub use scratch::with_scratch;
