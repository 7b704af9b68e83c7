//! Each thread's working memory.

use gf_codes::Scratch;
use std::cell::Cell;

/// Lends this thread's scratch, or a new one if the thread is exiting.
pub(crate) fn with_scratch<T>(work: impl FnOnce(&mut Scratch) -> T) -> T {
    thread_local!(static SCRATCH: Cell<Scratch> = const { Cell::new(Scratch::new()) });
    let mut scratch = SCRATCH.try_with(Cell::take).unwrap_or_default();
    let outcome = work(&mut scratch);
    let _ = SCRATCH.try_with(|kept| kept.set(scratch));
    outcome
}
