//! Showing names, numbers and tables to people.

use indicatif::{HumanBytes, ProgressBar, ProgressFinish, ProgressStyle};
use std::ffi::OsStr;
use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::ops::Range;

/// Prints a line to standard output. A reader that has gone away is not an error, and changes
/// neither what a command does nor its exit code.
pub fn say(line: impl Display) -> anyhow::Result<()> {
    match writeln!(io::stdout(), "{line}") {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(anyhow::Error::new(error).context("cannot write to standard output"))
        }
        _ => Ok(()),
    }
}

/// Prints a line to standard error, if that can be done.
pub fn warn(line: impl Display) {
    let _ = writeln!(io::stderr(), "gfec: {line}");
}

/// A path as it is, or quoted and escaped if it has control characters or is not Unicode.
pub fn show_path(path: impl AsRef<OsStr>) -> String {
    let path = path.as_ref();
    match path.to_str() {
        Some(text) if !text.is_empty() && !text.chars().any(char::is_control) => text.into(),
        _ => format!("{path:?}"),
    }
}

/// A code string, cut short if it holds a large matrix.
pub fn show_code(code: &impl Display) -> String {
    let code = code.to_string();
    code.char_indices().nth(72).map_or(code.clone(), |(end, _)| format!("{}...", &code[..end]))
}

/// `1 shard`, `2 shards`.
pub fn count(number: u64, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// `1048576 bytes (1.00 MiB)`.
pub fn show_bytes(len: u64) -> String {
    let exact = count(len, "byte");
    if len < 1024 { exact } else { format!("{exact} ({})", HumanBytes(len)) }
}

/// `0, 3, 4`.
pub fn show_shards(shards: &[usize]) -> String {
    shards.iter().map(usize::to_string).collect::<Vec<_>>().join(", ")
}

/// `0, 3-7, ...`, with both ends included.
pub fn show_runs(runs: &[Range<u64>]) -> String {
    const SHOWN: usize = 8;
    let show = |run: &Range<u64>| match run.end - run.start {
        1 => run.start.to_string(),
        _ => format!("{}-{}", run.start, run.end - 1),
    };
    let more = (runs.len() > SHOWN).then(|| "...".into());
    runs.iter().take(SHOWN).map(show).chain(more).collect::<Vec<_>>().join(", ")
}

/// Lines up rows of cells. `alignment` has a `<` or a `>` for each column.
pub fn table(alignment: &str, rows: &[Vec<String>]) -> String {
    let width = |column: usize| {
        rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.chars().count()).max()
    };
    let widths: Vec<_> = (0..alignment.len()).map(|column| width(column).unwrap_or(0)).collect();
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).zip(alignment.chars()).map(|((cell, &width), side)| {
            if side == '<' { format!("{cell:<width$}") } else { format!("{cell:>width$}") }
        });
        cells.collect::<Vec<_>>().join("  ").trim_end().to_owned()
    };
    rows.iter().map(line).collect::<Vec<_>>().join("\n")
}

/// A row of fixed words, separated by `|`.
pub fn heading(cells: &str) -> Vec<String> {
    cells.split('|').map(String::from).collect()
}

/// Shows on standard error, only if that is a terminal, and clears itself when dropped.
pub fn progress(doing: &'static str, total: Option<u64>) -> ProgressBar {
    let (bar, template) = match total {
        Some(total) => (
            ProgressBar::new(total),
            "{msg} {wide_bar} {bytes}/{total_bytes} {bytes_per_sec} {eta}",
        ),
        None => (ProgressBar::no_length(), "{msg} {bytes} {bytes_per_sec}"),
    };
    let style = ProgressStyle::with_template(template).expect("the templates are valid");
    bar.with_style(style).with_message(doing).with_finish(ProgressFinish::AndClear)
}
