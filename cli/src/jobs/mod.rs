//! Long jobs.

#[cfg(feature = "unstable-internals")]
pub mod internals {}
