//! Arbitrary-precision numbers.
