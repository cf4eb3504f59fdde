//! Tells whether the Mersenne number 2^p - 1 is prime: `lucas_lehmer 9689`.

use std::{env, error::Error};

use ahmes_bignum::Natural;

/// The Lucas–Lehmer test, for p of at least 3.
fn is_mersenne_prime(p: u32) -> bool {
    let mersenne = (Natural::ONE << p) - 1;
    let mut term = Natural::from(4u8);
    for _ in 2..p {
        // 2^p is 1 modulo the Mersenne number, so the high bits fold onto the low ones.
        let next = &term * &term + &mersenne - 2;
        term = (&next >> p) + (next & &mersenne);
        term %= &mersenne;
    }
    term.is_zero()
}

fn main() -> Result<(), Box<dyn Error>> {
    let p = env::args().nth(1).map_or(Ok(521), |text| text.parse())?;
    let is_prime = p == 2 || p > 2 && is_mersenne_prime(p);
    println!("2^{p} - 1 is {}", if is_prime { "prime" } else { "not prime" });
    Ok(())
}
