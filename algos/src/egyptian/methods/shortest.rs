//! The fewest terms, proven by search.

use super::{Definition, Setting};
use crate::egyptian::search;

pub(super) const DEFINITION: Definition = Definition {
    settings: &[Setting::MinDenominator],
    is_search: true,
    ..Definition::new("shortest", "The fewest terms, proven by search", search::shortest)
};
