//! The general solver: a program for any recoverable pattern of any linear code.

use super::steps::{Program, Value};
use crate::algebra::coefficients::Coefficients;
use crate::error::{Error, Result};
use gf_kernels::Gf256;

/// Field operations, at about a nanosecond for twenty.
const MAX_WORK: usize = 1 << 31;
/// Coefficients in the program, each of which takes 40 bytes or more once prepared.
const MAX_ENTRIES: usize = 1 << 22;

/// Computes each of `targets` from the `known` values, or returns `None` if they do not determine
/// it. Both are given as rows of coefficients over the object's sub-chunks. Earlier rows of `known`
/// are preferred.
pub(crate) fn solve(
    program: &mut Program,
    known: &[(&[Gf256], Value)],
    targets: &Coefficients,
) -> Result<Option<Vec<Value>>> {
    // Data that is known outright stays out of the elimination.
    let mut data = vec![None; targets.width()];
    let mut equations = Vec::new();
    for &(row, value) in known {
        match unit_column(row) {
            Some(column) => drop(data[column].get_or_insert(value)),
            None => equations.push((row, value)),
        }
    }
    let (given, unknown): (Vec<_>, Vec<_>) =
        (0..data.len()).partition(|&column| data[column].is_some());
    let work = unknown
        .len()
        .saturating_mul(equations.len() + targets.height())
        .saturating_mul(data.len() + unknown.len());
    Error::check_limit("operations to solve this pattern", work, MAX_WORK)?;
    Error::check_limit(
        "coefficients to solve this pattern",
        targets.height().saturating_mul(data.len()),
        MAX_ENTRIES,
    )?;

    let restrict = |rows: &[&[Gf256]], columns: &[usize]| {
        Coefficients::from_fn(rows.len(), columns.len(), |i, j| rows[i][columns[j]])
    };
    let (rows, values): (Vec<_>, Vec<_>) = equations.into_iter().unzip();
    let targets: Vec<_> = targets.rows().collect();
    let Some(weights) = restrict(&rows, &unknown).express(&restrict(&targets, &unknown)) else {
        return Ok(None);
    };
    let used: Vec<_> =
        (0..rows.len()).filter(|&i| weights.rows().any(|row| row[i] != Gf256::ZERO)).collect();
    let weights = restrict(&weights.rows().collect::<Vec<_>>(), &used);
    let (rows, values): (Vec<_>, Vec<_>) = used.iter().map(|&i| (rows[i], values[i])).unzip();

    // targets = weights * (values + interference * data) + own * data, as one matrix or as two.
    let (interference, own) = (restrict(&rows, &given), restrict(&targets, &given));
    let spread = weights.times(&interference);
    let folded =
        Coefficients::from_fn(own.height(), own.width(), |i, j| own[(i, j)] + spread[(i, j)]);
    let data: Vec<_> = data.into_iter().flatten().collect();
    let (values, of_data) = if terms(&folded) <= terms(&interference) + terms(&own) + used.len() {
        (values, folded)
    } else {
        let interference = program.apply(&interference, &data);
        (
            values
                .into_iter()
                .zip(interference)
                .map(|(value, rest)| program.xor([value, rest]))
                .collect(),
            own,
        )
    };
    let both = Coefficients::from_rows(
        data.len() + values.len(),
        of_data.rows().zip(weights.rows()).map(|(a, b)| [a, b].concat()),
    );
    Ok(Some(program.apply(&both, &[data, values].concat())))
}

/// The column of a row's only nonzero entry, if that is a one.
fn unit_column(row: &[Gf256]) -> Option<usize> {
    let column = row.iter().position(|&entry| entry != Gf256::ZERO)?;
    (row[column] == Gf256::ONE && row[column + 1..].iter().all(|&entry| entry == Gf256::ZERO))
        .then_some(column)
}

fn terms(matrix: &Coefficients) -> usize {
    matrix.entries().iter().filter(|&&entry| entry != Gf256::ZERO).count()
}
