//! Encoding and decoding: one Reed-Solomon step for each half, and a little to tie them together.
//!
//! Let x and y be the two halves of the absent shards. Decode x as if y were zero, which gives
//! x' = x + C y. Decoding y from that gives y' = y + D (x + x') = (I + D C) y. So y comes from a small
//! inverse, and then x = x' + C y. One-way piggybacks have C = 0.

use super::layout::{Layout, Piggyback};
use crate::algebra::coefficients::Coefficients;
use crate::program::steps::{Program, Value};
use gf_kernels::Gf256;

/// Every half of the stripe, shard by shard, from those `given` of all but m `absent` shards.
pub(super) fn complete(
    program: &mut Program,
    layout: &Layout,
    absent: &[usize],
    given: impl Fn(usize, usize) -> Value,
) -> Vec<Value> {
    let (m, n) = (layout.base.height(), layout.base.width());
    let recovery = layout.base.solved_for(absent).expect("Reed-Solomon is MDS");
    let mut halves = [0, 1].map(|half| {
        let value = |shard| if absent.contains(&shard) { Value::Zero } else { given(shard, half) };
        (0..n).map(value).collect::<Vec<_>>()
    });

    let couplings = [0, 1].map(|half| layout.riding(half, &recovery).select_columns(absent));
    let x = usize::from(terms(&couplings[1]) < terms(&couplings[0]));
    let y = 1 - x;
    let mut tangle = couplings[y].times(&couplings[x]);
    (0..m).for_each(|i| tangle[(i, i)] += Gf256::ONE);
    let untangle = tangle.inverse().expect("the code is MDS");

    let step = |program: &mut Program, halves: &[Vec<Value>; 2], half: usize| {
        decoding_step(
            program,
            &recovery,
            &layout.piggybacks[half],
            &halves[half],
            &halves[1 - half],
            absent,
        )
    };
    let store = |half: &mut [Value], values: &[Value]| {
        absent.iter().zip(values).for_each(|(&shard, &value)| half[shard] = value);
    };
    let (matrix, sources) = step(program, &halves, x);
    let rough = program.apply(&matrix, &sources);
    store(&mut halves[x], &rough);

    let (matrix, sources) = step(program, &halves, y);
    let exact = if terms(&untangle) > m {
        program.apply(&untangle.times(&matrix), &sources)
    } else {
        // It only scales, as in encoding, where the kernels can use the structure of the bare matrix.
        let tangled = program.apply(&matrix, &sources);
        program.apply(&untangle, &tangled)
    };
    store(&mut halves[y], &exact);
    let correction = Coefficients::identity(m).beside(&couplings[x]);
    store(&mut halves[x], &program.apply(&correction, &[rough, exact].concat()));
    (0..2 * n).map(|at| halves[at % 2][at / 2]).collect()
}

/// A matrix and its sources, which give one half of the `absent` shards if the `other` is right.
fn decoding_step(
    program: &mut Program,
    recovery: &Coefficients,
    piggybacks: &[Piggyback],
    own: &[Value],
    other: &[Value],
    absent: &[usize],
) -> (Coefficients, Vec<Value>) {
    let known: Vec<_> = (0..own.len()).filter(|shard| !absent.contains(shard)).collect();
    let mut codeword = own.to_vec();
    // The terms of the piggybacks on absent heads, each with its head's row.
    let mut added = Vec::new();
    for &Piggyback { head, scale, ref group } in piggybacks {
        let mut load: Vec<_> =
            group.iter().map(|&(weight, shard)| (weight, other[shard])).collect();
        if scale != Gf256::ONE {
            load = vec![(scale, program.combine(load))];
        }
        match absent.iter().position(|&shard| shard == head) {
            Some(row) => added.extend(load.into_iter().map(|(factor, value)| (row, factor, value))),
            None => {
                codeword[head] = program.combine(load.into_iter().chain([(Gf256::ONE, own[head])]))
            }
        }
    }
    let mut additions = Coefficients::zero(absent.len(), added.len());
    let mut sources: Vec<_> = known.iter().map(|&shard| codeword[shard]).collect();
    for (column, (row, factor, value)) in added.into_iter().enumerate() {
        additions[(row, column)] = factor;
        sources.push(value);
    }
    (recovery.select_columns(&known).beside(&additions), sources)
}

fn terms(matrix: &Coefficients) -> usize {
    matrix.entries().iter().filter(|&&entry| entry != Gf256::ZERO).count()
}
