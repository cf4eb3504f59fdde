//! Kernels for x86-64. All need the `Avx2` level, and those in `ifma` the `Ifma` level.
//!
//! A kernel has the contract of its namesake in `portable`.

mod carry;
pub mod ifma;
mod rows;
mod shift;
pub mod strips;

pub use carry::{add, add_two, sub};
pub use rows::{add_mul_limb, mul_limb, sub_mul_limb};
pub use shift::{shl, shr};
pub use strips::{mul, square};
