//! Crossovers of conversion to and from digits.

thresholds! {
    /// From here, dividing by a long power of the radix beats a pass for each chunk of digits.
    TO_RADIX_SPLIT = [36, 20, 28], at least 3;
    /// From here, multiplying by a long power of the radix beats a pass for each chunk of digits.
    FROM_RADIX_SPLIT = [100, 50, 50], at least 3;
}
