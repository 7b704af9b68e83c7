//! Loops that read a cell's inputs and write its outputs with XOR alone. The fastest is the roof.

use crate::measure::reference::{self, Rows, rows_from};
use crate::measure::{Contender, Layout, timer};
use crate::results::Role;
use anyhow::{Result, ensure};
use gf_kernels::{Backend, ByteMap, Gf256, Matrix};
use isal_loader::Library;
use std::ops::Range;

type Call<'a> = Box<dyn Fn(&[&[u8]], &mut [&mut [u8]]) -> Result<()> + Sync + 'a>;

pub struct Roof<'a> {
    name: &'static str,
    rows: Rows,
    call: Call<'a>,
}

/// The kernels' prepared form of `rows`.
pub fn prepared(backend: Backend, rows: &Rows) -> Result<Matrix> {
    let entries: Vec<ByteMap> = rows.iter().flatten().map(|&c| Gf256::new(c).into()).collect();
    Ok(Matrix::new(backend, rows.len(), rows[0].len(), &entries)?)
}

/// Every loop that suits this many streams. Which is fastest depends on where the data is.
pub fn loops<'a>(
    backend: Backend,
    isal: Option<&'a Library>,
    layout: Layout,
) -> Result<Vec<Roof<'a>>> {
    let Layout { inputs: k, outputs: m, len, .. } = layout;
    let ones = rows_from(m, k, |_, _| 1);
    let matrix = prepared(backend, &ones)?;
    let call: Call = Box::new(move |inputs, outputs| Ok(matrix.apply(inputs, outputs)?));
    let mut loops = vec![Roof { name: "all ones", rows: ones, call }];

    // The least work there can be: each input goes into one output.
    let share = move |output: usize| -> Range<usize> { output * k / m..(output + 1) * k / m };
    let shares = rows_from(m, k, |i, j| u8::from(share(i).contains(&j)));
    if k >= m {
        let ranges: Vec<Range<usize>> = (0..m).map(share).collect();
        let call: Call = Box::new(move |inputs, outputs| {
            for (output, range) in outputs.iter_mut().zip(&ranges) {
                backend.xor(&inputs[range.clone()], output)?;
            }
            Ok(())
        });
        loops.push(Roof { name: "shares", rows: shares.clone(), call });
    }
    // ISA-L's XOR stores past the cache, which saves reading the outputs when they are cold.
    if let Some(isal) = isal.filter(|_| k >= 2 * m && len.is_multiple_of(64)) {
        let call: Call = Box::new(move |inputs, outputs| {
            for (i, output) in outputs.iter_mut().enumerate() {
                ensure!(isal.xor_gen(&inputs[share(i)], output)? == 0, "xor_gen refused");
            }
            Ok(())
        });
        loops.push(Roof { name: "shares by xor_gen", rows: shares, call });
    }
    Ok(loops)
}

/// The roof of an update: one input added into `m` outputs.
pub fn update(backend: Backend, m: usize, bytes: usize) -> Result<Contender<'static>> {
    let ones = rows_from(m, 1, |_, _| 1);
    let matrix = prepared(backend, &ones)?;
    let timer = timer(move |inputs, outputs| Ok(matrix.accumulate(inputs, outputs)?));
    Ok(Contender {
        name: "all ones".into(),
        role: Role::Roof,
        bytes,
        timer,
        check: reference::accumulated(ones),
    })
}

impl<'a> Roof<'a> {
    pub fn contender(self, bytes: usize) -> Contender<'a> {
        let Self { name, rows, call } = self;
        let timer = timer(call);
        Contender {
            name: name.into(),
            role: Role::Roof,
            bytes,
            timer,
            check: reference::product(rows),
        }
    }

    /// The same loop, with each half of the stripe on its own thread.
    pub fn on_two_threads(self) -> Self {
        let Self { name, rows, call } = self;
        let call: Call = Box::new(move |inputs, outputs| {
            let middle = inputs[0].len() / 128 * 64;
            let (front, back): (Vec<_>, Vec<_>) =
                inputs.iter().map(|input| input.split_at(middle)).unzip();
            let (mut front_out, mut back_out): (Vec<_>, Vec<_>) =
                outputs.iter_mut().map(|output| output.split_at_mut(middle)).unzip();
            let (first, second) =
                rayon::join(|| call(&front, &mut front_out), || call(&back, &mut back_out));
            first.and(second)
        });
        Self { name, rows, call }
    }
}
