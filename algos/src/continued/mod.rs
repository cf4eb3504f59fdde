//! continued
