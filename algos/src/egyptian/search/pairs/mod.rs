//! The last two terms, from the factors of the denominator.
//!
//! p/q = 1/a + 1/b means (pa - q)(pb - q) = q², so δ = pa - q is a divisor of q² that is -q
//! modulo p. Listing all divisors would waste most of them. Instead q is split into coprime A
//! and B, and δ into divisors l of A² and r of B². The condition becomes lB = -A(B²/r) modulo p,
//! so the two short lists meet in the middle, at about the square root of the cost.

mod wide;
mod word;

pub(super) use wide::WidePairs;
pub(super) use word::{WordFraction, WordPairs};

/// Deals prime powers to two sides, so that their squares have about equally many divisors.
/// `give` gets the side of each, and the result is the two numbers of divisors.
#[inline]
fn balance<P>(factors: &[(P, u32)], mut give: impl FnMut(usize, &P, u32)) -> [u64; 2] {
    let mut sizes = [1u64; 2];
    for (prime, exponent) in factors {
        let side = usize::from(sizes[1] < sizes[0]);
        sizes[side] = sizes[side].saturating_mul(2 * u64::from(*exponent) + 1);
        give(side, prime, *exponent);
    }
    sizes
}

/// Fills `table` with `seed` times each divisor of the square of a number. The order is such
/// that the entries at equal distances from the two ends belong to complementary divisors.
#[inline]
fn tabulate<P, T>(
    table: &mut alloc::vec::Vec<T>,
    seed: T,
    factors: &[(P, u32)],
    times: impl Fn(&T, &P) -> T,
) {
    table.clear();
    table.push(seed);
    for (prime, exponent) in factors {
        for index in 0..table.len() * 2 * *exponent as usize {
            table.push(times(&table[index], prime));
        }
    }
}
