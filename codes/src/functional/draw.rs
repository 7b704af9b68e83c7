//! Drawing the coefficients of one repair.

use super::check::Check;
use super::parameters::{Kind, Parameters};
use crate::algebra::coefficients::Coefficients;
use crate::algebra::rows::add_multiple;
use crate::error::{Error, Result};
use crate::program::steps::Value;
use crate::repair::draft::Draft;
use crate::support::random::Random;
use gf_kernels::Gf256;

fn element(random: &mut Random) -> Gf256 {
    Gf256::new(random.word() as u8)
}

fn matrix(random: &mut Random, height: usize, width: usize) -> Coefficients {
    Coefficients::from_fn(height, width, |_, _| element(random))
}

/// What everyone does in one repair.
pub(super) struct Draw {
    /// For each helper, the β x α matrix from its shard to its message.
    sends: Vec<Coefficients>,
    /// The α x dβ matrix from the messages to the new shard.
    keeps: Coefficients,
}

impl Draw {
    /// Adds everyone's programs to the draft, and returns the new shard.
    pub fn write(&self, draft: &mut Draft, helpers: &[usize]) -> Vec<Value> {
        let mut messages = Vec::new();
        for (&helper, sends) in helpers.iter().zip(&self.sends) {
            messages.extend(draft.ask(helper, |program, shard| program.apply(sends, shard)));
        }
        draft.newcomer.apply(&self.keeps, &messages)
    }
}

/// One shard to replace, from d helpers.
pub(super) struct Replacement<'a> {
    pub parameters: Parameters,
    pub lost: usize,
    pub helpers: &'a [usize],
}

impl Replacement<'_> {
    /// Draws until the rank check passes, and then writes the new shard's rows into `coefficients`.
    /// Returns the draw and how many were tried.
    pub fn search(
        &self,
        coefficients: &mut Coefficients,
        random: &mut Random,
    ) -> Result<(Draw, usize)> {
        let check = Check::new(self.parameters);
        let most = check.affordable_draws()?;
        for tried in 1..=most {
            let draw = match self.parameters.kind {
                Kind::Hybrid => self.draw_hybrid(coefficients, random),
                Kind::Random => self.draw_random(random),
            };
            let rows = self.outcome(coefficients, &draw);
            if check.passes_with(coefficients, self.lost, &rows) {
                for (index, row) in
                    self.parameters.rows_of(&[self.lost]).into_iter().zip(rows.rows())
                {
                    coefficients.row_mut(index).copy_from_slice(row);
                }
                return Ok((draw, tried));
            }
        }
        Err(Error::DrawsExhausted { draws: most })
    }

    /// The new shard's coefficients.
    fn outcome(&self, coefficients: &Coefficients, draw: &Draw) -> Coefficients {
        let message = |(&helper, sends): (&usize, &Coefficients)| {
            sends.times(&self.shards(coefficients, &[helper]))
        };
        let messages: Vec<_> = self.helpers.iter().zip(&draw.sends).map(message).collect();
        draw.keeps.times(&Coefficients::from_rows(
            coefficients.width(),
            messages.iter().flat_map(Coefficients::rows),
        ))
    }

    /// Helpers send random combinations. The newcomer's matrix is fixed, as [I | Cauchy]: any α of
    /// its columns are independent, which a random one could only spoil.
    fn draw_random(&self, random: &mut Random) -> Draw {
        let Parameters { d, alpha, beta, .. } = self.parameters;
        let cauchy = Coefficients::cauchy(alpha, d * beta - alpha);
        let keeps =
            Coefficients::from_fn(alpha, d * beta, |row, column| match column.checked_sub(alpha) {
                None => Gf256::new(u8::from(row == column)),
                Some(column) => cauchy[(row, column)],
            });
        Draw { sends: (0..d).map(|_| matrix(random, beta, alpha)).collect(), keeps }
    }

    /// One helper sends a random combination. The other k hold the whole object, so they can make
    /// the messages add up to the lost first sub-chunk. The second becomes a random mix of them.
    fn draw_hybrid(&self, coefficients: &Coefficients, random: &mut Random) -> Draw {
        let free = matrix(random, 1, 2);
        let mut rest = free.times(&self.shards(coefficients, &self.helpers[..1]));
        add_multiple(rest.row_mut(0), Gf256::ONE, coefficients.row(2 * self.lost));
        let others = self.shards(coefficients, &self.helpers[1..]);
        let forced = others.express(&rest).expect("any k shards passed the rank check");
        let sends = free.row(0).chunks(2).chain(forced.row(0).chunks(2));
        Draw {
            sends: sends.map(|pair| Coefficients::from_rows(2, [pair])).collect(),
            keeps: Coefficients::from_fn(2, self.helpers.len(), |row, _| match row {
                0 => Gf256::ONE,
                _ => element(random),
            }),
        }
    }

    fn shards(&self, coefficients: &Coefficients, shards: &[usize]) -> Coefficients {
        coefficients.select_rows(&self.parameters.rows_of(shards))
    }
}
