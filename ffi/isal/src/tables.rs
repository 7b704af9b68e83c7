//! ISA-L's tables: for each coefficient, its products with the 16 low nibbles and the 16 high ones.

use crate::positive;
use gf_kernels::{ByteMap, Gf256};
use std::ffi::c_int;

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

/// Reads the image of every bit, not just the constant, so that tables which a caller made for
/// another polynomial work as they do in ISA-L's vector code.
pub(crate) fn map_of(table: &Table) -> ByteMap {
    ByteMap::from_images([1, 2, 4, 8, 17, 18, 20, 24].map(|index| table[index]))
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
    #[inline]
    pub fn equal(self, packed: &[Table]) -> bool {
        if self.stride == self.columns {
            self.all == packed
        } else if self.columns == 1 {
            packed.iter().enumerate().all(|(row, table)| self.all[row * self.stride] == *table)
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
    let (Some(k), Some(rows)) = (positive(k), positive(rows)) else { return };
    for index in 0..rows * k {
        // SAFETY: the caller's contract.
        unsafe { tables.cast::<Table>().add(index).write(table_of(*matrix.add(index))) }
    }
}
