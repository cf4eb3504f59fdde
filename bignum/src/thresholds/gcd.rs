//! Crossovers of the gcd.

thresholds! {
    /// From here the half-gcd recurses, trading Lehmer's passes for products of matrices.
    GCD_HALF_RECURSIVE = [120, 120, 80], at least 4;
    /// From here a gcd goes through the half-gcd, whose matrix it would not otherwise need.
    GCD_HALF = [400, 400, 200], at least 4;
}
