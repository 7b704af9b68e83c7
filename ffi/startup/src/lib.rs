//! What a process was started with, before Rust changed it.
//!
//! Ahead of `main`, Rust puts `/dev/null` in the place of a closed standard stream. After that, nothing
//! tells it from a `/dev/null` that the caller opened.

use std::sync::atomic::{AtomicBool, Ordering};

static OUTPUT_WAS_CLOSED: AtomicBool = AtomicBool::new(false);

/// Whether the process was started without a standard output. Always false outside Unix.
pub fn output_was_closed() -> bool {
    OUTPUT_WAS_CLOSED.load(Ordering::Relaxed)
}

// SAFETY: the loader calls the functions in these sections before `main`. This one needs no arguments,
// and nothing that Rust has yet to set up.
#[cfg(unix)]
#[used]
#[cfg_attr(target_vendor = "apple", unsafe(link_section = "__DATA,__mod_init_func"))]
#[cfg_attr(not(target_vendor = "apple"), unsafe(link_section = ".init_array"))]
static BEFORE_MAIN: extern "C" fn() = {
    use std::ffi::c_int;

    unsafe extern "C" {
        fn fcntl(descriptor: c_int, command: c_int, ...) -> c_int;
    }

    extern "C" fn look() {
        const F_GETFD: c_int = 1;
        // SAFETY: this command takes no further argument, and only reads a descriptor's flags.
        OUTPUT_WAS_CLOSED.store(unsafe { fcntl(1, F_GETFD) } == -1, Ordering::Relaxed);
    }
    look
};
