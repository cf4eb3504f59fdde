//! egyptian
