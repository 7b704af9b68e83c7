//! A vector code as the caller writes it down.

/// Rows of coefficients, each a byte of GF(2^8) modulo 0x11d.
pub(super) type Rows = Vec<Vec<u8>>;

fn collect_rows(rows: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Rows {
    rows.into_iter().map(|row| row.as_ref().to_vec()).collect()
}

/// A vector code being defined. Nothing is checked until [`build`](Self::build).
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Definition {
    pub(super) shards: Vec<Rows>,
    pub(super) repairs: Vec<Repair>,
    pub(super) systematic: bool,
}

/// One way to rebuild one shard: who helps, and what each sends. How the newcomer combines the
/// messages is worked out from these.
#[derive(Clone, Debug)]
#[must_use]
pub struct Repair {
    pub(super) lost: usize,
    pub(super) helpers: Vec<(usize, Rows)>,
}

impl Definition {
    /// One with no shards yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds the next shard. It has a row for each of its sub-chunks, and a row has a coefficient
    /// for each sub-chunk of the object.
    pub fn shard(mut self, rows: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Self {
        self.shards.push(collect_rows(rows));
        self
    }

    /// Adds a repair. A shard may have several or none: the planner takes the cheapest whose
    /// helpers can all help, unless plain decoding is cheaper.
    pub fn repair(mut self, repair: Repair) -> Self {
        self.repairs.push(repair);
        self
    }

    /// Takes the first independent sub-chunks of the stripe as the object's, whatever their rows.
    /// The set of valid stripes stays the same, and so do the repairs.
    pub fn systematic(mut self) -> Self {
        self.systematic = true;
        self
    }
}

impl Repair {
    /// A repair of this shard, with no helpers yet.
    pub fn new(lost: usize) -> Self {
        Self { lost, helpers: Vec::new() }
    }

    /// Adds a helper. It sends one sub-chunk for each row, and a row has a coefficient for each of
    /// its own sub-chunks. It reads only those with a coefficient that is not zero.
    pub fn helper(
        mut self,
        shard: usize,
        rows: impl IntoIterator<Item = impl AsRef<[u8]>>,
    ) -> Self {
        self.helpers.push((shard, collect_rows(rows)));
        self
    }
}
