//! Leap-year rules from the continued fraction of the length of the year.

use ahmes_algos::real::Real;
use ahmes_algos::{Error, Limits, continued};

fn main() -> Result<(), Error> {
    let limits = Limits::default();
    let extra_days = Real::parse("365.24219 - 365", &limits)?;
    println!(
        "{extra_days} = {}",
        continued::expand(&extra_days, &continued::Extent::Complete, &limits)?
    );

    for rule in continued::terms(&extra_days, &limits).convergents().skip(1).take(4) {
        let rule = rule?;
        let years_per_day =
            Real::from(rule.clone()).try_sub(&extra_days, &limits)?.pow(&"-1".parse()?, &limits)?;
        println!(
            "{} leap days in {} years: one day off after {} years",
            rule.numerator(),
            rule.denominator(),
            years_per_day.to_decimal(0, &limits)?.trim_start_matches('-'),
        );
    }
    Ok(())
}
