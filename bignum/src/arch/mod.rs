//! Kernels for each instruction set, and the choice between them: the crate's only `unsafe`.
//!
//! Every function exported from here is sound for every argument, and picks its kernel by
//! [`CpuLevel::current`], which never exceeds what the processor supports.

#![allow(unsafe_code)]

#[cfg(target_arch = "x86_64")]
mod cpuid;
mod level;

pub use level::CpuLevel;

pub mod special;
