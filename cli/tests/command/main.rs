//! The command as its users run it.

#[cfg(unix)]
mod access;
mod arguments;
mod correction;
mod damage;
mod disks;
#[cfg(unix)]
mod faults;
mod format;
mod harness;
#[cfg(target_os = "linux")]
mod obstacles;
mod planning;
mod ranges;
mod raw;
mod repair;
mod round_trip;
mod salvage;
mod streams;
#[cfg(target_os = "linux")]
mod system_calls;
