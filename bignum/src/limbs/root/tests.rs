//! Against num-bigint.
