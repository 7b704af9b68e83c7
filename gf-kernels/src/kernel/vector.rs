//! What the generic loops need from an instruction set.

/// One register of bytes.
///
/// Implementations are `#[inline(always)]` and have no `target_feature` of their own: they take
/// the features of the entry point that they are inlined into.
///
/// # Safety
/// Every method needs a CPU with the backend's features. Pointers must be valid for `BYTES` bytes
/// at any alignment, except that `table` takes `TABLE_WORDS` words.
pub(crate) trait Vector: Copy {
    const BYTES: usize;
    const TABLE_WORDS: usize;
    /// Whether a block's sources and tables all fit in registers beside the sums.
    const ROOMY: bool = false;
    /// Whether one input of a block fits beside its split and the sums, so that the next can start from it.
    const CHAINS: bool = false;
    /// Whether a product is one instruction, with no split.
    const CHEAP_PRODUCTS: bool = false;
    /// Whether [`stream`](Self::stream) stores past the caches.
    const STREAMS: bool = false;
    /// Whether [`realign`](Self::realign) is implemented.
    const REALIGNS: bool = false;
    /// A vector made ready for multiplying, such as its two halves of nibbles.
    type Split: Copy;
    /// A coefficient held in registers.
    type Table: Copy;

    unsafe fn zero() -> Self;
    unsafe fn load(from: *const u8) -> Self;
    unsafe fn store(self, to: *mut u8);
    /// `to` is aligned, and nothing touches it before the next [`fence`].
    #[inline(always)]
    unsafe fn stream(self, to: *mut u8) {
        // SAFETY: the caller's contract.
        unsafe { self.store(to) }
    }
    /// The bytes of `before` and then `self` that `order` numbers.
    #[inline(always)]
    unsafe fn realign(self, _before: Self, _order: Self) -> Self {
        self
    }
    unsafe fn xor(self, other: Self) -> Self;
    unsafe fn and(self, other: Self) -> Self;
    unsafe fn or(self, other: Self) -> Self;
    unsafe fn is_zero(self) -> bool;
    /// Each byte times 2 in GF(2^8) modulo 0x11d.
    unsafe fn double(self) -> Self;
    unsafe fn split(self) -> Self::Split;
    unsafe fn table(from: *const u64) -> Self::Table;
    /// The same value, hidden from the optimizer. Its regrouping of long chains of XORs keeps
    /// too many terms live, unless the CPU can add three at once.
    #[inline(always)]
    unsafe fn settle(self) -> Self {
        self
    }
    /// `self + table(value)`.
    unsafe fn mul_add(self, table: Self::Table, value: Self::Split) -> Self;
}

/// Waits for whatever [`Vector::stream`] has stored.
#[inline(always)]
pub(crate) fn fence() {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    // SAFETY: the target has SSE.
    unsafe {
        core::arch::x86_64::_mm_sfence();
    }
}

/// Asks for the cache line that is `AHEAD` bytes past any address, valid or not.
#[inline(always)]
pub(crate) fn prefetch<const AHEAD: usize>(address: *const u8) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: SSE is part of x86-64, and a prefetch never faults.
    unsafe {
        use core::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(address.wrapping_add(AHEAD).cast());
    }
    #[cfg(target_arch = "aarch64")]
    // SAFETY: a prefetch never faults and changes no state.
    unsafe {
        core::arch::asm!("prfm pldl1keep, [{}, #{}]", in(reg) address.addr(), const AHEAD, options(nomem, nostack, preserves_flags));
    }
    let _ = address;
}

/// Emits nothing, but makes the compiler load again what it loaded before. Otherwise it keeps
/// every table and source of a block live, and spills the sums to make room.
#[inline(always)]
pub(crate) fn forget_loads() {
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    // SAFETY: there is no instruction.
    unsafe {
        core::arch::asm!("", options(nostack, preserves_flags));
    }
}
