//! Choosing the cheapest of a family's repairs and plain decoding.

use super::Code;
use crate::error::{Error, Result};
use crate::families::reed_solomon::ReedSolomon;
use crate::families::reed_solomon::trace::search::offer;
use crate::program::steps::Value;
use crate::repair::draft::{Draft, Protocol};
use crate::repair::plan::RepairPlan;
use crate::repair::request::{RepairRequest, Situation};
use crate::stripe::shape::Shape;

impl Code {
    /// Plans the cheapest repair that this code knows. Plain decoding from the cheapest k shards is
    /// always a candidate, so a plan never costs more than naive repair. The same code string and
    /// request give the same plan on every machine that runs the same release.
    ///
    /// # Errors
    /// If a list repeats a shard or names one that does not exist, a cost is out of range, or too
    /// few shards can help.
    pub fn plan_repair(&self, request: &RepairRequest) -> Result<RepairPlan, Error> {
        let situation = request.check(self.shards())?;
        situation.schemes.iter().try_for_each(|scheme| scheme.check(self))?;
        let protocol = self.cheapest_repair(&situation)?;
        // What does not divide into the protocol's parts is decoded plainly, from the same helpers.
        let absent = (0..self.shards())
            .filter(|&shard| protocol.helpers.iter().all(|(helper, _)| *helper != shard));
        let is_cut = protocol.sub_chunks != self.sub_chunks();
        let tail = is_cut
            .then(|| self.decoder(absent.collect(), &self.positions_of(situation.lost)))
            .transpose()?;
        RepairPlan::new(
            self.backend(),
            self.shape(),
            &self.to_string(),
            &situation,
            &protocol,
            tail.as_ref(),
        )
    }

    /// Of the family's repairs, decoding from all shards, where the family may read less, and
    /// decoding from the cheapest that suffice.
    fn cheapest_repair(&self, situation: &Situation) -> Result<Protocol> {
        let special = self.family_repairs(situation)?;
        let copies = Draft::new(self.shape().field, self.sub_chunks());
        let (order, wanted) = (situation.by_cost(), self.positions_of(situation.lost));
        let decode_from = |count: usize| {
            let missing = (0..self.shards()).filter(|shard| !order[..count].contains(shard));
            self.decoder(missing.collect(), &wanted).map(|decoder| copies.serve(decoder))
        };
        let price = |protocol: &Protocol| protocol.price(situation);
        let cheaper = |best, next| if price(&next) < price(&best) { next } else { best };
        let best = match decode_from(order.len()) {
            Ok(from_all) => special.into_iter().fold(from_all, cheaper),
            Err(refusal) => return cheapest(special, price).ok_or(refusal),
        };
        if self.beats_decoding(price(&best), order.iter().map(|&shard| situation.costs[shard])) {
            return Ok(best);
        }
        let from_few = (self.min_shards()..order.len()).find_map(|count| decode_from(count).ok());
        Ok(match from_few {
            Some(from_few) => cheaper(from_few, best),
            None => best,
        })
    }

    /// Whether decoding from few shards is sure to cost no less, given the helpers' rising costs.
    /// For a large code it is by far the slowest candidate to plan.
    fn beats_decoding(&self, price: [f64; 3], mut costs: impl Iterator<Item = f64>) -> bool {
        let Shape { shards, needed, tolerance, sub_chunks, data_sub_chunks, .. } = self.shape();
        if needed + tolerance == shards && needed * sub_chunks == data_sub_chunks {
            // Any k shards of an MDS code are independent, so all of each is needed.
            price[0] < costs.take(needed).sum()
        } else {
            costs.next().is_some_and(|one_shard| price[0].max(price[1]) <= one_shard)
        }
    }

    /// The family's repairs of the shards together, and of each alone with their reads shared.
    fn family_repairs(&self, situation: &Situation) -> Result<Vec<Protocol>> {
        if situation.lost.is_empty() {
            return Ok(Vec::new());
        }
        let mut draft =
            Draft::new(self.shape().field, self.sub_chunks() * self.family().repair_parts());
        let mut offers = self.offers(&mut draft, situation)?;
        if situation.lost.len() > 1 {
            offers.extend(self.repair_each(&mut draft, situation)?);
        }
        Ok(offers.into_iter().map(|rebuilt| draft.protocol(rebuilt)).collect())
    }

    /// Trace repair is reached from here and not through [`Family`](crate::families::family::Family),
    /// whose every method is linked into a program that only encodes and rebuilds.
    fn offers(&self, draft: &mut Draft, situation: &Situation) -> Result<Vec<Vec<Value>>> {
        match self.family_as::<ReedSolomon>() {
            Some(family) => {
                Ok(Vec::from_iter(offer(&family.code, &family.schemes, draft, situation)?))
            }
            None => self.family().repairs(draft, situation),
        }
    }

    fn repair_each(&self, draft: &mut Draft, situation: &Situation) -> Result<Option<Vec<Value>>> {
        let mut rebuilt = Vec::new();
        for lost in situation.lost.chunks(1) {
            let offers = self.offers(draft, &Situation { lost, ..situation.clone() })?;
            match cheapest(offers, |offer| draft.protocol(offer.clone()).price(situation)) {
                Some(offer) => rebuilt.extend(offer),
                None => return Ok(None),
            }
        }
        Ok(Some(rebuilt))
    }
}

/// The first of the cheapest.
fn cheapest<T>(offers: impl IntoIterator<Item = T>, price: impl Fn(&T) -> [f64; 3]) -> Option<T> {
    let mut offers: Vec<_> = offers.into_iter().collect();
    if offers.len() < 2 {
        // Pricing an offer takes a pass over the whole draft.
        return offers.pop();
    }
    let priced = offers.into_iter().map(|offer| (price(&offer), offer));
    priced.reduce(|best, next| if next.0 < best.0 { next } else { best }).map(|(_, offer)| offer)
}
