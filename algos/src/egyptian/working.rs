//! An expansion together with the way to it.

use super::{
    EgyptianFraction, Method, Options,
    expand::{advise, expand_noting},
    request::Notes,
};
use crate::{Error, Integer, Limits, Rational};
use alloc::{string::String, vec::Vec};

/// What [`explain`] returns.
#[derive(Clone, Debug)]
pub struct Working {
    value: Rational,
    expansion: EgyptianFraction,
    notes: Vec<String>,
}

impl Working {
    /// The result.
    pub fn expansion(&self) -> &EgyptianFraction {
        &self.expansion
    }

    /// The method's own moves, a line each. They are for people, and their wording may change.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// What is left after the whole part, and then after each term, down to zero. Each costs a
    /// subtraction of rationals.
    pub fn remainders(&self) -> impl Iterator<Item = Rational> + '_ {
        let mut denominators = self.expansion.denominators().iter();
        core::iter::successors(Some(&self.value - self.expansion.whole()), move |remainder| {
            Some(remainder - Rational::from_coprime(Integer::ONE, denominators.next()?.clone()))
        })
    }
}

/// Like [`expand_with`](super::expand_with), and keeps the working, which is held to the digit
/// limit too.
///
/// ```
/// use ahmes_algos::{Limits, egyptian::{self, Method, Options}};
///
/// let value = "18/23".parse()?;
/// let working = egyptian::explain(&value, Method::Greedy, &Options::default(), &Limits::default())?;
/// let remainders: Vec<String> = working.remainders().map(|rest| rest.to_string()).collect();
/// assert_eq!(remainders, ["18/23", "13/46", "3/92", "1/2852", "0"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn explain(
    value: &Rational,
    method: Method,
    options: &Options,
    limits: &Limits,
) -> Result<Working, Error> {
    let notes = Notes::default();
    let expansion = expand_noting(value, method, options, Some(&notes), limits)
        .map_err(|error| advise(error, value, method, options, limits))?;
    Ok(Working { value: value.clone(), expansion, notes: notes.lines.into_inner() })
}
