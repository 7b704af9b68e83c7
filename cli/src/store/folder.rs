//! The open shard files of one object.

use super::survey::{Claim, Sighting, Survey, read_vec};
use super::{Fault, Lost, ShardFile, Stranger, StrangerKind, names};
use crate::disk::access::Access;
use crate::format::{Encoding, Id, Layout, Seal, Stripe};
use crate::text::show_path;
use anyhow::{Context, Result};
use std::collections::BTreeSet;
use std::fs::File;
use std::ops::Range;
use std::path::{Path, PathBuf};

/// A folder, sorted into the files of one object and the rest.
pub struct Folder {
    pub dir: PathBuf,
    pub id: Id,
    pub encoding: Encoding,
    pub layout: Layout,
    /// For each shard, the files that hold it: none if it is missing, several if it is duplicated.
    pub copies: Vec<Vec<ShardFile>>,
    pub strangers: Vec<Stranger>,
}

impl Folder {
    /// Reads headers and sizes; blocks are checked as they are used. `object` starts the wanted id.
    pub fn open(dir: &Path, object: Option<&str>) -> Result<Self> {
        let survey = Survey::of(dir)?;
        let encoding = survey.choose(dir, object)?;
        let layout = (encoding.code.parse().map_err(anyhow::Error::new))
            .and_then(|code| Layout::new(code, &encoding))
            .with_context(|| format!("cannot use the shards in {}", show_path(dir)))?;
        let mut folder = Self {
            dir: dir.into(),
            id: encoding.id(),
            copies: (0..encoding.shards()).map(|_| Vec::new()).collect(),
            strangers: survey.strangers,
            encoding,
            layout,
        };
        survey.sightings.into_iter().for_each(|sighting| folder.admit(sighting));
        folder.strangers.sort_by(|a, b| a.name.cmp(&b.name));
        let shards = folder.encoding.shards();
        for (shard, copies) in folder.copies.iter_mut().enumerate() {
            copies.sort_by_key(|file| file.name != *names::usual(shard, shards));
        }
        Ok(folder)
    }

    pub(super) fn admit(&mut self, sighting: Sighting) {
        match self.identify(&sighting) {
            Ok(file) => self.copies[file.shard()].push(file),
            Err(kind) => self.strangers.push(Stranger { name: sighting.name, kind }),
        }
    }

    /// Works out which shard a file holds, from its headers, its checksums or at last its name.
    fn identify(&self, sighting: &Sighting) -> Result<ShardFile, StrangerKind> {
        let claims = || [sighting.front, sighting.back].into_iter().flatten();
        let ours = claims().find(|claim| claim.id == self.id).map(|claim| claim.shard);
        let theirs = claims().find(|claim| claim.id != self.id);
        if let (None, Some(Claim { id, shard })) = (ours, theirs) {
            return Err(StrangerKind::OtherObject { id, shard });
        }
        let path = self.dir.join(&sighting.name);
        let file = File::open(&path).map_err(StrangerKind::Unreadable)?;
        let len = file.metadata().map_err(StrangerKind::Unreadable)?.len();
        let named = names::shard_of(&sighting.name).filter(|&shard| shard < self.copies.len());
        // Repair replaces the file that a link leads to, so the link's name alone is not enough.
        let really_named = named.filter(|_| {
            path.canonicalize()
                .is_ok_and(|real| real.file_name().and_then(names::shard_of) == named)
        });
        let expected = self.layout.file_len();
        let mut file = ShardFile {
            name: sighting.name.clone(),
            file,
            len,
            seal: Seal { id: self.id, shard: 0 },
            // An archive that starts or ends with a shard is not itself one.
            replaceable: theirs.is_none() && (len <= expected || really_named.is_some()),
            whole_file_faults: Vec::new(),
            damaged_stripes: BTreeSet::new(),
            data_read: 0,
            checksums_read: 0,
            hashes: Vec::new(),
        };
        let is_in_doubt = match ours {
            Some(_) => sighting.front != sighting.back,
            None => named.is_some() || len == expected,
        };
        let probed = is_in_doubt.then(|| file.probe(&self.layout)).flatten();
        let shard = probed.or(ours).or(really_named).ok_or(StrangerKind::Unrelated)?;
        file.seal.shard = shard;

        let claim = Some(Claim { id: self.id, shard });
        let trailer_is_intact = || {
            let header = self.encoding.header(shard);
            len == expected && sighting.back == claim
                || read_vec(&file.file, self.layout.trailer_offset(), header.len()) == Some(header)
        };
        let faults = [
            (len < expected).then_some(Fault::Truncated { len, expected }),
            (len > expected).then_some(Fault::TooLong { len, expected }),
            (len >= self.encoding.header_len() as u64 && sighting.front != claim)
                .then_some(Fault::Header),
            (len >= expected && !trailer_is_intact()).then_some(Fault::Trailer),
        ];
        file.whole_file_faults = faults.into_iter().flatten().collect();
        Ok(file)
    }

    pub fn files(&self) -> impl Iterator<Item = &ShardFile> {
        self.copies.iter().flatten()
    }

    /// The shards that have no file at all.
    pub fn missing(&self) -> Vec<usize> {
        (0..self.copies.len()).filter(|&shard| self.copies[shard].is_empty()).collect()
    }

    /// Whether a shard lacks a sound file, or has a damaged one that should be replaced.
    pub fn needs_repair(&self, shard: usize) -> bool {
        let copies = &self.copies[shard];
        !copies.iter().any(ShardFile::is_sound)
            || copies.iter().any(|file| file.replaceable && !file.is_sound())
    }

    /// Of each shard file, for the rights of files made from them.
    pub fn access(&self) -> Vec<Access> {
        self.files().filter_map(|file| Access::of(&file.file)).collect()
    }

    /// Reads ranges of a block from the first copy in which they are good, if there is one.
    pub(super) fn read(
        &mut self,
        shard: usize,
        stripe: &Stripe,
        ranges: &[Range<usize>],
        block: &mut [u8],
    ) -> bool {
        self.copies[shard].iter_mut().any(|file| file.read(stripe, ranges, block))
    }

    pub(super) fn read_block(&mut self, shard: usize, stripe: &Stripe, block: &mut [u8]) -> bool {
        self.copies[shard].iter_mut().any(|file| file.read_block(stripe, block))
    }

    /// The shards whose block of this stripe is known to be absent or damaged.
    pub(super) fn unusable(&self, stripe: &Stripe) -> Vec<usize> {
        let is_usable = |shard: usize| self.copies[shard].iter().any(|file| file.may_hold(stripe));
        (0..self.copies.len()).filter(|&shard| !is_usable(shard)).collect()
    }

    /// Explains a failure to decode a stripe.
    pub(super) fn explain(&self, stripe: &Stripe, error: gf_codes::Error) -> anyhow::Error {
        match error {
            gf_codes::Error::Unrecoverable { .. } => self.lost(stripe).into(),
            other => other.into(),
        }
    }

    pub(super) fn lost(&self, stripe: &Stripe) -> Lost {
        let (missing, damaged) =
            self.unusable(stripe).into_iter().partition(|&shard| self.copies[shard].is_empty());
        let (shards, needed) = (self.encoding.shards(), self.encoding.needed);
        Lost::TooFew { stripe: stripe.index, missing, damaged, shards, needed }
    }
}
