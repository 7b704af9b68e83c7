//! Finding the shards that are silently corrupt.
