//! Algorithms on limb slices.
