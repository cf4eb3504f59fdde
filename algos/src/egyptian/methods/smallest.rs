//! The least largest denominator, proven by search.

use super::{Definition, Setting};
use crate::egyptian::search;

pub(super) const DEFINITION: Definition = Definition {
    settings: &[Setting::MinDenominator],
    is_search: true,
    ..Definition::new(
        "smallest",
        "The least largest denominator, proven by search",
        search::smallest,
    )
};
