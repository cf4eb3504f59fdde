//! The first primes, found at compile time.

/// [`ODD_PRIMES`] holds every odd prime below this.
pub(super) const SMALL_BOUND: u64 = 4096;

/// The odd primes below [`SMALL_BOUND`], ascending.
pub(super) const ODD_PRIMES: [u16; 563] = {
    let mut primes = [0; 563];
    let mut crossed = [false; SMALL_BOUND as usize];
    let (mut found, mut candidate) = (0, 3);
    while candidate < crossed.len() {
        if !crossed[candidate] {
            primes[found] = candidate as u16;
            found += 1;
            let mut multiple = candidate * candidate;
            while multiple < crossed.len() {
                crossed[multiple] = true;
                multiple += candidate;
            }
        }
        candidate += 2;
    }
    assert!(found == primes.len());
    primes
};

/// [`ODD_PRIMES`], prepared for trial division.
pub(super) static TRIAL_PRIMES: [TrialPrime; ODD_PRIMES.len()] = {
    let mut table = [TrialPrime::new(1); ODD_PRIMES.len()];
    let mut index = 0;
    while index < table.len() {
        table[index] = TrialPrime::new(ODD_PRIMES[index] as u64);
        index += 1;
    }
    table
};

/// An odd prime that tests and divides by one multiplication (Granlund and Montgomery).
#[derive(Clone, Copy)]
pub(super) struct TrialPrime {
    pub(super) prime: u64,
    inverse: u64,
    largest_quotient: u64,
}

impl TrialPrime {
    const fn new(prime: u64) -> Self {
        Self { prime, inverse: wrapping_inverse(prime), largest_quotient: u64::MAX / prime }
    }

    /// `n` divided by the prime, if that leaves no remainder.
    #[inline]
    pub(super) fn divide(&self, n: u64) -> Option<u64> {
        let quotient = n.wrapping_mul(self.inverse);
        (quotient <= self.largest_quotient).then_some(quotient)
    }
}

/// The inverse of an odd number modulo 2^64, by Newton's iteration from five right bits.
pub(super) const fn wrapping_inverse(odd: u64) -> u64 {
    let mut inverse = odd.wrapping_mul(3) ^ 2;
    let mut right_bits = 5;
    while right_bits < u64::BITS {
        inverse = inverse.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(inverse)));
        right_bits *= 2;
    }
    inverse
}
