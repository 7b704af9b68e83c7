//! The flags of `gf-bench run`, and which cells they choose.

use crate::results::{Cache, Layout, Operation, Suite};
use crate::work::{KIB, MIB, Shape, Size};
use gf_kernels::Backend;
use std::path::PathBuf;

/// Each filter may be repeated, and all but `--code` take lists with commas.
#[derive(Debug, clap::Args)]
pub struct Options {
    /// Only these suites
    #[arg(long, value_delimiter = ',')]
    pub suite: Vec<Suite>,
    /// Only these operations
    #[arg(long, value_delimiter = ',')]
    pub op: Vec<Operation>,
    /// Only this matrix or family (cauchy, star), or this code string in place of its suite's own
    #[arg(long)]
    pub code: Vec<String>,
    /// These Reed-Solomon and kernel shapes in place of a suite's own; of other codes, only these
    #[arg(long, value_delimiter = ',', value_name = "K+M")]
    pub shape: Vec<Shape>,
    /// These shard lengths (100, 4k, 1m) in place of a suite's own
    #[arg(long, value_delimiter = ',', value_parser = parse_size)]
    pub size: Vec<usize>,
    /// These object lengths, and blocks of the layout `split`, in place of a suite's own
    #[arg(long, value_delimiter = ',', value_parser = parse_size, conflicts_with = "size")]
    pub object: Vec<usize>,
    /// These layouts in place of a suite's own
    #[arg(long, value_delimiter = ',')]
    pub layout: Vec<Layout>,
    /// Warm or cold in place of a suite's own
    #[arg(long, value_delimiter = ',')]
    pub cache: Vec<Cache>,
    /// Measure each case at the addresses drawn from each of these
    #[arg(long, value_delimiter = ',', default_value = "1,2,3")]
    pub seed: Vec<u64>,
    /// This backend in place of the best, beside the peers' code for the same instructions
    #[arg(long)]
    pub backend: Option<Backend>,
    /// Only peers whose names contain one of these; `none` for no peers
    #[arg(long, value_delimiter = ',')]
    pub peer: Vec<String>,
    /// Milliseconds of sampling for each case, shared among the seeds
    #[arg(long, default_value_t = 150, value_name = "MS")]
    pub time: u64,
    /// The ISA-L library to load
    #[arg(long, default_value = isal_loader::SYSTEM_LIBRARY, value_name = "PATH")]
    pub isal: PathBuf,
    /// gfec's ISA-L stand-in [default: beside this program]
    #[arg(long, value_name = "PATH")]
    pub stand_in: Option<PathBuf>,
    /// Print only the means and the worst cases, even with a filter
    #[arg(long)]
    pub brief: bool,
    /// Write results.json, results.md and the charts to this directory
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
}

impl Options {
    pub fn is_unfiltered(&self) -> bool {
        let lists = [
            self.suite.len(),
            self.op.len(),
            self.code.len(),
            self.shape.len(),
            self.size.len(),
            self.object.len(),
            self.layout.len(),
            self.cache.len(),
            self.peer.len(),
        ];
        lists == [0; 9] && self.backend.is_none()
    }

    pub fn wants_suite(&self, suite: Suite) -> bool {
        self.suite.is_empty() || self.suite.contains(&suite)
    }

    pub fn wants(&self, operation: Operation) -> bool {
        self.op.is_empty() || self.op.contains(&operation)
    }

    pub fn wants_shape(&self, shape: Shape) -> bool {
        self.shape.is_empty() || self.shape.contains(&shape)
    }

    #[cfg(feature = "peers")]
    pub fn wants_peer(&self, name: &str) -> bool {
        let name = name.to_lowercase();
        self.peer.is_empty() || self.peer.iter().any(|part| name.contains(&part.to_lowercase()))
    }

    pub fn shapes(&self, usual: &[Shape]) -> Vec<Shape> {
        or_usual(&self.shape, usual)
    }

    pub fn sizes(&self, usual: &[usize]) -> Vec<usize> {
        or_usual(&self.size, usual)
    }

    pub fn layouts(&self, usual: &[Layout]) -> Vec<Layout> {
        or_usual(&self.layout, usual)
    }

    pub fn caches(&self, usual: &[Cache]) -> Vec<Cache> {
        or_usual(&self.cache, usual)
    }

    /// The lengths to measure, in a suite that starts from objects of the `usual` lengths.
    pub fn objects(&self, usual: &[usize]) -> Vec<Size> {
        if self.size.is_empty() {
            or_usual(&self.object, usual).into_iter().map(Size::Object).collect()
        } else {
            self.size.iter().copied().map(Size::Shard).collect()
        }
    }

    /// The Reed-Solomon matrices to measure.
    pub fn matrices(&self, usual: &[&'static str]) -> Vec<&'static str> {
        let named = |matrix: &&str| self.code.iter().any(|code| code == matrix);
        if self.code.is_empty() {
            usual.to_vec()
        } else {
            MATRICES.into_iter().filter(named).collect()
        }
    }

    /// The code strings to measure, in a suite whose own are `usual`.
    pub fn codes(&self, usual: &[&str]) -> Vec<String> {
        if self.code.is_empty() {
            return usual.iter().map(|&code| code.into()).collect();
        }
        let mut chosen = Vec::new();
        for wanted in &self.code {
            let mut kin = usual.iter().filter(|code| {
                family(code) == family(wanted) || code.ends_with(&format!("matrix={wanted}"))
            });
            if wanted.contains(':') {
                chosen.extend(kin.next().map(|_| wanted.clone()));
            } else {
                chosen.extend(kin.map(|&code| code.into()));
            }
        }
        chosen
    }
}

fn or_usual<T: Clone>(asked: &[T], usual: &[T]) -> Vec<T> {
    if asked.is_empty() { usual } else { asked }.to_vec()
}

pub const MATRICES: [&str; 6] =
    ["cauchy", "subspace", "backblaze", "jerasure", "power", "hdfs-raid"];

/// The part of a code string before its colon.
fn family(code: &str) -> &str {
    code.split_once(':').map_or(code, |(family, _)| family)
}

fn parse_size(text: &str) -> Result<usize, &'static str> {
    let text = text.to_lowercase();
    let (digits, unit) = [('k', KIB), ('m', MIB)]
        .into_iter()
        .find_map(|(suffix, unit)| Some((text.strip_suffix(suffix)?, unit)))
        .unwrap_or((&text, 1));
    let size = digits.parse::<usize>().ok().and_then(|count| count.checked_mul(unit));
    size.filter(|size| (1..=256 * MIB).contains(size))
        .ok_or("expected a length from 1 to 256m, such as 100, 4k or 1m")
}
