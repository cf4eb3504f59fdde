//! The linear Diophantine equation ax + by = c.

use crate::{Error, Integer};
use core::fmt;

/// All solutions of an equation: `x + x_step · t` and `y + y_step · t`, for every integer t.
///
/// It displays as `x = 0 + 5t, y = 50 - 43t`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LinearSolutions {
    /// The least x ≥ 0 among the solutions, or the only x where b is 0.
    pub x: Integer,
    /// The y that goes with it, or 0 where b is 0.
    pub y: Integer,
    /// |b| / gcd(a, b).
    pub x_step: Integer,
    /// What y gains while x gains its step; 1 where b is 0.
    pub y_step: Integer,
}

/// Solves `a·x + b·y = c` in integers, at the cost of one extended gcd.
/// `None` means that there is no solution.
///
/// # Errors
///
/// When all three numbers are 0: every pair is a solution, so one parameter cannot list them.
pub fn solve_linear(
    a: &Integer,
    b: &Integer,
    c: &Integer,
) -> Result<Option<LinearSolutions>, Error> {
    let (gcd, cofactor, _) = a.extended_gcd(b);
    if gcd.is_zero() && c.is_zero() {
        return Err(Error::invalid("0x + 0y = 0 holds for every x and y; a or b must not be 0"));
    }
    if gcd.is_zero() || !c.magnitude().is_multiple_of(&gcd) {
        return Ok(None);
    }
    if b.is_zero() {
        let (x_step, y_step) = (Integer::ZERO, Integer::ONE);
        return Ok(Some(LinearSolutions { x: c / a, y: Integer::ZERO, x_step, y_step }));
    }
    let gcd = Integer::from(gcd);
    let x_step = b.abs() / &gcd;
    let x = (c / &gcd * cofactor).rem_euclid(&x_step);
    let y = (c - a * &x) / b;
    let y_step = if b.is_negative() { a / &gcd } else { -(a / &gcd) };
    Ok(Some(LinearSolutions { x, y, x_step, y_step }))
}

impl fmt::Display for LinearSolutions {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "x = {}, y = {}",
            Line(&self.x, &self.x_step),
            Line(&self.y, &self.y_step)
        )
    }
}

struct Line<'a>(&'a Integer, &'a Integer);

impl fmt::Display for Line<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(start, step) = self;
        let sign = if step.is_negative() { '-' } else { '+' };
        match step.magnitude() {
            size if size.is_zero() => write!(formatter, "{start}"),
            size if size.is_one() => write!(formatter, "{start} {sign} t"),
            size => write!(formatter, "{start} {sign} {size}t"),
        }
    }
}
