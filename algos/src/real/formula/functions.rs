//! Runs the steps of a formula at one precision: π, the exponential and the logarithm in intervals.

use super::Step;
use super::ball::Ball;
use super::series::{self, Sum, Term};
use crate::float::log2;
use crate::real::{Form, Quadratic, Real};
use crate::{Error, Integer, Limits, Natural};
use alloc::vec::Vec;
use core::f64::consts::LOG2_E;

/// The floor of π · 2^62.
pub(super) const SCALED_PI: u64 = 0xc90f_daa2_2168_c234;
/// The floor of e · 2^62.
pub(super) const SCALED_E: u64 = 0xadf8_5458_a2bb_4a9a;

pub(super) struct Functions<'a> {
    precision: u64,
    limits: &'a Limits,
    pi: Option<Ball>,
    ln_2: Option<Ball>,
}

impl<'a> Functions<'a> {
    pub(super) fn new(precision: u64, limits: &'a Limits) -> Self {
        Self { precision, limits, pi: None, ln_2: None }
    }

    /// `None` if at this precision some argument is too blurred to lie within its domain.
    pub(super) fn run(
        &mut self,
        steps: &[Step],
        mut stack: Vec<Ball>,
    ) -> Result<Option<Ball>, Error> {
        let precision = self.precision;
        for step in steps {
            let mut pop = || stack.pop().expect("each step follows its operands");
            let result = match step {
                Step::Exact(value) => self.exact(value),
                Step::Pi => self.pi()?,
                Step::Add(_) => pop().plus(pop(), precision),
                Step::Multiply(_) => pop().times(&pop(), precision),
                Step::Negate => pop().negated(),
                Step::Power(count) => pop().power(*count, precision),
                Step::Exp | Step::Invert | Step::Root(_) | Step::Ln => match (step, pop()) {
                    (Step::Exp, x) if x.has_places(8) => self.exp(x)?,
                    (Step::Invert, x) if x.correct_bits() >= 8 => {
                        Ball::exact(1).over(&x, precision)
                    }
                    (Step::Root(degree), x) if x.correct_bits() >= 8 => x.root(*degree, precision),
                    (Step::Ln, x) if x.correct_bits() >= 8 => self.ln(x)?,
                    _ => return Ok(None),
                },
            };
            // Powers of a blurred ball soar, and their exponents must not overflow.
            if result.top().unsigned_abs() > 1 << 50 {
                return Ok(None);
            }
            stack.push(result);
            if precision > 1 << 12 {
                self.limits.poll()?;
            }
        }
        Ok(stack.pop())
    }

    pub(super) fn exact(&self, value: &Real) -> Ball {
        match &value.0 {
            Form::Rational(value) => {
                self.divided(self.integer(value.numerator()), value.denominator())
            }
            Form::Quadratic(value) => self.quadratic(value),
            Form::Formula(_) => unreachable!("formulas are joined, never nested"),
        }
    }

    fn integer(&self, value: &Integer) -> Ball {
        let size = Ball::leading(value.magnitude(), self.precision);
        if value.is_negative() { size.negated() } else { size }
    }

    fn divided(&self, value: Ball, divisor: &Natural) -> Ball {
        if divisor.is_power_of_two() {
            return value.times_power_of_two(-(divisor.ilog2() as i64));
        }
        value.over(&Ball::leading(divisor, self.precision), self.precision)
    }

    fn quadratic(&self, value: &Quadratic) -> Ball {
        let root = Ball::leading(value.radicand(), self.precision).root(2, self.precision);
        let multiple = root.times(&self.integer(value.coefficient()), self.precision);
        self.divided(
            multiple.plus(self.integer(value.offset()), self.precision),
            value.denominator(),
        )
    }

    /// The Chudnovskys' series, whose terms shrink by more than 47 bits each.
    fn pi(&mut self) -> Result<Ball, Error> {
        const CUBE_OVER_24: u64 = 640_320u64.pow(3) / 24;
        if let Some(pi) = &self.pi {
            return Ok(pi.clone());
        }
        let term = |k: u64| {
            let wide = i128::from(k);
            let (above, below) = match k {
                0 => (1, Integer::ONE),
                _ => (
                    (5 - 6 * wide) * (2 * wide - 1) * (6 * wide - 1),
                    Integer::from(wide.pow(3)) * CUBE_OVER_24,
                ),
            };
            let weight = Ball::exact(13_591_409 + 545_140_134 * wide);
            Term { above: Ball::exact(above), below: Ball::exact(below), weight: Some(weight) }
        };
        let precision = self.precision;
        let Sum { numerator, denominator } =
            series::sum(precision / 47 + 3, term, precision, self.limits)?;
        let factor = Ball::exact(426_880u64.pow(2) * 10_005).root(2, precision);
        let pi = self.with_tail(denominator.over(&numerator, precision).times(&factor, precision));
        Ok(self.pi.insert(pi).clone())
    }

