//! What describes a backend: a vector type, a table format and the sizes of its steps.

use crate::kernel::dyadic::{Costs, Counts, DENSE, Kind, ONES, QUAD, UNIT_QUAD};
use crate::kernel::routine::{Kernel, Routine};
use crate::maths::byte_map::ByteMap;

/// The most words in the table of one byte map.
pub(crate) const MAX_TABLE_WORDS: usize = 8;

/// Everything that differs between backends.
pub(crate) struct Isa {
    pub name: &'static str,
    pub supported: fn() -> bool,
    pub costs: Costs,
    /// A quicker loop for just so many rows and blocks, if there is one.
    pub fixed: fn(Kind, usize, Counts) -> Option<Kernel>,
    pub compiled: Compiled,
}

impl Isa {
    #[inline]
    pub fn routine(&self, kind: Kind, counts: Counts, sources: usize, rows: usize) -> Routine {
        // The two take the same tables.
        let has = |kind| (self.compiled.kernel)(kind, rows).is_some();
        let kind = if kind == Kind::Single && !has(kind) { Kind::Sums(DENSE as u8) } else { kind };
        let general = (self.compiled.kernel)(kind, rows).expect("the loop exists");
        let kernel = (self.fixed)(kind, rows, counts).unwrap_or(general);
        Routine { kernel, general, kind, counts, sources: sources as u16, targets: rows as u8 }
    }
}

/// A backend's code. Its functions need a CPU that supports it.
pub(crate) struct Compiled {
    /// The loop of a kind, for a number of rows, if there is one.
    pub kernel: fn(Kind, usize) -> Option<Kernel>,
    /// Writes `table_words` for each map.
    pub expand: unsafe fn(&[ByteMap], &mut [u64]),
    pub table_words: usize,
    /// The most rows in a dense pass.
    pub tallest: usize,
    /// Whether it can store past the caches.
    pub streams: bool,
    /// Whether it can do that to targets that are not aligned.
    pub realigns: bool,
}

/// `$entry` for the case of the general loop with this kind and number of rows, if `$has` it. The list
/// has the vectors in a step for one row, for two, and so on.
macro_rules! choose_sums {
    ($kind:expr, $rows:expr, $has:ident, $entry:ident, $vector:ty, [$w1:literal, $w2:literal, $w3:literal, $w4:literal $(, $tall:literal)?]) => {
        choose_sums!($kind, $rows, $has, $entry, $vector:
            DENSE 1 $w1, DENSE 2 $w2, DENSE 3 $w3, DENSE 4 $w4, $(DENSE 5 $tall, DENSE 6 $tall,)?
            ONES 1 $w1, ONES 2 $w2, ONES 3 $w3, ONES 4 $w4,
            UNIT_COLUMN 4 $w4,
            PAIR 2 $w2, PAIR 3 $w3, PAIR 4 $w4,
            QUAD 3 $w3, QUAD 4 $w4, UNIT_QUAD 3 $w3, UNIT_QUAD 4 $w4,
        )
    };
    ($kind:expr, $rows:expr, $has:ident, $entry:ident, $vector:ty: $($lead:ident $height:literal $wide:literal,)*) => {{
        use crate::kernel::dyadic::{DENSE, ONES, PAIR, QUAD, UNIT_COLUMN, UNIT_QUAD};
        use crate::kernel::{dyadic::Kind, routine::Kernel, sums::Sums};
        let lead = if let Kind::Sums(lead) = $kind { usize::from(lead) } else { usize::MAX };
        match (lead, $rows) {
            $(($lead, $height) if const { $has(Kind::Sums($lead as u8), $height) } => {
                Some($entry::<Sums<$vector, $height, $lead>, $wide> as Kernel)
            })*
            _ => None,
        }
    }};
}

// Every loop is linked into every program, so a backend has only those that repay their size. Each
// of these sets has the loops that any matrix can fall back on.

/// All, for the backends that most servers without GFNI use.
#[allow(dead_code, reason = "which sets are used differs between targets")]
pub(crate) const fn every_loop(_: Kind, _: usize) -> bool {
    true
}

/// For backends on which a product costs little more than an XOR.
#[allow(dead_code, reason = "which sets are used differs between targets")]
pub(crate) const fn loops_for_gfni(kind: Kind, rows: usize) -> bool {
    essential_loops(kind, rows) || matches!((kind, rows), (Kind::Single, ..=4))
}

/// For backends that hardly any CPU falls back on.
pub(crate) const fn essential_loops(kind: Kind, rows: usize) -> bool {
    match kind {
        Kind::Sums(lead) => {
            matches!((lead as usize, rows), (DENSE, _) | (ONES, 1) | (QUAD | UNIT_QUAD, 4))
        }
        _ => false,
    }
}

