//! ISA-L's tables: for each coefficient, its products with the 16 low nibbles and the 16 high ones.
//!
//! With GFNI, ISA-L 2.32 fills the same 32 bytes with a bit matrix instead. Those are read too.

use crate::positive;
use gf_kernels::{ByteMap, Gf256};
use std::ffi::c_int;
use std::io::Write;

pub(crate) const TABLE_LEN: usize = 32;
pub(crate) type Table = [u8; TABLE_LEN];

static TABLES: [Table; 256] = {
    let mut tables = [[0; TABLE_LEN]; 256];
    let mut entry = 0;
    while entry < 256 * 16 {
        let (factor, nibble) = (entry / 16, entry % 16);
        let constant = Gf256::new(factor as u8);
        tables[factor][nibble] = constant.times(Gf256::new(nibble as u8)).get();
        tables[factor][16 + nibble] = constant.times(Gf256::new((nibble as u8) << 4)).get();
        entry += 1;
    }
    tables
};

pub(crate) fn table_of(constant: u8) -> Table {
    TABLES[usize::from(constant)]
}

/// The operand of GFNI's affine instruction, four times over. Its row for the top bit comes first.
#[cfg(any(target_arch = "x86_64", test))]
pub(crate) fn gfni_table_of(constant: u8) -> Table {
    let mut rows = transpose(images_of(&table_of(constant)));
    rows.reverse();
    std::array::from_fn(|index| rows[index % 8])
}

/// The map that a table stands for. Ends the process if there is none, since whatever was computed
/// would be stored as parity.
#[inline]
pub(crate) fn map_of(table: &Table) -> ByteMap {
    if *table == table_of(table[1]) {
        return ByteMap::from_images(images_of(table));
    }
    unusual_map_of(table).unwrap_or_else(|| {
        let why = "a table is in no known format: is it unset, or from another copy of ISA-L?";
        let _ = writeln!(std::io::stderr(), "libgfec_isal: {why}");
        std::process::abort()
    })
}

/// Reads nibble tables that a caller made for another polynomial, and GFNI tables. The two cannot
/// be confused: the first byte is zero in one, and a row of an invertible matrix in the other.
fn unusual_map_of(table: &Table) -> Option<ByteMap> {
    let map = ByteMap::from_images(images_of(table));
    let nibbles = (0..16).chain((0..16).map(|nibble| nibble << 4));
    if nibbles.map(|nibble| map.apply(nibble)).eq(*table) {
        return Some(map);
    }
    let (copies, _) = table.as_chunks::<8>();
    let mut rows = copies[0];
    rows.reverse();
    copies.iter().all(|copy| *copy == copies[0]).then(|| ByteMap::from_images(transpose(rows)))
}

/// What a nibble table makes of each bit.
#[inline]
fn images_of(table: &Table) -> [u8; 8] {
    [1, 2, 4, 8, 17, 18, 20, 24].map(|index| table[index])
}

fn transpose(bits: [u8; 8]) -> [u8; 8] {
    std::array::from_fn(|i| (0..8).fold(0, |byte, j| byte | (bits[j] >> i & 1) << j))
}

/// A matrix of tables with at least one row, perhaps some columns of a wider one.
#[derive(Clone, Copy)]
pub(crate) struct Tables<'a> {
    pub all: &'a [Table],
    pub rows: usize,
    pub columns: usize,
    /// Tables from the start of one row to the start of the next.
    pub stride: usize,
}

impl<'a> Tables<'a> {
    /// # Safety
    /// Every table from `first` to the end of the last row is readable.
    #[inline]
    pub unsafe fn new(first: *const Table, rows: usize, columns: usize, stride: usize) -> Self {
        let all = match (rows - 1) * stride + columns {
            0 => &[],
            // SAFETY: the caller's contract.
            count => unsafe { std::slice::from_raw_parts(first, count) },
        };
        Self { all, rows, columns, stride }
    }

    #[inline]
    pub fn row(self, row: usize) -> &'a [Table] {
        &self.all[row * self.stride..][..self.columns]
    }

    /// Every table, row by row.
    pub fn iter(self) -> impl Iterator<Item = &'a Table> {
        (0..self.rows).flat_map(move |row| self.row(row))
    }

    /// Whether `packed`, which has the same shape and no gaps, holds the same tables.
    #[inline(always)]
    pub fn equal(self, packed: &[Table]) -> bool {
        if self.stride == self.columns {
            self.all == packed
        } else if self.columns == 1 {
            // `Iterator::all` is not inlined here, which short updates notice.
            for (row, table) in packed.iter().enumerate() {
                if self.all[row * self.stride] != *table {
                    return false;
                }
            }
            true
        } else {
            packed.chunks(self.columns).enumerate().all(|(row, tables)| self.row(row) == tables)
        }
    }
}

/// Writes the table for one constant.
///
/// # Safety
/// `table` is writable for 32 bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gf_vect_mul_init(constant: u8, table: *mut u8) {
    // SAFETY: the caller's contract; a `Table` needs no alignment.
    unsafe { table.cast::<Table>().write(table_of(constant)) }
}

/// Writes a table for each of `rows * k` coefficients, in their order.
///
/// # Safety
/// `matrix` is readable for `rows * k` bytes, and `tables` writable for 32 times as many.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ec_init_tables(k: c_int, rows: c_int, matrix: *const u8, tables: *mut u8) {
    // SAFETY: the caller's contract.
    unsafe { write_tables(k, rows, matrix, tables, table_of) }
}

/// # Safety
/// That of [`ec_init_tables`].
#[inline]
pub(crate) unsafe fn write_tables(
    k: c_int,
    rows: c_int,
    matrix: *const u8,
    tables: *mut u8,
    format: impl Fn(u8) -> Table,
) {
    let (Some(k), Some(rows)) = (positive(k), positive(rows)) else { return };
    for index in 0..rows * k {
        // SAFETY: the caller's contract.
        unsafe { tables.cast::<Table>().add(index).write(format(*matrix.add(index))) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_formats_are_read_and_nothing_else() {
        // The identity, as Intel's manual gives it.
        assert_eq!(gfni_table_of(1)[24..], 0x0102_0408_1020_4080_u64.to_le_bytes());
        for constant in 0..=255 {
            for table in [table_of(constant), gfni_table_of(constant)] {
                let product = |byte| (Gf256::new(constant) * Gf256::new(byte)).get();
                assert!((0..=255).all(|byte| map_of(&table).apply(byte) == product(byte)));
                for at in 0..TABLE_LEN {
                    let mut damaged = table;
                    damaged[at] ^= 1;
                    assert!(unusual_map_of(&damaged).is_none(), "byte {at} of {constant}");
                }
            }
        }
    }
}
