//! The command as its users run it.

#[cfg(unix)]
mod access;
mod arguments;
mod damage;
#[cfg(unix)]
mod faults;
mod format;
mod harness;
mod planning;
mod repair;
mod round_trip;
#[cfg(target_os = "linux")]
mod system_calls;
