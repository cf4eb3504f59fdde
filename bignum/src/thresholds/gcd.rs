//! Crossovers of the gcd.

thresholds! {
    /// From here the half-gcd recurses, trading Lehmer's passes for products of matrices.
    GCD_HALF_RECURSIVE = [170, 170, 80], at least 4;
    /// From here a gcd goes through the half-gcd, whose matrix it would not otherwise need.
    GCD_HALF = [600, 200, 150], at least 4;
}
