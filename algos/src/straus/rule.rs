//! A rule: an identity that writes m/n as three unit fractions for every n in a residue class.
//!
//! For positive A, B, C and D there are two forms:
//!
//! - I: mABCD = A + B + nC gives the denominators ABD, nACD and nBCD.
//! - II: mABCD = n(A + B) + C gives BCD, ACD and nABD.
//!
//! Salez (2014) shows that there are seven ways to fix three parameters so that the others follow
//! from n. E is (A + B)/C, and F is mBCD - n.

use super::fault;
use crate::word::Word;
use crate::{Error, Natural};
use alloc::format;

/// Which three parameters a rule fixes, in the order of its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Kind {
    FirstBcd,
    FirstAbe,
    FirstBde,
    SecondAbe,
    SecondBcf,
    SecondBdf,
    SecondCdf,
}

impl Kind {
    fn has_first_form(self) -> bool {
        matches!(self, Self::FirstBcd | Self::FirstAbe | Self::FirstBde)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Rule {
    pub kind: Kind,
    pub fixed: (u64, u64, u128),
    pub modulus: u64,
    pub residue: u64,
}

impl Rule {
    pub fn covers(&self, n: u128) -> bool {
        n % u128::from(self.modulus) == u128::from(self.residue)
    }

    /// Proves the rule for its whole class.
    ///
    /// Along the class, each parameter is a polynomial of degree at most 2 with no negative
    /// coefficient, and the identity has degree at most 3. What is whole, positive and exact at
    /// the first four members is therefore so at all of them.
    pub fn verify(&self, numerator: u64) -> Result<(), Error> {
        let modulus = u128::from(self.modulus);
        let first = if self.residue == 0 { modulus } else { self.residue.into() };
        let holds_at = |n: u128| {
            self.parameters(numerator, &n).is_some()
                || self.parameters(numerator, &Natural::from(n)).is_some()
        };
        match (0..4).all(|step| holds_at(first + step * modulus)) {
            true => Ok(()),
            false => Err(fault(format!("the identity of {self:?} does not hold"))),
        }
    }

    /// The denominators for `n`, or `None` if the rule does not give any.
    pub fn denominators(&self, numerator: u64, n: &Natural) -> Option<[Natural; 3]> {
        let [a, b, c, d] = self.parameters(numerator, n)?;
        let (abd, acd, bcd) = (&a * &b * &d, &a * &c * &d, &b * &c * &d);
        Some(if self.kind.has_first_form() { [abd, acd * n, bcd * n] } else { [bcd, acd, abd * n] })
    }

    /// A, B, C and D, if they are positive whole numbers that meet their form and fit in `W`.
    fn parameters<W: Word>(&self, numerator: u64, n: &W) -> Option<[W; 4]> {
        let m = W::from(numerator);
        let (x, y) = (W::from(self.fixed.0), W::from(self.fixed.1));
        let z = W::from_natural(&self.fixed.2.into())?;
        let mxy = m.times(&x)?.times(&y)?;
        let second_a = |b: &W, c: &W| exact(n.times(b)?.plus(c)?, &z);
        let [a, b, c, d] = match self.kind {
            Kind::FirstBcd => {
                let a = exact(n.times(&y)?.plus(&x)?, &less(mxy.times(&z)?, &W::ONE)?)?;
                [a, x, y, z]
            }
            Kind::FirstAbe | Kind::SecondAbe => {
                let first = self.kind.has_first_form();
                let mabd = if first { n.plus(&z)? } else { n.times(&z)?.plus(&W::ONE)? };
                let c = exact(x.plus(&y)?, &z)?;
                [x, y, c, exact(mabd, &mxy)?]
            }
            Kind::FirstBde => {
                let c = exact(n.plus(&z)?.plus(&mxy.times(&x)?)?, &mxy.times(&z)?)?;
                [less(c.times(&z)?, &x)?, x, c, y]
            }
            Kind::SecondBcf => [second_a(&x, &y)?, x, y, exact(n.plus(&z)?, &mxy)?],
            Kind::SecondBdf => {
                let c = exact(n.plus(&z)?, &mxy)?;
                [second_a(&x, &c)?, x, c, y]
            }
            Kind::SecondCdf => {
                let b = exact(n.plus(&z)?, &mxy)?;
                [second_a(&b, &x)?, b, x, y]
            }
        };
        let product = m.times(&a)?.times(&b)?.times(&c)?.times(&d)?;
        let sum = match self.kind.has_first_form() {
            true => a.plus(&b)?.plus(&n.times(&c)?)?,
            false => n.times(&a.plus(&b)?)?.plus(&c)?,
        };
        (product == sum && !product.is_zero()).then_some([a, b, c, d])
    }
}

fn exact<W: Word>(dividend: W, divisor: &W) -> Option<W> {
    let (quotient, remainder) = (!divisor.is_zero()).then(|| dividend.div_rem(divisor))?;
    remainder.is_zero().then_some(quotient)
}

fn less<W: Word>(larger: W, smaller: &W) -> Option<W> {
    (larger > *smaller).then(|| larger.minus(smaller))
}

/// Checks that the reciprocals of `denominators` add up to m/n.
pub(super) fn confirm(
    numerator: u64,
    n: &Natural,
    denominators: &[Natural; 3],
) -> Result<(), Error> {
    let [x, y, z] = denominators;
    let xy = x * y;
    let product = &xy * z;
    match !product.is_zero() && product * numerator == ((x + y) * z + xy) * n {
        true => Ok(()),
        false => Err(fault(format!("three terms for {numerator}/{n} have another sum"))),
    }
}
