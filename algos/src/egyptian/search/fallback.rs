//! Quick representations, for a search that was stopped to fall back on.

use super::problem::Problem;
use crate::egyptian::{Method, Options, expand_with};
use crate::{Limits, Natural};
use alloc::vec::Vec;
use core::ops::ControlFlow;
use core::sync::atomic::{AtomicU32, Ordering};

const METHODS: [Method; 7] = [
    Method::Hybrid,
    Method::FactorialRemainder,
    Method::BinaryRemainder,
    Method::Engel,
    Method::Harmonic,
    Method::OddRemainder,
    Method::OddGreedy,
];
/// The time is already up, so each method gets only this many digits and polls.
const DIGITS: u64 = 1_000_000;
const POLLS: u32 = 50;

/// What the direct methods give, as far as it meets the conditions of the problem.
pub(super) fn representations(problem: &Problem) -> impl Iterator<Item = Vec<Natural>> {
    let expand = |method| {
        let polls = AtomicU32::new(0);
        let limits = Limits::default().with_max_digits(DIGITS).with_watcher(move |_| {
            let so_far = polls.load(Ordering::Relaxed);
            polls.store(so_far + 1, Ordering::Relaxed);
            if so_far < POLLS { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        let mut options = Options::default();
        if matches!(method, Method::Harmonic | Method::OddGreedy) {
            options = options.with_min_denominator(problem.least.clone());
        }
        let sum = expand_with(&problem.value, method, &options, &limits).ok()?;
        sum.whole().is_zero().then(|| sum.denominators().to_vec())
    };
    METHODS.into_iter().filter_map(expand).filter(|terms| meets(problem, terms))
}

fn meets(problem: &Problem, terms: &[Natural]) -> bool {
    let is_allowed = |term: &Natural| {
        *term >= problem.least
            && problem.cap.as_ref().is_none_or(|cap| term <= cap)
            && (term.is_odd() || !problem.odd)
    };
    problem.terms.is_none_or(|count| count as usize == terms.len()) && terms.iter().all(is_allowed)
}
