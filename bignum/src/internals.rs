//! Private routines, opened to this workspace's benchmarks and fuzz targets. Not covered by semver.

pub use crate::limbs::{Spectrum, Transform, mul, square};
pub use crate::thresholds::{NEVER, Threshold, all as thresholds};
