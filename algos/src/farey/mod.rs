//! farey
