//! From decisions to distances. `descent` has the search itself, `bracket` picks each ε, `decider` answers at one ε, and
//! `evaluator` finds the value of a choice.

mod bracket;
mod choice;
mod decider;
mod descent;
mod evaluator;
mod profile;
mod spikes;

use super::event::CriticalEvent;
use super::{Kept, Match, Problem};
use crate::error::{Error, Result};
use crate::geometry::{Leash, Point};
pub use bracket::typical_edge;
use choice::Incumbent;
use decider::{Decider, Probe};

/// A Match may be this much worse than the distance, or rounding would spend a drop to gain the last bit. It is some
/// thousand times the rounding error of a value.
const ROUNDING_ALLOWANCE: f64 = 1e-12;

pub struct Search<'a, P> {
    decider: Decider<'a, P>,
    budget: usize,
}

impl<'a, P: Point> Search<'a, P> {
    pub fn new(curves: [&'a [P]; 2], problem: &'a Problem, budget: usize) -> Self {
        Self { decider: Decider::new(curves, problem, budget), budget }
    }

    /// The distance, with a cheapest Match and its event.
    pub fn distance(mut self) -> Result<(f64, Match, CriticalEvent)> {
        let (best, cheapest_at) = descent::best_choice(&mut self.decider, None, self.budget)?;
        // The best choice may drop more than its value needs. One more decision finds the fewest drops that do as well.
        let leash = Leash::new(best.value * (1.0 + ROUNDING_ALLOWANCE));
        let cheaper = match cheapest_at {
            Some(length) if length >= leash.length => None,
            _ => self.decider.cheaper_than(Incumbent { leash, bottleneck: None, ..best.as_incumbent() })?,
        };
        let cheaper = cheaper.map(|kept| self.decider.evaluate(kept, 0.0, leash, Some(&best))).transpose()?;
        let chosen = cheaper.as_ref().unwrap_or(&best);
        Ok((best.value, self.decider.evaluator.tight_match(chosen)?, chosen.event))
    }

    /// The distance alone, which saves looking for a cheaper choice and tightening its matching.
    pub fn value(mut self) -> Result<f64> {
        Ok(descent::best_choice(&mut self.decider, None, self.budget)?.0.value)
    }

    /// A cheapest Match within the leash.
    pub fn decide(mut self, leash: Leash) -> Result<Option<Match>> {
        let decider = &mut self.decider;
        if let Some(found) = decider.evaluator.walk(decider.least_dropping_choice(), leash)? {
            return Ok(Some(found));
        }
        let kept = match decider.probe(leash, self.budget, None)? {
            Probe::Exact(kept) => kept,
            // Its cost bounds the budget of the exact decision, so a generous k takes no longer than the least one.
            Probe::Heuristic(Some(kept)) => {
                decider.cheaper_than(Incumbent { kept: &kept, leash, bottleneck: None, route: None })?.or(Some(kept))
            }
            Probe::Heuristic(None) => decider.cheapest(leash, self.budget, None)?,
        };
        kept.map(|kept| decider.evaluator.walk(kept, leash)?.ok_or(Error::Inconsistent)).transpose()
    }

    pub fn walk(self, kept: Kept, leash: Leash) -> Result<Option<Match>> {
        self.decider.evaluator.walk(kept, leash)
    }

    /// Where the answer is no: the walk that gets furthest, if one starts at all. Its matching stops short.
    pub fn furthest(self, leash: Leash) -> Result<Option<Match>> {
        let decider = &self.decider;
        let kept = decider.question(&decider.problem.constraints, leash, self.budget).furthest()?;
        Ok(kept.map(|kept| decider.evaluator.walk_furthest(kept, leash)).transpose()?.flatten())
    }

    /// The distance for every budget, and infinity below the price of the constraints.
    pub fn profile(mut self) -> Result<Vec<f64>> {
        profile::values(&mut self.decider, self.budget)
    }

    /// The fewest vertices of Y, both ends among them, that stay within the leash of X. Y itself has to.
    pub fn fewest_vertices(mut self, leash: Leash) -> Result<(f64, Match, CriticalEvent)> {
        let kept = self.decider.cheapest(leash, self.decider.curves[1].len(), None)?;
        let fewest =
            self.decider.evaluate(kept.unwrap_or_else(|| self.decider.least_dropping_choice()), 0.0, leash, None)?;
        Ok((fewest.value, self.decider.evaluator.tight_match(&fewest)?, fewest.event))
    }
}
