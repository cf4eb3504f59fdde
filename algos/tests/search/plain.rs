//! Enumeration with nothing but the size of the remainder to prune by. The fuzzer shares it.

use ahmes_algos::egyptian::{EgyptianFraction, Goal, Parity, Search};
use ahmes_algos::{Limits, Natural, Rational};
use num_integer::Integer;

#[derive(Clone, Debug)]
pub struct Case {
    pub p: u128,
    pub q: u128,
    pub terms: Option<u128>,
    pub least: u128,
    pub cap: Option<u128>,
    pub parity: Parity,
    pub repeats: bool,
}

impl Case {
    pub fn search(&self) -> Search {
        let value = Rational::new(self.p.into(), self.q.into()).unwrap();
        let mut search =
            Search::new(value).with_parity(self.parity).with_min_denominator(self.least.into());
        if let Some(terms) = self.terms {
            search = search.with_terms(terms as u64);
        }
        if let Some(cap) = self.cap {
            search = search.with_max_denominator(cap.into());
        }
        if self.repeats { search.with_repeats() } else { search }
    }

    /// All representations in lexicographic order, or `None` if that takes over `steps` steps.
    pub fn enumerate(&self, mut steps: u64) -> Option<Vec<Vec<u128>>> {
        let mut found = Vec::new();
        self.extend((self.p, self.q), &mut Vec::new(), &mut found, &mut steps)?;
        Some(found)
    }

    fn extend(
        &self,
        (p, q): (u128, u128),
        chosen: &mut Vec<u128>,
        found: &mut Vec<Vec<u128>>,
        steps: &mut u64,
    ) -> Option<()> {
        let left = self.terms.map(|terms| terms - chosen.len() as u128);
        if p == 0 || left == Some(0) {
            found.extend((p == 0 && left.unwrap_or(0) == 0).then(|| chosen.clone()));
            return Some(());
        }
        let least = chosen.last().map_or(self.least, |last| last + u128::from(!self.repeats));
        let by_size = left.map_or(Some(u128::MAX), |left| Some(left.checked_mul(q)? / p))?;
        for term in least.max(q.div_ceil(p))..=by_size.min(self.cap.unwrap_or(u128::MAX)) {
            *steps = steps.checked_sub(1)?;
            if self.parity == [Parity::Odd, Parity::Even][term as usize % 2] {
                continue;
            }
            let (p, q) = (p.checked_mul(term)? - q, q.checked_mul(term)?);
            let common = p.gcd(&q);
            chosen.push(term);
            self.extend((p / common, q / common), chosen, found, steps)?;
            chosen.pop();
        }
        Some(())
    }

    /// Asserts that listing, counting and both goals agree with `expected`.
    pub fn check(&self, expected: &[Vec<u128>]) {
        let (search, limits) = (self.search(), Limits::default());
        let listed: Vec<_> =
            search.list(&limits).unwrap().map(|sum| words(&sum.unwrap())).collect();
        assert_eq!(listed, expected, "{self:?}");
        assert_eq!(search.count(&limits).unwrap(), Natural::from(expected.len()), "{self:?}");

        let shortest = expected.iter().min_by_key(|terms| (terms.len(), terms.last()));
        let smallest = expected.iter().min_by_key(|terms| (terms.last(), terms.len()));
        for (goal, expected) in [(Goal::Terms, shortest), (Goal::Denominator, smallest)] {
            let best = search.best(goal, &limits).unwrap();
            assert!(best.as_ref().is_none_or(|best| !best.is_unproven()));
            assert_eq!(best.as_ref().map(words).as_ref(), expected, "{goal:?} of {self:?}");
        }
    }
}

pub fn words(sum: &EgyptianFraction) -> Vec<u128> {
    sum.denominators().iter().map(|term| u128::try_from(term).unwrap()).collect()
}