/// Compiles the generic loops with a backend's features. `wide` lists the vectors in a step for one
/// to four rows, and for more if the backend has the registers: as many as keep the sums in them.
macro_rules! compile {
    ($(#[$features:meta])? $entry:ident: $vector:ty, table: $table:expr, loops: $has:ident,
     wide: [$w1:literal, $w2:literal, $w3:literal, $w4:literal $(, $tall:literal)?], narrow: $narrow:literal) => {{
        use crate::kernel::routine::{Kernel, Operands, Routine};
        use crate::kernel::walk::{Loop, walk};
        use crate::kernel::{doubling::Doubling, folding::Folding, single::Single};
        use crate::kernel::{dyadic::Kind, vector::Vector, zeros::zeros};
        type V = $vector;

        /// # Safety
        /// That of `Kernel`.
        $(#[$features])?
        unsafe fn $entry<L: Loop, const WIDE: usize>(routine: &Routine, operands: &Operands) -> bool {
            // SAFETY: the caller's contract, which includes the CPU check.
            unsafe { walk::<L, WIDE, $narrow>(routine, operands) }
        }

        /// # Safety
        /// The CPU has the features.
        $(#[$features])?
        unsafe fn expand(maps: &[crate::maths::byte_map::ByteMap], tables: &mut [u64]) {
            for (table, &map) in tables.as_chunks_mut::<{ V::TABLE_WORDS }>().0.iter_mut().zip(maps) {
                *table = $table(map);
            }
        }

        super::description::Compiled {
            kernel: |kind, rows| match (kind, rows) {
                (Kind::Zeros, 1) => Some(zeros as Kernel),
                (Kind::Doubling, 2) if const { $has(Kind::Doubling, 2) } => Some($entry::<Doubling<V>, $w2> as Kernel),
                (Kind::Single, 1) if const { $has(Kind::Single, 1) } => Some($entry::<Single<V, 1>, $w2> as Kernel),
                (Kind::Single, 2) if const { $has(Kind::Single, 2) } => Some($entry::<Single<V, 2>, $w3> as Kernel),
                (Kind::Single, 3) if const { $has(Kind::Single, 3) } => Some($entry::<Single<V, 3>, $w3> as Kernel),
                (Kind::Single, 4) if const { $has(Kind::Single, 4) } => Some($entry::<Single<V, 4>, $w4> as Kernel),
                (Kind::Folding, 1) => Some($entry::<Folding<V, 1>, $w2> as Kernel),
                (Kind::Folding, 2) => Some($entry::<Folding<V, 2>, $w3> as Kernel),
                (Kind::Folding, 3) => Some($entry::<Folding<V, 3>, $w3> as Kernel),
                (Kind::Folding, 4) => Some($entry::<Folding<V, 4>, $w4> as Kernel),
                _ => choose_sums!(kind, rows, $has, $entry, V, [$w1, $w2, $w3, $w4 $(, $tall)?]),
            },
            expand,
            table_words: V::TABLE_WORDS,
            tallest: match [$w4 $(, $tall)?].len() {
                1 => crate::kernel::dyadic::MAX_ROWS,
                _ => crate::kernel::dyadic::MAX_TALL_ROWS,
            },
            streams: V::STREAMS,
            realigns: V::REALIGNS,
        }
    }};
}

/// Implements `Vector` methods whose bodies only call intrinsics.
macro_rules! methods {
    ($(fn $name:ident $parameters:tt $(-> $result:ty)? $body:block)*) => {$(
        #[inline(always)]
        #[allow(unused_unsafe, reason = "which intrinsics are safe differs between targets")]
        unsafe fn $name $parameters $(-> $result)? {
            // SAFETY: `Vector`'s contract: the CPU has the features and the pointers are valid.
            unsafe { $body }
        }
    )*};
}

/// The images of the sixteen low nibbles, then of the sixteen high ones, for byte shuffles.
#[allow(dead_code, reason = "unused on architectures with only the scalar backend")]
#[inline(always)]
pub(super) fn nibble_tables(map: ByteMap) -> [u64; 4] {
    let images = map.images().map(u64::from);
    // Each constant has a one in the bytes whose index has that bit set.
    let first_eight = |bits: &[u64]| {
        (bits[0] * 0x0100_0100_0100_0100)
            ^ (bits[1] * 0x0101_0000_0101_0000)
            ^ (bits[2] * 0x0101_0101_0000_0000)
    };
    let (low, high, all) = (first_eight(&images[..3]), first_eight(&images[4..]), u64::MAX / 255);
    [low, low ^ (images[3] * all), high, high ^ (images[7] * all)]
}
