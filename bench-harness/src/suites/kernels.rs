//! The kernels alone, on every backend.

use super::session::{Session, Setting, WARM};
use crate::measure::reference::{self, rows_from};
use crate::measure::{Contender, Footprint, timer};
use crate::results::{Layout, Operation, Role};
use crate::work::{KIB, MIB, Shape, shape};
use anyhow::Result;
use gf_kernels::{Backend, ByteMap, Gf256, Matrix};

const COEFFICIENT: u8 = 0x53;
const NAME: &str = "kernel";

pub fn run(session: &mut Session, setting: Setting) {
    let options = setting.options;
    if !options.code.is_empty() {
        return;
    }
    for setting in setting.on_each_backend().flat_map(|it| it.placed(&[Layout::Pages], WARM)) {
        let backend = setting.backend;
        for len in options.sizes(&[4 * KIB, MIB]) {
            let mut cell =
                |operation, shape: Shape, contender: &dyn Fn() -> Result<Contender<'static>>| {
                    let footprint = Footprint::new(shape.k, shape.m, len);
                    session.cell(setting, operation, shape, footprint, || Ok(vec![contender()?]));
                };
            cell(Operation::Multiply, shape(1, 1), &|| Ok(multiply(backend, len)));
            cell(Operation::MultiplyAdd, shape(1, 1), &|| Ok(multiply_add(backend, len)));
            for matrix in options.shapes(&[shape(10, 4)]) {
                cell(Operation::Xor, shape(matrix.k, 1), &|| Ok(xor(backend, matrix.k, len)));
                cell(Operation::Dense, matrix, &|| dense(backend, matrix, len));
            }
        }
    }
}

fn multiply(backend: Backend, len: usize) -> Contender<'static> {
    let timer = timer(move |inputs, outputs| {
        Ok(backend.mul(Gf256::new(COEFFICIENT), inputs[0], outputs[0])?)
    });
    Contender::new(Role::Ours, NAME, len, timer, reference::product(vec![vec![COEFFICIENT]]))
}

fn multiply_add(backend: Backend, len: usize) -> Contender<'static> {
    let timer = timer(move |inputs, outputs| {
        Ok(backend.mul_add(Gf256::new(COEFFICIENT), inputs[0], outputs[0])?)
    });
    Contender::new(Role::Ours, NAME, len, timer, reference::accumulated(vec![vec![COEFFICIENT]]))
}

fn xor(backend: Backend, sources: usize, len: usize) -> Contender<'static> {
    let timer = timer(move |inputs, outputs| Ok(backend.xor(inputs, outputs[0])?));
    Contender::new(
        Role::Ours,
        NAME,
        sources * len,
        timer,
        reference::product(vec![vec![1; sources]]),
    )
}

/// A matrix with no zeros, ones or blocks to exploit.
fn dense(backend: Backend, Shape { k, m }: Shape, len: usize) -> Result<Contender<'static>> {
    let rows = rows_from(m, k, |i, j| (2 + (i * k + j) % 251) as u8);
    let entries: Vec<ByteMap> = rows.iter().flatten().map(|&c| Gf256::new(c).into()).collect();
    let matrix = Matrix::new(backend, m, k, &entries)?;
    let timer = timer(move |inputs, outputs| Ok(matrix.apply(inputs, outputs)?));
    Ok(Contender::new(Role::Ours, NAME, k * len, timer, reference::product(rows)))
}
