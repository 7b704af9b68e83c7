//! The functions of `erasure_code.h` and `gf_vect_mul.h`.

use crate::checks::{EMPTY, INT_MAX, Pointers, exactly, multiple_of, tables_cover, within};
use crate::library::Generator;
use crate::{Error, Library, MAX_BUFFERS, TABLE_LEN};

impl Library {
    /// The tables for `rows` rows of `k` coefficients, 32 bytes to a coefficient.
    pub fn ec_init_tables(&self, k: usize, rows: usize, matrix: &[u8]) -> Result<Vec<u8>, Error> {
        let c_k = within("k", k, 0, MAX_BUFFERS)?;
        let c_rows = within("rows", rows, 0, MAX_BUFFERS)?;
        exactly("the number of coefficients", matrix.len(), k * rows)?;
        let mut tables = vec![0; TABLE_LEN * k * rows];
        // SAFETY: it reads k * rows coefficients and writes at most 32 bytes for each.
        unsafe { (self.init_tables)(c_k, c_rows, matrix.as_ptr(), tables.as_mut_ptr()) };
        Ok(tables)
    }

    /// Sets each buffer of `coding` to its row of the tables times `data`.
    #[inline]
    pub fn ec_encode_data(
        &self,
        tables: &[u8],
        data: &[&[u8]],
        coding: &mut [&mut [u8]],
    ) -> Result<(), Error> {
        let k = within("k", data.len(), 1, MAX_BUFFERS)?;
        let len = data[0].len();
        let c_len = within("the length", len, 0, INT_MAX)?;
        let (mut source_slots, mut output_slots) = (EMPTY, EMPTY);
        let mut sources = Pointers::new(&mut source_slots, len, 1).read(data)?;
        let mut outputs = Pointers::new(&mut output_slots, len, 1).write(coding)?;
        tables_cover(tables, data.len(), coding.len())?;
        let rows = outputs.count();
        // SAFETY: k sources and `rows` exclusive outputs of `len` bytes, with a table for each pair.
        unsafe { (self.encode)(c_len, k, rows, tables.as_ptr(), sources.array(), outputs.array()) };
        Ok(())
    }

    /// Adds to `coding` the part that comes from `data`, source number `index` of `k`.
    #[inline]
    pub fn ec_encode_data_update(
        &self,
        k: usize,
        index: usize,
        tables: &[u8],
        data: &[u8],
        coding: &mut [&mut [u8]],
    ) -> Result<(), Error> {
        let c_k = within("k", k, 1, MAX_BUFFERS)?;
        let index = within("the source's index", index, 0, k - 1)?;
        let len = within("the length", data.len(), 0, INT_MAX)?;
        let mut slots = EMPTY;
        let mut outputs = Pointers::new(&mut slots, data.len(), 1).write(coding)?;
        tables_cover(tables, k, coding.len())?;
        let (rows, tables) = (outputs.count(), tables.as_ptr());
        // SAFETY: one source and `rows` exclusive outputs of `len` bytes; index < k; k * rows tables.
        unsafe { (self.update)(len, c_k, rows, index, tables, data.as_ptr(), outputs.array()) };
        Ok(())
    }

    /// Sets `dest`, of 32 bytes or more, to one row of tables times `sources`.
    pub fn gf_vect_dot_prod(
        &self,
        tables: &[u8],
        sources: &[&[u8]],
        dest: &mut [u8],
    ) -> Result<(), Error> {
        let k = within("k", sources.len(), 1, MAX_BUFFERS)?;
        let len = within("the length", dest.len(), 32, INT_MAX)?;
        tables_cover(tables, sources.len(), 1)?;
        let mut slots = EMPTY;
        let mut sources = Pointers::new(&mut slots, dest.len(), 1).read(sources)?;
        // SAFETY: k sources and an output of `len` >= 32 bytes, and k tables.
        unsafe { (self.dot_prod)(len, k, tables.as_ptr(), sources.array(), dest.as_mut_ptr()) };
        Ok(())
    }

