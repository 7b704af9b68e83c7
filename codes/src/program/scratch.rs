//! Room for a plan's temporaries.

use std::cell::RefCell;
use std::fmt;

/// Working memory for running plans. Keep one for each thread and use it with any plan.
///
/// It grows when a plan needs more, which is the only time that running a plan allocates. The need
/// depends on the plan, and stops growing with the shard length at about 512 KiB, or more for
/// plans with hundreds of temporaries.
#[derive(Default)]
pub struct Scratch(Vec<u8>);

impl Scratch {
    /// An empty one, which has allocated nothing.
    pub const fn new() -> Self {
        Self(Vec::new())
    }

    /// The bytes that it has grown to.
    pub fn capacity(&self) -> usize {
        self.0.len()
    }

    #[inline]
    pub(crate) fn at_least(&mut self, len: usize) -> &mut [u8] {
        if self.0.len() < len {
            self.0 = vec![0; len];
        }
        &mut self.0
    }

    /// Lends this thread's own, for the calls that take none.
    pub(crate) fn with_local<T>(work: impl FnOnce(&mut Self) -> T) -> T {
        thread_local!(static LOCAL: RefCell<Scratch> = const { RefCell::new(Scratch::new()) });
        // Taken out rather than borrowed: `work` may re-enter, and the thread may be exiting.
        let mut scratch = LOCAL.try_with(RefCell::take).unwrap_or_default();
        let result = work(&mut scratch);
        let _ = LOCAL.try_with(|local| local.replace(scratch));
        result
    }
}

/// Leaves out the contents, which are sums of the caller's data.
impl fmt::Debug for Scratch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Scratch").field("capacity", &self.capacity()).finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn debug_output_holds_no_data() {
        let mut scratch = Scratch::new();
        scratch.at_least(3).fill(7);
        assert_eq!(format!("{scratch:?}"), "Scratch { capacity: 3 }");
    }
}
