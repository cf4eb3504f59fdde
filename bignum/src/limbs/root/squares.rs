//! A quick test that rules out most numbers that are not squares.

use crate::limbs::div::rem_word;

/// Coprime moduli whose product is one word, and under each of which at most 6 in 11 residues
/// are squares.
const MODULI: [u64; 11] = [63, 65, 11, 17, 19, 23, 29, 31, 37, 41, 43];

const PRODUCT: u64 = {
    let (mut product, mut index) = (1, 0);
    while index < MODULI.len() {
        product *= MODULI[index];
        index += 1;
    }
    product
};

/// For each modulus, the set of squares as bits.
const SQUARES: [u128; MODULI.len()] = {
    let (mut squares, mut index) = ([0; MODULI.len()], 0);
    while index < MODULI.len() {
        let mut root = 0;
        while root < MODULI[index] {
            squares[index] |= 1 << (root * root % MODULI[index]);
            root += 1;
        }
        index += 1;
    }
    squares
};

/// True for every square, and for about one other number in 20,000. O(n).
pub(crate) fn may_be_square(value: &[u64]) -> bool {
    let Some(&low) = value.iter().find(|&&limb| limb != 0) else { return true };
    // A square is a power of 4 times a number that is 1 modulo 8.
    if (low >> (low.trailing_zeros() & !1)) % 8 != 1 {
        return false;
    }
    let residue = rem_word(value, PRODUCT);
    MODULI.iter().zip(SQUARES).all(|(modulus, squares)| squares >> (residue % modulus) & 1 == 1)
}
