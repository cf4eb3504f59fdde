//! Crossovers of the square root, in limbs of the root.

thresholds! {
    /// From here a division and a square of half the size beat a row for each limb.
    SQRT_RECURSIVE = [32, 14, 18], at least 4;
    /// From here, leaving out the remainder repays a guard limb.
    SQRT_APPROXIMATE = [24, 13, 13], at least 3;
}
