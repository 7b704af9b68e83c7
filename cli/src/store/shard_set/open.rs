//! Sorting the listed files into an object's shards and the rest.

use super::ShardSet;
use crate::disk::folders::{entry, parent};
use crate::disk::lanes::{Disk, Lanes};
use crate::format::{Layout, Seal};
use crate::store::block::{probe, read_vec};
use crate::store::buffer::Pool;
use crate::store::names;
use crate::store::places::Places;
use crate::store::shard_file::{Fault, ShardFile};
use crate::store::stranger::{Stranger, StrangerKind};
use crate::store::survey::{Claim, Sighting, Survey};
use anyhow::{Context, Result};
use std::collections::BTreeSet;
use std::ffi::OsStr;
use std::fs::File;
use std::path::{Path, PathBuf};

impl ShardSet {
    /// Reads headers and sizes; blocks are checked as they are used. `object` starts the wanted id.
    pub fn open(places: Places, object: Option<&str>) -> Result<Self> {
        let survey = Survey::of(&places);
        let encoding = survey.choose(&places, object)?;
        let layout = (encoding.code.parse().map_err(anyhow::Error::new))
            .and_then(|code| Layout::new(code, &encoding))
            .with_context(|| format!("cannot use the shards in {}", places.show()))?;
        let id = encoding.id();
        let ours = survey.sightings.iter().filter(|it| it.claims().any(|claim| claim.id == id));
        let mut set = Self {
            lanes: Lanes::new(ours.map(|sighting| Disk::of(&sighting.path))),
            pool: Pool::new(layout.stripe(0).block_len),
            copies: (0..encoding.shards()).map(|_| Vec::new()).collect(),
            strangers: survey.strangers,
            places,
            id,
            encoding,
            layout,
        };
        survey.sightings.into_iter().for_each(|sighting| set.admit(sighting));
        set.strangers.sort_by(|a, b| a.name.cmp(&b.name));
        let shards = set.encoding.shards();
        for (shard, copies) in set.copies.iter_mut().enumerate() {
            let usual = names::usual(shard, shards);
            copies.sort_by_key(|file| {
                (file.path.file_name() != Some(OsStr::new(&usual)), file.path.clone())
            });
        }
        Ok(set)
    }

    pub(in crate::store) fn admit(&mut self, sighting: Sighting) {
        match self.identify(&sighting) {
            Ok(file) => self.copies[file.shard()].push(file),
            Err(kind) => self.strangers.push(Stranger::new(&self.places, sighting.path, kind)),
        }
    }

    /// Takes in the missing shards that lie beside listed files under their usual names, so that a
    /// repair does not write them a second time.
    pub fn admit_neighbours(&mut self) {
        let (missing, shards) = (self.missing(), self.copies.len());
        let dirs: BTreeSet<_> = self.places.files.iter().map(|file| parent(file)).collect();
        let beside = |dir: &Path| {
            Vec::from_iter(missing.iter().map(|&it| dir.join(names::usual(it, shards))))
        };
        let is_known = |path: &PathBuf| {
            let strangers = self.strangers.iter().map(|it| &it.path);
            self.files()
                .map(|it| &it.path)
                .chain(strangers)
                .any(|known| entry(known) == entry(path))
        };
        let files =
            dirs.into_iter().flat_map(beside).filter(|path| path.is_file() && !is_known(path));
        let survey = Survey::of(&Places { folders: Vec::new(), files: files.collect() });
        self.strangers.extend(survey.strangers);
        survey.sightings.into_iter().for_each(|sighting| self.admit(sighting));
    }

    /// Whether a file's checksums or its name show it to be one of the shards.
    pub fn recognises(&mut self, path: &Path) -> bool {
        path.is_file()
            && self.identify(&Sighting { path: path.into(), front: None, back: None }).is_ok()
    }

    /// Works out which shard a file holds, from its headers, its checksums or at last its name.
    fn identify(&mut self, sighting: &Sighting) -> Result<ShardFile, StrangerKind> {
        let ours = sighting.claims().find(|claim| claim.id == self.id).map(|claim| claim.shard);
        let theirs = sighting.claims().find(|claim| claim.id != self.id);
        if let (None, Some(Claim { id, shard })) = (ours, theirs) {
            return Err(StrangerKind::OtherObject { id, shard });
        }
        let path = &sighting.path;
        let file = File::open(path).map_err(StrangerKind::Unreadable)?;
        let len = file.metadata().map_err(StrangerKind::Unreadable)?.len();
        let named = self.named(path);
        // Repair replaces the file that a link leads to, so the link's name alone is not enough.
        let really_named =
            named.filter(|_| path.canonicalize().is_ok_and(|real| self.named(&real) == named));
        let expected = self.layout.file_len();
        let is_in_doubt = match ours {
            Some(_) => sighting.front != sighting.back,
            None => named.is_some() || len == expected,
        };
        let probed = is_in_doubt.then(|| probe(&file, len, self.id, &self.layout)).flatten();
        let shard = probed.or(ours).or(really_named).ok_or(StrangerKind::Unrelated)?;

        let claim = Some(Claim { id: self.id, shard });
        let header = self.encoding.header(shard);
        let trailer_is_intact = len == expected && sighting.back == claim
            || len >= expected
                && read_vec(&file, self.layout.trailer_offset(), header.len())
                    .map_err(StrangerKind::Unreadable)?
                    .is_some_and(|trailer| trailer == header);
        let faults = [
            (len < expected).then_some(Fault::Truncated { len, expected }),
            (len > expected).then_some(Fault::TooLong { len, expected }),
            (len >= header.len() as u64 && sighting.front != claim).then_some(Fault::Header),
            (len >= expected && !trailer_is_intact).then_some(Fault::Trailer),
        ];
        let (seal, lane) = (Seal { id: self.id, shard }, self.lanes.get(Disk::of(path)));
        let mut file =
            ShardFile::new(path, self.places.name(path), file, len, seal, lane, &self.pool);
        // An archive that starts or ends with a shard is not itself one.
        file.replaceable = theirs.is_none() && (len <= expected || really_named.is_some());
        file.whole_file_faults = faults.into_iter().flatten().collect();
        Ok(file)
    }
}
