//! Removing unfinished files when a signal ends the process.

use std::path::PathBuf;
use std::sync::{Mutex, MutexGuard, PoisonError};

static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// The files that an interrupt removes. It waits while this is held.
pub(super) fn unfinished() -> MutexGuard<'static, Vec<PathBuf>> {
    #[cfg(unix)]
    {
        static WATCHING: std::sync::Once = std::sync::Once::new();
        WATCHING.call_once(unix::watch);
    }
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Makes an interrupt wait until `work`, which must stage no file, is done.
pub fn postpone<T>(work: impl FnOnce() -> T) -> T {
    let _held = unfinished();
    work()
}

#[cfg(unix)]
mod unix {
    use signal_hook::consts::{SIGALRM, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2};
    use std::fs;
    use std::process::Command;

    /// Those that one process sends to another, and that end it by default.
    const SIGNALS: [i32; 7] = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGUSR1, SIGUSR2];

    /// A signal that `nohup` or a shell has set to be ignored must stay so. If that cannot be found
    /// out none is caught, and the next run removes the files.
    pub fn watch() {
        let heeded = heeded_by_proc().or_else(heeded_by_shell).unwrap_or_default();
        let Ok(mut signals) = signal_hook::iterator::Signals::new(heeded) else { return };
        std::thread::spawn(move || {
            if let Some(signal) = signals.forever().next() {
                // Held to the end, so that no more are made.
                let paths = super::unfinished();
                for path in paths.iter() {
                    let _ = fs::remove_file(path);
                }
                let _ = signal_hook::low_level::emulate_default_handler(signal);
            }
        });
    }

    fn heeded_by_proc() -> Option<Vec<i32>> {
        let status = fs::read_to_string("/proc/self/status").ok()?;
        let ignored = status.lines().find_map(|line| line.strip_prefix("SigIgn:"))?;
        let ignored = u128::from_str_radix(ignored.trim(), 16).ok()?;
        Some(SIGNALS.into_iter().filter(|signal| ignored >> (signal - 1) & 1 == 0).collect())
    }

    /// `sigaction` needs `unsafe`. But a shell inherits what is ignored, and cannot trap it.
    fn heeded_by_shell() -> Option<Vec<i32>> {
        let script = r#"for signal do trap "echo $signal" "$signal"; kill -"$signal" $$; done"#;
        let mut shell = Command::new("/bin/sh");
        shell.env_clear().args(["-c", script, "sh"]).args(SIGNALS.map(|it| it.to_string()));
        let trapped = String::from_utf8(shell.output().ok()?.stdout).ok()?;
        trapped.lines().map(|line| line.parse().ok()).collect()
    }

    #[cfg(target_os = "linux")]
    #[test]
    fn both_ways_of_asking_agree() {
        assert_eq!(heeded_by_shell().unwrap(), heeded_by_proc().unwrap());
    }
}
