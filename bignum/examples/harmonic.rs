//! Adds up 1 + 1/2 + ... + 1/n exactly: `harmonic 100000`.

use std::{env, error::Error};

use ahmes_bignum::Rational;

fn main() -> Result<(), Box<dyn Error>> {
    let n: u32 = env::args().nth(1).map_or(Ok(10), |text| text.parse())?;
    let harmonic: Rational = (1..=n).map(|k| Rational::from(k).recip()).sum();

    println!("H({n}) is about {harmonic:.30}");
    match harmonic.to_decimal(60) {
        Some(decimal) => println!("It is exactly {harmonic}, or {decimal}"),
        None => println!("Its denominator has {} digits", harmonic.denominator().ilog10() + 1),
    }
    Ok(())
}
