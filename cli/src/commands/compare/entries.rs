//! Finding each family's codes for a stripe, and planning the repair of every shard of each.

use crate::commands::plan::model_shard_len;
use crate::typed::Goal;
use anyhow::{Context, Result, ensure};
use gf_codes::{Code, RepairRequest};
use indicatif::{ProgressBar, ProgressFinish};

/// The most variants shown of a family that has a parameter to vary.
const MAX_VARIANTS: usize = 4;

pub struct Comparison {
    pub shards: usize,
    pub tolerance: usize,
    /// By overhead, and then by traffic.
    pub entries: Vec<Entry>,
    /// Each family that has no such code, and why.
    pub misfits: Vec<(&'static str, String)>,
}

/// One code, and what repairing one shard of it costs. Amounts are in units of one shard.
pub struct Entry {
    pub label: String,
    pub code: Code,
    pub goal: Goal,
    pub sent: Spread,
    pub read: Spread,
    pub helpers: Spread,
    /// Of all the helpers together.
    pub ranges: Spread,
}

/// Over the choice of lost shard.
#[derive(Clone, Copy)]
pub struct Spread {
    pub mean: f64,
    pub worst: f64,
}

impl Comparison {
    pub fn new(shards: usize, tolerance: usize, goal: Goal) -> Result<Self> {
        let mut comparison = Self { shards, tolerance, entries: Vec::new(), misfits: Vec::new() };
        let families = candidates(shards, tolerance);
        let progress =
            ProgressBar::new(families.len() as u64).with_finish(ProgressFinish::AndClear);
        for (family, texts) in progress.wrap_iter(families.into_iter()) {
            if let Err(error) = texts.and_then(|texts| comparison.add(&texts, goal)) {
                let reason = error.root_cause().to_string();
                comparison
                    .misfits
                    .push((family, reason.trim_start_matches("invalid code: ").into()));
            }
        }
        comparison.add_baseline()?;
        comparison.entries.sort_by(|a, b| {
            a.overhead().total_cmp(&b.overhead()).then(b.traffic().total_cmp(&a.traffic()))
        });
        Ok(comparison)
    }

    /// Adds the first few of a family's codes that exist, or says why the first does not.
    fn add(&mut self, texts: &[String], goal: Goal) -> Result<()> {
        let (mut found, mut refusal) = (Vec::new(), None);
        for text in texts {
            match self.fitting(text).and_then(|code| Entry::measure(text.clone(), code, goal)) {
                // From here on, the variants repair no better than Reed-Solomon.
                Ok(entry) if !found.is_empty() && entry.traffic() > 0.999 => break,
                Ok(entry) => found.push(entry),
                Err(error) => drop(refusal.get_or_insert(error)),
            }
            if found.len() == MAX_VARIANTS {
                break;
            }
        }
        match refusal {
            Some(refusal) if found.is_empty() => return Err(refusal),
            _ => self.entries.extend(found),
        }
        Ok(())
    }

    fn fitting(&self, text: &str) -> Result<Code> {
        let code: Code = text.parse()?;
        ensure!(
            code.shards() == self.shards && code.tolerance() >= self.tolerance,
            "{text} has {} shards and survives the loss of {}",
            code.shards(),
            code.tolerance()
        );
        Ok(code)
    }

    /// Reed-Solomon as other libraries repair it, if its own entry differs from that.
    fn add_baseline(&mut self) -> Result<()> {
        let best = self.entries.first().context("no code fits")?;
        let plain =
            Entry::measure(format!("{} (plain)", best.label), best.code.clone(), Goal::Disk)?;
        if plain.sent.mean != best.sent.mean {
            self.entries.push(plain);
        }
        Ok(())
    }
}

/// The code strings worth trying for each family, Reed-Solomon first.
fn candidates(n: usize, m: usize) -> Vec<(&'static str, Result<Vec<String>>)> {
    let k = n - m;
    let by_shape = |family| (family, Ok(vec![format!("{family}:k={k},m={m}")]));
    let with_tolerance = |family, tolerance: usize, keys: String| {
        let texts = (m == tolerance).then(|| vec![format!("{family}:{keys}")]);
        (family, texts.with_context(|| format!("it is for {tolerance} losses")))
    };
    // An LRC survives one loss more than it has global parities, and needs groups to be local.
    let lrc: Vec<_> = (2..=k.div_ceil(2))
        .map(|groups| format!("lrc:k={},l={groups},g={}", k + 1 - groups, m - 1))
        .collect();
    let lrc = (!lrc.is_empty()).then_some(lrc).context("there is no room for two local groups");
    let layered = (2..=n).map(|r| format!("layered:n={n},k={k},r={r}")).collect();
    let piggyback = [2, 1].map(|ways| format!("piggyback:k={k},m={m},ways={ways}"));
    let less =
        (2..=m.max(2)).rev().map(|alpha| format!("less:k={k},m={m},alpha={alpha}")).collect();
    vec![
        ("rs", Ok(vec![format!("rs:{k}+{m}")])),
        ("piggyback", Ok(piggyback.into())),
        ("less", Ok(less)),
        by_shape("evenodd"),
        with_tolerance("star", 3, format!("k={k}")),
        with_tolerance("rdp", 2, format!("k={k}")),
        with_tolerance("xcode", 2, format!("p={n}")),
        by_shape("miser"),
        by_shape("compound"),
        by_shape("clay"),
        by_shape("pm-msr"),
        by_shape("pm-mbr"),
        by_shape("rbt"),
        ("layered", Ok(layered)),
        ("lrc", lrc),
    ]
}

impl Entry {
    fn measure(label: String, code: Code, goal: Goal) -> Result<Self> {
        let shard_len = model_shard_len(&code);
        let mut samples = Vec::new();
        for shard in 0..code.shards() {
            let plan = code.plan_repair(&RepairRequest::new(&[shard]).minimize(goal.into()))?;
            let mut ranges = 0;
            for helper in plan.helpers() {
                ranges += helper.ranges(shard_len)?.count();
            }
            samples.push([
                plan.cost().sent,
                plan.cost().read,
                plan.helpers().len() as f64,
                ranges as f64,
            ]);
        }
        let [sent, read, helpers, ranges] = std::array::from_fn(|figure| {
            let values = || samples.iter().map(|sample| sample[figure]);
            Spread {
                mean: values().sum::<f64>() / samples.len() as f64,
                worst: values().fold(0.0, f64::max),
            }
        });
        Ok(Self { label, code, goal, sent, read, helpers, ranges })
    }

    /// As a share of the object.
    pub fn shard_size(&self) -> f64 {
        self.code.sub_chunks() as f64 / self.code.data_sub_chunks() as f64
    }

    /// Stored bytes for each byte of the object.
    pub fn overhead(&self) -> f64 {
        (self.code.shards() * self.code.sub_chunks()) as f64 / self.code.data_sub_chunks() as f64
    }

    /// The mean traffic, as a share of the object.
    pub fn traffic(&self) -> f64 {
        self.sent.mean * self.shard_size()
    }
}
