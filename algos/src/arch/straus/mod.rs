//! straus
