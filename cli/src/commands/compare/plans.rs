//! What repairing one shard of a code costs, over the choice of that shard.

use crate::commands::plan::model_shard_len;
use crate::typed::Goal;
use anyhow::Result;
use gf_codes::{Code, RepairRequest};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::ops::Range;

/// In wider stripes one plan can take a twentieth of a second.
pub const MAX_QUICK_SHARDS: usize = 64;
/// Of the first k shards, and of the rest, which often cost more.
pub const SAMPLES: usize = 16;

#[derive(Clone, Copy)]
pub struct Method {
    pub goal: Goal,
    /// Whether a sample of the shards stands for them all.
    pub is_estimate: bool,
}

#[derive(Clone, Copy, Default)]
pub struct Spread {
    pub mean: f64,
    pub worst: f64,
}

/// The shards sent, the shards read, the helpers, and the ranges of all the helpers together.
pub fn measure(label: &str, code: &Code, method: Method) -> Result<[Spread; 4]> {
    let most = if method.is_estimate { SAMPLES } else { usize::MAX };
    let parts = [0..code.min_shards(), code.min_shards()..code.shards()];
    let picks: Vec<_> = parts.into_iter().flat_map(|part| spread_over(part, most)).collect();
    let progress = ProgressBar::new(picks.len() as u64)
        .with_style(ProgressStyle::with_template("planning {msg} {wide_bar} {pos}/{len}")?)
        .with_message(label.to_owned())
        .with_finish(ProgressFinish::AndClear);
    let mut totals = [Spread::default(); 4];
    for (shard, weight) in progress.wrap_iter(picks.into_iter()) {
        for (total, figure) in totals.iter_mut().zip(figures(code, shard, method.goal)?) {
            *total = Spread { mean: total.mean + weight * figure, worst: total.worst.max(figure) };
        }
    }
    Ok(totals.map(|total| Spread { mean: total.mean / code.shards() as f64, ..total }))
}

/// At most `most` evenly spaced shards, each with the number that it stands for.
fn spread_over(shards: Range<usize>, most: usize) -> impl Iterator<Item = (usize, f64)> {
    let (len, count) = (shards.len(), shards.len().min(most));
    let weight = len as f64 / count as f64;
    (0..count).map(move |pick| (shards.start + (2 * pick + 1) * len / (2 * count), weight))
}

fn figures(code: &Code, shard: usize, goal: Goal) -> Result<[f64; 4]> {
    let plan = code.plan_repair(&RepairRequest::new(&[shard]).minimize(goal.into()))?;
    let mut ranges = 0;
    for helper in plan.helpers() {
        ranges += helper.ranges(model_shard_len(code))?.count();
    }
    Ok([plan.cost().sent, plan.cost().read, plan.helpers().len() as f64, ranges as f64])
}
