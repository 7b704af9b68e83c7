//! Galois-field kernels.
