//! The open shard files of one object.

use super::block::{probe, read_vec};
use super::buffer::{Buffer, Pool};
use super::correct::{Draft, correct};
use super::lost::Lost;
use super::names;
use super::places::{self, Places, Spread};
use super::shard_file::{Fault, ShardFile};
use super::stranger::{Stranger, StrangerKind};
use super::survey::{Claim, Sighting, Survey};
use crate::disk::access::Access;
use crate::disk::folders::{entry, parent};
use crate::disk::lanes::{Disk, Lanes};
use crate::format::{Encoding, Id, Layout, Seal, Stripe};
use crate::text::show_path;
use anyhow::{Context, Result, anyhow, bail};
use std::collections::BTreeSet;
use std::ffi::OsStr;
use std::fs::File;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// The listed places, sorted into the files of one object and the rest.
pub struct ShardSet {
    pub places: Places,
    pub id: Id,
    pub encoding: Encoding,
    pub layout: Layout,
    /// For each shard, the files that hold it: none if it is missing, several if it is duplicated.
    pub copies: Vec<Vec<ShardFile>>,
    pub strangers: Vec<Stranger>,
    lanes: Lanes,
    pool: Pool,
}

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

    pub(super) fn admit(&mut self, sighting: Sighting) {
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

    /// The shard that a file's name stands for.
    pub(super) fn named(&self, path: &Path) -> Option<usize> {
        names::shard_of(path).filter(|&shard| shard < self.copies.len())
    }

    pub fn files(&self) -> impl Iterator<Item = &ShardFile> + Clone {
        self.copies.iter().flatten()
    }

    pub fn shards(&self) -> Range<usize> {
        0..self.copies.len()
    }

    /// The shards that have no file at all.
    pub fn missing(&self) -> Vec<usize> {
        let is_missing =
            |&shard: &usize| self.copies[shard].is_empty() && self.obstacle(shard).is_none();
        self.shards().filter(is_missing).collect()
    }

    /// The shards that have files, and need repair.
    pub fn damaged(&self) -> Vec<usize> {
        self.shards()
            .filter(|&shard| !self.copies[shard].is_empty() && self.needs_repair(shard))
            .collect()
    }

    /// Whether a shard lacks a sound file, or has a damaged one that should be replaced.
    pub fn needs_repair(&self, shard: usize) -> bool {
        let copies = &self.copies[shard];
        !copies.iter().any(ShardFile::is_sound) && self.obstacle(shard).is_none()
            || copies.iter().any(|file| file.replaceable && !file.is_sound())
    }

    /// What leaves it open whether a shard has a sound file: an error that says nothing of the data.
    fn obstacle(&self, shard: usize) -> Option<String> {
        let copies = &self.copies[shard];
        if copies.iter().any(|file| file.is_sound() && file.obstacle.is_none()) {
            return None;
        }
        let may_hold_it = |stranger: &&Stranger| match self.named(&stranger.path) {
            Some(named) => named == shard,
            None => {
                let is_other_len =
                    |it: std::fs::Metadata| it.is_file() && it.len() != self.layout.file_len();
                !stranger.path.metadata().is_ok_and(is_other_len)
            }
        };
        let own = copies.iter().find_map(|file| {
            Some(format!("{}: cannot be read: {}", show_path(&file.name), file.obstacle.as_ref()?))
        });
        let mut obstacles = self.strangers.iter().filter(|stranger| stranger.kind.is_obstacle());
        own.or_else(|| obstacles.find(may_hold_it).map(ToString::to_string))
    }

    /// Refuses if it is open whether some shard has a sound file.
    pub fn check_no_obstacle(&self) -> Result<()> {
        match self.shards().find_map(|shard| Some((shard, self.obstacle(shard)?))) {
            Some((shard, obstacle)) => {
                Err(anyhow!("cannot tell whether shard {shard} is sound; {obstacle}"))
            }
            None => Ok(()),
        }
    }

    /// Refuses if what was not read might make up for a loss.
    pub fn check_loss_is_certain(&self) -> Result<()> {
        let needed = self.encoding.needed;
        if self.copies.len() - self.missing().len() >= needed {
            return self.check_no_obstacle();
        }
        if let ([], [file]) = (&self.places.folders[..], &self.places.files[..]) {
            let file = show_path(file);
            bail!(
                "{file} is just one shard; name the folder that holds them, or {needed} of the files"
            );
        }
        Ok(())
    }

    /// The loss as an error, if it is certain; or else why it is not.
    pub(super) fn judge(&self, loss: Lost) -> anyhow::Error {
        self.check_loss_is_certain().err().unwrap_or_else(|| loss.into())
    }

    pub(super) fn lost(&self, stripe: &Stripe) -> Lost {
        let (missing, damaged) =
            self.unusable(stripe).into_iter().partition(|&shard| self.copies[shard].is_empty());
        let (shards, needed) = (self.encoding.shards(), self.encoding.needed);
        Lost::TooFew { stripe: stripe.index, missing, damaged, shards, needed }
    }

    /// Of each shard file, sound ones first, for the rights of files made from them.
    pub fn access(&self) -> Vec<Access> {
        let (sound, damaged): (Vec<_>, Vec<_>) = self.files().partition(|file| file.is_sound());
        sound.into_iter().chain(damaged).filter_map(ShardFile::access).collect()
    }

    /// How the shards lie, if all are sound. A duplicate is not counted.
    pub fn spread(&self) -> Spread {
        let sound =
            self.copies.iter().filter_map(|copies| copies.iter().find(|file| file.is_sound()));
        places::spread(sound.map(|file| parent(&file.path)), self.layout.code().tolerance())
    }

    /// How many stripes some file may have a byte of. A header may claim any length, so this is
    /// what bounds the work.
    pub(super) fn stripes_begun(&self) -> u64 {
        let whole = self.files().map(|file| self.layout.stripes_within(file.len)).max();
        self.layout.stripes().min(whole.unwrap_or(0) + 1)
    }

    /// The shards whose block of this stripe is known to be absent or damaged.
    pub(super) fn unusable(&self, stripe: &Stripe) -> Vec<usize> {
        let is_usable = |shard: usize| self.copies[shard].iter().any(|file| file.may_hold(stripe));
        self.shards().filter(|&shard| !is_usable(shard)).collect()
    }

    /// Of buffers for blocks.
    pub(super) fn pool(&self) -> &Pool {
        &self.pool
    }

    /// How many stripes to ask for beyond the one in hand.
    pub(super) fn depth(&self) -> u64 {
        self.lanes.depth(self.layout.stripe(0).block_len * self.copies.len()) as u64
    }

    /// For each shard that may have a good block: 0, or more the slower its disk has been of late.
    pub(super) fn slowness(&self, stripe: &Stripe) -> Vec<Option<u32>> {
        let slow = self.lanes.slow_lag();
        let of = |file: &ShardFile| match file.lag().filter(|&lag| lag > slow) {
            Some(lag) => lag.as_millis().ilog2(),
            None => 0,
        };
        self.copies
            .iter()
            .map(|copies| copies.iter().find(|file| file.may_hold(stripe)).map(of))
            .collect()
    }

    /// The copy of a shard to try next.
    pub(super) fn source(&mut self, shard: usize, stripe: &Stripe) -> Option<&mut ShardFile> {
        self.copies[shard].iter_mut().find(|file| file.may_hold(stripe))
    }

    /// Has the disk start on what will be read.
    pub(super) fn announce(&mut self, shard: usize, stripe: &Stripe, ranges: &[Range<usize>]) {
        if let Some(file) = self.source(shard, stripe) {
            file.announce(stripe, ranges);
        }
    }

    /// Starts a [`read`](Self::read).
    pub(super) fn request(&mut self, shard: usize, stripe: &Stripe, ranges: &[Range<usize>]) {
        if let Some(file) = self.source(shard, stripe) {
            file.request(stripe, ranges);
        }
    }

    /// Whether the requests for a block have been answered, or are within `patience`.
    pub(super) fn has_arrived(
        &mut self,
        shard: usize,
        stripe: &Stripe,
        patience: Duration,
    ) -> bool {
        self.source(shard, stripe).is_none_or(|file| file.has_arrived(stripe, patience))
    }

    /// Ranges of a block, end to end, from the first copy in which they are good.
    pub(super) fn read(
        &mut self,
        shard: usize,
        stripe: &Stripe,
        ranges: &[Range<usize>],
    ) -> Option<Buffer> {
        self.copies[shard]
            .iter_mut()
            .find_map(|file| file.read(stripe, ranges))
            .map(|block| block.bytes)
    }

    /// As [`read`](Self::read), for rising ranges that may start and end anywhere.
    pub(super) fn read_any(
        &mut self,
        shard: usize,
        stripe: &Stripe,
        ranges: &[Range<usize>],
    ) -> Option<Buffer> {
        let covering = stripe.cover(ranges.iter().cloned());
        let read = self.read(shard, stripe, &covering)?;
        if covering == ranges {
            return Some(read);
        }
        let mut cut = self.pool.take(ranges.iter().map(Range::len).sum());
        let mut filled = 0;
        for range in ranges {
            let before = covering.iter().map(|it| it.end.min(range.start).saturating_sub(it.start));
            cut[filled..][..range.len()].copy_from_slice(&read[before.sum()..][..range.len()]);
            filled += range.len();
        }
        Some(cut)
    }

    /// Drops the requests for earlier stripes.
    pub(super) fn forget_before(&mut self, stripe: &Stripe) {
        self.copies.iter_mut().flatten().for_each(|file| file.forget_before(stripe.index));
    }

    pub(super) fn read_ahead_all(&mut self, wanted: bool) {
        self.copies.iter_mut().flatten().for_each(|file| file.set_read_ahead(wanted));
    }

    /// Reads all that is left of a stripe, and corrects what it can.
    pub(super) fn correct(&mut self, stripe: &Stripe) -> Result<Draft> {
        let remains = self
            .copies
            .iter_mut()
            .map(|copies| copies.iter_mut().filter_map(|file| file.read_remains(stripe)).collect());
        correct(self.layout.code(), stripe, remains.collect())
    }
}
