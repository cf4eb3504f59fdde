//! Crossovers of division.

thresholds! {
    /// From this dividend, a word's reciprocal repays the division that computes it.
    DIV_WORD_RECIPROCAL = [3, 8, 8], at least 1;
    /// From this dividend, a remainder by a word repays a table of the limbs' weights.
    DIV_WORD_FOLDING = [18, 18, 18], at least 1;
    /// From this dividend, dividing two halves by a word side by side repays a remainder.
    DIV_WORD_HALVES = [48, 48, 48], at least 2;
    /// From this divisor, halving the quotient turns rows into products that are faster.
    DIV_RECURSIVE = [48, 24, 24], at least 4;
    /// From this divisor and quotient, Newton's reciprocal repays its cost within one division.
    DIV_NEWTON = [600, 450, 450], at least 2;
    /// From this quotient, leaving out the remainder repays a guard limb.
    DIV_APPROXIMATE = [24, 24, 24], at least 2;
    /// From this divisor, a reciprocal that is used many times beats recursive division.
    DIVISOR_RECIPROCAL = [800, 200, 40], at least 2;
    /// From this divisor and quotient, exact division from the top beats rows from the bottom.
    EXACT_FROM_TOP = [150, 150, 80], at least 2;
}
