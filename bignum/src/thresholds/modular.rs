//! Crossovers.

thresholds! {}
