//! Crossovers of the square root, in limbs of the root.

thresholds! {
    /// From here a division and a square of half the size beat a row for each limb.
    SQRT_RECURSIVE = [48, 32, 32], at least 4;
    /// From here, leaving out the remainder repays a guard limb.
    SQRT_APPROXIMATE = [24, 24, 24], at least 3;
}
