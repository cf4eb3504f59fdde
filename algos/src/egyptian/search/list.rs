//! The representations as a stream.

use super::batches::Batches;
use super::dense::{Dense, Layout, Walk};
use super::problem::Problem;
use super::tree::{Order, Tree};
use crate::egyptian::EgyptianFraction;
use crate::{Error, Limits, Natural};
use alloc::{boxed::Box, vec::Vec};
use core::iter::FusedIterator;

/// The results of [`Search::list`](super::Search::list), in lexicographic order.
///
/// An error ends the stream: the watcher stopped the work, or the numbers outgrew a limit.
#[derive(Clone, Debug)]
pub struct Representations {
    problem: Problem,
    source: Source,
    limits: Limits,
}

#[derive(Clone, Debug)]
enum Source {
    Tree(Box<Tree>),
    Dense(Box<(Dense, Walk)>),
    Batches(Batches),
    EmptySum,
    Spent,
}

impl Representations {
    pub(super) fn new(problem: Problem, limits: &Limits) -> Result<Self, Error> {
        let source = match problem.least_terms(limits)? {
            None if problem.has_empty_sum() => Source::EmptySum,
            None => Source::Spent,
            terms if Dense::suits(&problem, terms) => {
                Dense::new(&problem, Layout::Ascending, limits)?.map_or(Source::Spent, |dense| {
                    let walk = Walk::new(&dense);
                    Source::Dense(Box::new((dense, walk)))
                })
            }
            _ if Batches::suits(&problem) => {
                Source::Batches(Batches::new(problem.clone(), limits)?)
            }
            _ => Source::Tree(Box::new(Tree::new(problem.clone(), Order::Lexicographic, limits)?)),
        };
        Ok(Self { problem, source, limits: limits.clone() })
    }

    fn advance(&mut self) -> Result<Option<Vec<Natural>>, Error> {
        Ok(match &mut self.source {
            Source::Tree(tree) => tree.advance(&self.limits)?.then(|| tree.denominators()),
            Source::Dense(search) => {
                let (dense, walk) = &mut **search;
                walk.advance(dense, &self.limits)?.then(|| walk.denominators(dense))
            }
            Source::Batches(batches) => batches.next(&self.limits)?,
            Source::EmptySum => {
                self.source = Source::Spent;
                Some(Vec::new())
            }
            Source::Spent => None,
        })
    }
}

impl Iterator for Representations {
    type Item = Result<EgyptianFraction, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let next =
            self.advance().transpose().map(|terms| self.problem.finish(terms?, &self.limits));
        if !matches!(next, Some(Ok(_))) {
            self.source = Source::Spent;
        }
        next
    }
}

impl FusedIterator for Representations {}
