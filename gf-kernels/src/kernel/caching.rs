//! Guessing from a stripe's size where its bytes are, and so how to fetch and store them.

/// It changes only the speed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Caching {
    /// The stripe is likely to be in the core's own caches.
    Cached,
    /// Sources are prefetched.
    Streaming,
    /// The targets would leave the caches before anyone read them, so they may be stored past them.
    /// That saves reading their old bytes.
    Bypassing,
}

impl Caching {
    /// For `count` slices of `len` bytes, each visited once.
    ///
    /// Slices of whole pages tend to share cache sets, where lines fetched early evict each other.
    /// Others cross pages at different times, and each crossing stalls the hardware's prefetching.
    #[inline]
    pub fn of(len: usize, count: usize) -> Self {
        const MIB: usize = 1 << 20;
        match len.wrapping_mul(count) {
            ..MIB => Self::Cached,
            bytes if bytes < 3 * MIB / 2 && len.is_multiple_of(4096) => Self::Cached,
            bytes if bytes < 8 * MIB => Self::Streaming,
            _ => Self::Bypassing,
        }
    }

    /// How many bytes past the place being read to prefetch.
    #[inline(always)]
    pub fn ahead(self) -> usize {
        if self == Self::Cached { 0 } else { 256 }
    }
}
