//! Planning a repair, which changes nothing, and committing it.

use super::code::{FunctionalCode, State};
use super::draw::Replacement;
use super::parameters::Parameters;
use crate::error::{Error, Result};
use crate::repair::draft::Draft;
use crate::repair::plan::RepairPlan;
use crate::repair::request::{Minimize, RepairRequest, Situation};
use crate::repair::trace_scheme::no_schemes;
use crate::support::random::Random;
use std::fmt;

/// A repair whose coefficients have passed the rank check. Run its [plan](Self::plan), store the
/// new shards, and then [commit](FunctionalCode::commit) it.
#[derive(Clone)]
#[must_use]
pub struct Repair {
    plan: RepairPlan,
    draws: usize,
    before: State,
    after: State,
}

impl Repair {
    /// What the helpers and the newcomer do. Its fingerprint covers the coefficients.
    pub fn plan(&self) -> &RepairPlan {
        &self.plan
    }

    /// How many draws were tried, or 0 if the shards are rebuilt just as they were.
    pub fn draws(&self) -> usize {
        self.draws
    }
}

impl FunctionalCode {
    /// Plans a repair from the d cheapest helpers, drawing coefficients until they pass the rank
    /// check. The same state, request and `seed` give the same repair on every machine. The state is
    /// mixed into the draws, so one seed can serve every repair.
    ///
    /// The lost shards are instead decoded just as they were, from the k cheapest, if fewer than d
    /// can help, so many are lost that this sends less, or the request minimizes disk reads.
    ///
    /// # Errors
    /// As for [`Code::plan_repair`](crate::Code::plan_repair), or if no draw passes.
    pub fn plan_repair(&self, request: &RepairRequest, seed: u64) -> Result<Repair, Error> {
        let Parameters { k, d, beta, .. } = self.state.parameters;
        let repairs = self.repairs().checked_add(1);
        let repairs =
            repairs.ok_or_else(|| Error::invalid_argument("the count of repairs is full"))?;
        let (mut after, mut draws) = (State { repairs, ..self.state.clone() }, 0);
        let checksum = self.state.checksum();
        let write = |draft: &mut Draft, situation: &Situation| {
            if !situation.schemes.is_empty() {
                return Err(no_schemes());
            }
            let available = situation.by_cost();
            let saves = situation.minimize == Minimize::Network
                && situation.lost.len() * d * beta <= self.data_sub_chunks();
            if saves && available.len() >= d {
                let mut random = Random(seed ^ checksum);
                let mut rebuilt = Vec::new();
                for &lost in situation.lost {
                    let replacement = Replacement {
                        parameters: after.parameters,
                        lost,
                        helpers: &available[..d],
                    };
                    let (draw, tried) = replacement.search(&mut after.coefficients, &mut random)?;
                    draws += tried;
                    rebuilt.extend(draw.write(draft, replacement.helpers));
                }
                return Ok(rebuilt);
            }
            let targets = after.coefficients.select_rows(&after.parameters.rows_of(situation.lost));
            self.solve(&mut draft.newcomer, &available[..k.min(available.len())], &targets)
        };
        let name = format!("{self}/{checksum:016x}");
        let plan = RepairPlan::drafted(
            self.backend,
            self.state.parameters.shape(),
            &name,
            request,
            write,
        )?;
        Ok(Repair { plan, draws, before: self.state.clone(), after })
    }

    /// Records that the shards of `repair` have taken the place of the lost ones. [Save](Self::to_bytes)
    /// the code together with them: from now on it does not describe the old ones.
    ///
    /// # Errors
    /// If `repair` was planned from any other state, as it was if anything has been committed since.
    /// The code is then unchanged. Discard those shards and plan again.
    pub fn commit(&mut self, repair: &Repair) -> Result<(), Error> {
        if repair.before != self.state {
            return Err(Error::invalid_argument(format!(
                "the repair is stale: it was planned for {}, but the state is now {}",
                repair.before, self.state
            )));
        }
        self.state = repair.after.clone();
        Ok(())
    }
}

impl fmt::Display for State {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {:016x} after {} repairs", self.parameters, self.checksum(), self.repairs)
    }
}

impl fmt::Debug for Repair {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut repair = f.debug_struct("Repair");
        repair.field("from", &format_args!("{}", self.before));
        repair.field("draws", &self.draws).field("plan", &self.plan).finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use gf_kernels::Gf256;

    /// Loading refuses such a state, so only a test in here can make every draw fail.
    #[test]
    fn draws_that_all_fail_leave_the_state_as_it_was() {
        let mut code = FunctionalCode::random(4, 2, 3, 2, 1).unwrap();
        code.state.coefficients.row_mut(7).fill(Gf256::ZERO);
        let before = code.to_bytes();
        let error = code.plan_repair(&RepairRequest::new(&[0]), 1);
        assert!(matches!(error, Err(Error::DrawsExhausted { draws: 4096 })), "{error:?}");
        assert_eq!(code.to_bytes(), before);
    }
}
