//! The kernels alone, on every backend.

use super::{Session, Setting};
use crate::measure::reference::{self, rows_from};
use crate::measure::{Contender, Layout, timer};
use crate::results::{Operation, Role};
use crate::roof::prepared;
use crate::work::{KIB, MIB, Shape, shape};
use anyhow::Result;
use gf_kernels::{Backend, Gf256};

const COEFFICIENT: u8 = 0x53;
const NAME: &str = "kernel";

pub fn run(session: &mut Session, setting: Setting) {
    let options = setting.options;
    if !options.code.is_empty() {
        return;
    }
    for setting in setting.on_each_backend() {
        let backend = setting.backend;
        for len in options.sizes(&[4 * KIB, MIB]) {
            let mut cell =
                |operation, shape: Shape, contender: &dyn Fn() -> Result<Contender<'static>>| {
                    let layout = Layout::warm(shape.k, shape.m, len);
                    session.cell(setting, operation, shape, layout, || Ok(vec![contender()?]));
                };
            cell(Operation::Multiply, shape(1, 1), &|| Ok(multiply(backend, 1, len)));
            cell(Operation::MultiplyAdd, shape(1, 1), &|| Ok(multiply_add(backend, len)));
            for matrix in options.shapes(&[shape(10, 4)]) {
                cell(Operation::Xor, shape(matrix.k, 1), &|| Ok(xor(backend, matrix.k, len)));
                cell(Operation::Dense, matrix, &|| dense(backend, matrix, len));
            }
        }
    }
}

/// Multiplies each of `count` inputs into the output of the same number.
pub fn multiply(backend: Backend, count: usize, len: usize) -> Contender<'static> {
    let timer = timer(move |inputs, outputs| {
        for (input, output) in inputs.iter().zip(outputs) {
            backend.mul(Gf256::new(COEFFICIENT), input, output)?;
        }
        Ok(())
    });
    let check = reference::product(rows_from(count, count, |i, j| COEFFICIENT * u8::from(i == j)));
    Contender { name: NAME.into(), role: Role::Ours, bytes: count * len, timer, check }
}

fn multiply_add(backend: Backend, len: usize) -> Contender<'static> {
    let timer = timer(move |inputs, outputs| {
        Ok(backend.mul_add(Gf256::new(COEFFICIENT), inputs[0], outputs[0])?)
    });
    let check = reference::accumulated(vec![vec![COEFFICIENT]]);
    Contender { name: NAME.into(), role: Role::Ours, bytes: len, timer, check }
}

fn xor(backend: Backend, sources: usize, len: usize) -> Contender<'static> {
    let timer = timer(move |inputs, outputs| Ok(backend.xor(inputs, outputs[0])?));
    let check = reference::product(vec![vec![1; sources]]);
    Contender { name: NAME.into(), role: Role::Ours, bytes: sources * len, timer, check }
}

/// A matrix with no zeros, ones or blocks to exploit.
pub fn dense(backend: Backend, Shape { k, m }: Shape, len: usize) -> Result<Contender<'static>> {
    let rows = rows_from(m, k, |i, j| (2 + (i * k + j) % 251) as u8);
    let matrix = prepared(backend, &rows)?;
    let timer = timer(move |inputs, outputs| Ok(matrix.apply(inputs, outputs)?));
    Ok(Contender {
        name: NAME.into(),
        role: Role::Ours,
        bytes: k * len,
        timer,
        check: reference::product(rows),
    })
}
