//! Crossovers of multiplication.

thresholds! {
    /// From here a product goes through the number-theoretic transform.
    MUL_TRANSFORM = [1500, 400, 300], at least 1;
    /// From this length of result, keeping an operand transformed beats multiplying afresh.
    TRANSFORM_REUSE = [1500, 400, 300], at least 1;
}
