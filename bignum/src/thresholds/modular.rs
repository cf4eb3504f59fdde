//! Crossovers of modular powers, in limbs of the modulus.

thresholds! {
    /// From here, reducing by a prepared divisor beats Montgomery's rows.
    POW_MOD_DIVISION = [150, 120, 120], at least 2;
}