    /// Adds to `dest`, of 64 bytes or more, `source` times table number `index` of `k`.
    pub fn gf_vect_mad(
        &self,
        k: usize,
        index: usize,
        tables: &[u8],
        source: &[u8],
        dest: &mut [u8],
    ) -> Result<(), Error> {
        let c_k = within("k", k, 1, MAX_BUFFERS)?;
        let index = within("the source's index", index, 0, k - 1)?;
        let len = within("the length", dest.len(), 64, INT_MAX)?;
        exactly("a buffer's length", source.len(), dest.len())?;
        tables_cover(tables, k, 1)?;
        // SAFETY: two buffers of `len` >= 64 bytes; index < k; k tables.
        unsafe { (self.mad)(len, c_k, index, tables.as_ptr(), source.as_ptr(), dest.as_mut_ptr()) };
        Ok(())
    }

    /// Sets `dest` to `source` times the table's constant.
    ///
    /// Both addresses and the length must be multiples of 32, and the length above 0: some
    /// releases run past the end otherwise.
    pub fn gf_vect_mul(&self, table: &[u8], source: &[u8], dest: &mut [u8]) -> Result<i32, Error> {
        let len = within("the length", dest.len(), 32, INT_MAX)?;
        exactly("a buffer's length", source.len(), dest.len())?;
        multiple_of("the length", dest.len(), 32)?;
        multiple_of("a buffer's address", source.as_ptr().addr(), 32)?;
        multiple_of("a buffer's address", dest.as_ptr().addr(), 32)?;
        tables_cover(table, 1, 1)?;
        // SAFETY: two aligned buffers of a whole, nonzero number of vectors, and one table.
        Ok(unsafe { (self.vect_mul)(len, table.as_ptr(), source.as_ptr(), dest.as_mut_ptr()) })
    }

    /// The table for one constant.
    pub fn gf_vect_mul_init(&self, constant: u8) -> [u8; TABLE_LEN] {
        // ISA-L stores the table as 64-bit words.
        #[repr(align(8))]
        struct Table([u8; TABLE_LEN]);
        let mut table = Table([0; TABLE_LEN]);
        // SAFETY: it writes 32 bytes.
        unsafe { (self.vect_mul_init)(constant, table.0.as_mut_ptr()) };
        table.0
    }

    /// The product in GF(2^8).
    pub fn gf_mul(&self, a: u8, b: u8) -> u8 {
        // SAFETY: it takes any two bytes and touches no memory of ours.
        unsafe { (self.mul)(a, b) }
    }

    /// The inverse in GF(2^8).
    pub fn gf_inv(&self, a: u8) -> u8 {
        // SAFETY: it takes any byte and touches no memory of ours.
        unsafe { (self.inv)(a) }
    }

    /// `n` rows of `k`: the identity, then rows of powers of two.
    pub fn gf_gen_rs_matrix(&self, n: usize, k: usize) -> Result<Vec<u8>, Error> {
        generate(self.rs_matrix, n, k)
    }

    /// `n` rows of `k`: the identity, then a Cauchy matrix.
    pub fn gf_gen_cauchy1_matrix(&self, n: usize, k: usize) -> Result<Vec<u8>, Error> {
        generate(self.cauchy1_matrix, n, k)
    }

    /// Inverts the `n` by `n` `matrix` into `inverse`, destroying it. Returns 0 unless singular.
    pub fn gf_invert_matrix(
        &self,
        matrix: &mut [u8],
        inverse: &mut [u8],
        n: usize,
    ) -> Result<i32, Error> {
        let c_n = within("n", n, 0, MAX_BUFFERS)?;
        exactly("the number of coefficients", matrix.len(), n * n)?;
        exactly("the number of coefficients", inverse.len(), n * n)?;
        // SAFETY: two exclusive buffers of n * n bytes.
        Ok(unsafe { (self.invert)(matrix.as_mut_ptr(), inverse.as_mut_ptr(), c_n) })
    }
}

fn generate(generator: Generator, n: usize, k: usize) -> Result<Vec<u8>, Error> {
    let c_n = within("n", n, 0, MAX_BUFFERS)?;
    let c_k = within("k", k, 0, n)?;
    let mut matrix = vec![0; n * k];
    // SAFETY: it writes n * k bytes when k <= n, and the caller borrows the library.
    unsafe { generator(matrix.as_mut_ptr(), c_n, c_k) };
    Ok(matrix)
}
