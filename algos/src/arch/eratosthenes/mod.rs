//! eratosthenes
