//! Writes a fraction by every method but the searches: `cargo run --example egyptian 31/311`.

use ahmes_algos::egyptian::{self, Method, Options};
use ahmes_algos::{Limits, Rational};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let value: Rational = std::env::args().nth(1).as_deref().unwrap_or("31/311").parse()?;
    let limits = Limits::default().with_max_digits(100);
    for &method in Method::ALL.iter().filter(|method| !method.is_search()) {
        match egyptian::expand_with(&value, method, &Options::default(), &limits) {
            Ok(sum) => println!("{method:>19}  {sum}"),
            Err(error) => println!("{method:>19}  ({error})"),
        }
    }
    Ok(())
}
