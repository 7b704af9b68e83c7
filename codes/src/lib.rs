//! Erasure codes.
