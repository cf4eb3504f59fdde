//! Stein's binary gcd on one and two words.

/// The gcd of two words; 0 only if both are 0.
#[inline]
pub(crate) fn gcd_word(a: u64, b: u64) -> u64 {
    let (mut larger, smaller) = (a.max(b), a.min(b));
    if smaller == 0 {
        return larger;
    }
    // One division closes a gap in size that would take a step for every other bit.
    if larger >> 8 > smaller {
        larger %= smaller;
        if larger == 0 {
            return smaller;
        }
    }
    let twos = (larger | smaller).trailing_zeros();
    gcd_odd(larger >> larger.trailing_zeros(), smaller >> smaller.trailing_zeros()) << twos
}

#[inline]
fn gcd_odd(mut a: u64, mut b: u64) -> u64 {
    loop {
        // A difference and its negation end in the same zeros, so the count need not wait for
        // the comparison.
        let difference = a.wrapping_sub(b);
        if difference == 0 {
            return a;
        }
        (a, b) = (a.abs_diff(b) >> difference.trailing_zeros(), a.min(b));
    }
}

/// The gcd of two double words; 0 only if both are 0.
pub(crate) fn gcd_double_word(a: u128, b: u128) -> u128 {
    if a == 0 || b == 0 {
        return a | b;
    }
    let twos = (a | b).trailing_zeros();
    let (mut a, mut b) = (a >> a.trailing_zeros(), b >> b.trailing_zeros());
    while a >> 64 != 0 && b >> 64 != 0 {
        let low_difference = (a as u64).wrapping_sub(b as u64);
        let (distance, smaller) = (a.abs_diff(b), a.min(b));
        if low_difference != 0 {
            a = distance >> (low_difference.trailing_zeros() % 64);
        } else if distance != 0 {
            a = distance >> distance.trailing_zeros();
        } else {
            return a << twos;
        }
        b = smaller;
    }
    let (larger, smaller) = (a.max(b), a.min(b));
    u128::from(gcd_word((larger % smaller) as u64, smaller as u64)) << twos
}
