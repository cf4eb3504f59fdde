//! egypt
