//! The optional features of 64-bit ARM that this CPU has. Only the operating system can tell.
//!
//! The standard library asks every system that it knows. Without it, `cpufeatures` asks Linux, Android
//! and Apple's. Elsewhere a feature counts only if the build's `target-feature` guarantees it.

macro_rules! detect {
    ($name:ident: $($feature:tt),+) => {
        #[allow(dead_code, reason = "targets without NEON use only some")]
        #[inline]
        pub(crate) fn $name() -> bool {
            #[cfg(feature = "std")]
            return $(std::arch::is_aarch64_feature_detected!($feature))&&+;
            #[cfg(not(feature = "std"))]
            {
                cpufeatures::new!(features, $($feature),+);
                features::get()
            }
        }
    };
}

detect!(has_crc: "crc");
// Rust's `aes` includes PMULL on 64 bits.
detect!(has_crc_and_wide_products: "crc", "aes");
detect!(has_sha3: "sha3");
