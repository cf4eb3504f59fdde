//! Euclid's algorithm on machine words, for the inner loops of this crate.

/// Stein's binary gcd.
#[inline]
pub(crate) fn gcd_word(a: u64, b: u64) -> u64 {
    if a == 0 || b == 0 {
        return a | b;
    }
    let twos = (a | b).trailing_zeros();
    let (mut a, mut b) = (a >> a.trailing_zeros(), b >> b.trailing_zeros());
    while a != b {
        // Counting on the wrapped difference lets the count start before the comparison ends.
        let zeros = a.wrapping_sub(b).trailing_zeros();
        (a, b) = (a.abs_diff(b) >> zeros, a.min(b));
    }
    a << twos
}

/// The least `x` with `value · x ≡ 1 (mod modulus)`, for a positive modulus.
#[inline]
pub(crate) fn inverse_word(value: u64, modulus: u64) -> Option<u64> {
    let (mut larger, mut smaller) = (modulus, value % modulus);
    // The cofactors alternate in sign, so their magnitudes only add, and stay within the modulus.
    let (mut cofactor, mut next_cofactor) = (0, 1);
    let mut negative = true;
    while smaller != 0 {
        (cofactor, next_cofactor) = (next_cofactor, cofactor + larger / smaller * next_cofactor);
        (larger, smaller) = (smaller, larger % smaller);
        negative = !negative;
    }
    (larger == 1).then_some(if negative && cofactor != 0 { modulus - cofactor } else { cofactor })
}

/// Σ ⌊(i·rise + offset)/run⌋ for i below `columns`: the lattice points under a line, counted by
/// swapping the axes as Euclid's algorithm swaps its operands. The sum must fit.
pub(crate) fn floor_sum(mut columns: u64, mut rise: u64, mut offset: u64, mut run: u64) -> u128 {
    let mut sum = 0;
    while columns > 0 {
        let width = u128::from(columns);
        sum += width * (width - 1) / 2 * u128::from(rise / run) + width * u128::from(offset / run);
        (rise, offset) = (rise % run, offset % run);
        let top = u128::from(rise) * width + u128::from(offset);
        columns = (top / u128::from(run)) as u64;
        offset = (top - u128::from(columns) * u128::from(run)) as u64;
        (rise, run) = (run, rise);
    }
    sum
}

#[cfg(test)]
mod tests {
    use super::*;
    use num_integer::gcd;
    use quickcheck::{Gen, QuickCheck};

    #[test]
    fn agrees_with_num_integer() {
        fn property(a: u64, b: u64) -> bool {
            let modulus = b.max(2);
            let inverse_holds = match inverse_word(a, modulus) {
                Some(x) => x < modulus && u128::from(x) * u128::from(a) % u128::from(modulus) == 1,
                None => gcd(a, modulus) != 1,
            };
            gcd_word(a, b) == gcd(a, b) && inverse_holds
        }
        let mut check = QuickCheck::new().rng(Gen::from_size_and_seed(100, 1)).tests(5_000);
        check.quickcheck(property as fn(u64, u64) -> bool);
        assert_eq!(inverse_word(5, 1), Some(0));
    }
}
