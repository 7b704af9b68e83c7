//! Finding each family's codes for a stripe, and what repairing a shard of each costs.

use super::plans::{self, Method, Spread};
use crate::typed::Goal;
use anyhow::{Context, Result, ensure};
use gf_codes::Code;

/// The most variants shown of a family that has a parameter to vary.
const MAX_VARIANTS: usize = 4;

pub struct Comparison {
    pub shards: usize,
    pub tolerance: usize,
    pub method: Method,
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

impl Comparison {
    pub fn new(shards: usize, tolerance: usize, method: Method) -> Result<Self> {
        let mut comparison =
            Self { shards, tolerance, method, entries: Vec::new(), misfits: Vec::new() };
        for (family, texts) in candidates(shards, tolerance) {
            if let Err(error) = texts.and_then(|texts| comparison.add(&texts)) {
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
    fn add(&mut self, texts: &[String]) -> Result<()> {
        let (mut found, mut refusal) = (Vec::new(), None);
        for text in texts {
            match self
                .fitting(text)
                .and_then(|code| Entry::measure(text.clone(), code, self.method))
            {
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
        let method = Method { goal: Goal::Disk, ..self.method };
        let plain = Entry::measure(format!("{} (plain)", best.label), best.code.clone(), method)?;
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
    // The default, and the few sub-chunks that are the point of the family.
    let less = [m].into_iter().chain((2..m.min(5)).rev());
    let less = less.map(|alpha| format!("less:k={k},m={m},alpha={alpha}")).collect();
    // The few larger ones that exist take seconds to plan.
    let extension = ((k - 1) * (m - 1) <= 6).then(|| vec![format!("extension:k={k},m={m}")]);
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
        ("extension", extension.context("it needs too many sub-chunks, and clay sends less")),
        by_shape("pm-msr"),
        by_shape("pm-mbr"),
        by_shape("rbt"),
        ("layered", Ok(layered)),
        ("lrc", lrc),
    ]
}

impl Entry {
    fn measure(label: String, code: Code, method: Method) -> Result<Self> {
        let [sent, read, helpers, ranges] = plans::measure(&label, &code, method)?;
        Ok(Self { label, code, goal: method.goal, sent, read, helpers, ranges })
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
