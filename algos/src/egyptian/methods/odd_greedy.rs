//! The greedy method with odd denominators. Whether it always halts is an open problem.

use super::{Definition, Method, Setting};
use crate::Error;
use crate::egyptian::{
    Request,
    descent::{self, Progression},
};

pub(super) const DEFINITION: Definition = Definition {
    progression: Some(denominators),
    settings: &[Setting::MinDenominator],
    fallbacks: &[Method::OddRemainder],
    ..Definition::new("odd-greedy", "Greedy with odd denominators; often explodes", |request| {
        descent::expand(request, denominators(request)?)
    })
};

fn denominators(request: &Request<'_>) -> Result<Progression, Error> {
    request.require_odd_denominator()?;
    Ok(Progression { first: 3, stride: 2 })
}