    /// Brent's bit-burst: the argument is split into pieces that are ever longer but ever smaller,
    /// so that the series of each is short or has short terms.
    fn exp(&self, argument: Ball) -> Result<Ball, Error> {
        let halvings = (argument.top() - 1).max(0);
        let mut rest = argument.times_power_of_two(-halvings);
        let mut power = Ball::exact(1);
        for places in self.bursts() {
            let piece = rest.truncated(places);
            if !piece.is_zero() {
                power = power.times(&self.exp_series(&piece)?, self.precision);
                rest = rest.plus(piece.negated(), self.precision);
            }
        }
        // |e^t - 1| <= 2|t| for small t.
        power = power.times(&self.widened(Ball::exact(1), &rest), self.precision);
        Ok((0..halvings).fold(power, |power, _| power.times(&power, self.precision)))
    }

    /// For an exact `x` with 0 < |x| < 2.
    fn exp_series(&self, x: &Ball) -> Result<Ball, Error> {
        // Term n is at most (e|x|/n)^n, and from n = 4 the tail is at most twice its first term.
        let is_enough =
            |n: f64| n * (log2(n) - LOG2_E - x.top() as f64) > self.precision as f64 + 2.0;
        let mut count = 4;
        while !is_enough(count as f64) {
            count += count / 64 + 1;
        }
        let term = |k: u64| {
            let above = if k == 0 { Ball::exact(1) } else { x.clone() };
            Term { above, below: Ball::exact(k.max(1)), weight: None }
        };
        let sum = series::sum(count, term, self.precision, self.limits)?;
        Ok(self.with_tail(sum.numerator.over(&sum.denominator, self.precision)))
    }

    /// The bit-burst again: dividing by its own leading bits takes the argument ever closer to 1.
    fn ln(&mut self, argument: Ball) -> Result<Ball, Error> {
        let precision = self.precision;
        let estimate = argument.log2();
        let twos = (estimate + 0.5f64.copysign(estimate)) as i64;
        let mut rest = argument.times_power_of_two(-twos);
        let mut sum = Ball::exact(0);
        if twos != 0 {
            sum = self.ln_2()?.times(&Ball::exact(twos), precision);
        }
        let add = |x: &Ball, amount: i8| x.clone().plus(Ball::exact(amount), 2 * precision + 8);
        for places in self.bursts() {
            let piece = rest.truncated(places);
            let excess = add(&piece, -1);
            if !excess.is_zero() {
                let half = self.atanh(&excess, &add(&piece, 1))?;
                sum = sum.plus(half.times_power_of_two(1), precision);
                if rest.clone().plus(piece.clone().negated(), precision).is_zero() {
                    return Ok(sum);
                }
                rest = rest.over(&piece, precision);
            }
        }
        // |ln(1 + t)| <= 2|t| for small t.
        Ok(self.widened(sum, &add(&rest, -1)))
    }

    fn ln_2(&mut self) -> Result<Ball, Error> {
        if let Some(ln_2) = &self.ln_2 {
            return Ok(ln_2.clone());
        }
        let mut sum = Ball::exact(0);
        for (factor, below) in [(18, 26), (-2, 4801), (8, 8749)] {
            let part = self.atanh(&Ball::exact(1), &Ball::exact(below))?;
            sum = sum.plus(part.times(&Ball::exact(factor), self.precision), self.precision);
        }
        Ok(self.ln_2.insert(sum).clone())
    }

    /// Of `above / below`, both exact, which is not 0 and at most 1/4 in size.
    fn atanh(&self, above: &Ball, below: &Ball) -> Result<Ball, Error> {
        let precision = self.precision;
        let bits_per_term = 1.999 * (below.log2() - above.log2());
        let [above_square, below_square] = [above, below].map(|x| x.times(x, precision));
        let term = |k: u64| match k {
            0 => Term { above: above.clone(), below: below.clone(), weight: None },
            _ => Term {
                above: above_square.times(&Ball::exact(2 * k - 1), precision),
                below: below_square.times(&Ball::exact(2 * k + 1), precision),
                weight: None,
            },
        };
        let sum = series::sum(
            (precision as f64 / bits_per_term) as u64 + 1,
            term,
            precision,
            self.limits,
        )?;
        Ok(self.with_tail(sum.numerator.over(&sum.denominator, precision)))
    }

    /// The binary places of the pieces, which double until they reach the precision.
    fn bursts(&self) -> impl Iterator<Item = u64> + use<> {
        (3..=self.precision.next_power_of_two().ilog2()).map(|power| 1 << power)
    }

    /// Allows for the terms left out of a series, which move its result by less than 4 · 2^-precision.
    fn with_tail(&self, sum: Ball) -> Ball {
        sum.plus(Ball::around(0, 2 - self.precision as i64), self.precision)
    }

    /// `value ± 2|error|`.
    fn widened(&self, value: Ball, error: &Ball) -> Ball {
        if error.is_zero() {
            value
        } else {
            value.plus(Ball::around(0, error.top() + 1), self.precision)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_rough_constants_are_right() {
        let limits = Limits::default();
        let mut functions = Functions::new(200, &limits);
        let (pi, e) = (functions.pi().unwrap(), functions.exp(Ball::exact(1)).unwrap());
        for (ball, floor) in [(pi, SCALED_PI), (e, SCALED_E)] {
            assert_eq!(ball.scaled_bounds(62), [floor, floor + 1]);
        }
    }
}
