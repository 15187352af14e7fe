//! From decisions to distances: `decider` chooses what to drop and values each choice, `descent` picks the next ε.

use super::choice::Favourite;
use super::decider::Decider;
use super::descent::{self, Best};
use super::event::CriticalEvent;
use super::{Match, Problem, profile};
use crate::error::Result;
use crate::geometry::{Leash, Point};

/// A Match may be this much worse than the distance, or rounding would spend an outlier to gain the last bit.
const ROUNDING_ALLOWANCE: f64 = 1e-12;

pub struct Optimiser<'a, P> {
    decider: Decider<'a, P>,
    budget: usize,
}

impl<'a, P: Point> Optimiser<'a, P> {
    pub fn new(curves: [&'a [P]; 2], problem: &'a Problem, budget: usize) -> Self {
        Self { decider: Decider::new(curves, problem, budget), budget }
    }

    /// The distance, with a cheapest Match and its event.
    pub fn distance(mut self) -> Result<(f64, Match, CriticalEvent)> {
        let Best { choice: best, cheapest_at } = descent::best(&mut self.decider, None, self.budget)?;
        let leash = Leash::new(best.value * (1.0 + ROUNDING_ALLOWANCE));
        let may_be_dear = cheapest_at.is_none_or(|length| length < leash.length);
        let cheaper = if may_be_dear {
            self.decider.cheaper_than(Favourite { leash, bottleneck: None, ..best.as_favourite() })?
        } else {
            None
        };
        let cheaper = cheaper.map(|kept| self.decider.evaluate(kept, 0.0, leash)).transpose()?;
        let chosen = cheaper.as_ref().unwrap_or(&best);
        Ok((best.value, self.decider.valuer.present(chosen)?, chosen.event))
    }

    /// The distance alone, which saves looking for a cheaper choice and tightening its matching.
    pub fn value(mut self) -> Result<f64> {
        Ok(descent::best(&mut self.decider, None, self.budget)?.choice.value)
    }

    /// A cheapest Match within the leash.
    pub fn decide(mut self, leash: Leash) -> Result<Option<Match>> {
        let decider = &mut self.decider;
        if let Some(cheapest) = decider.valuer.walk(decider.cheapest_choice(), leash)? {
            return Ok(Some(cheapest));
        }
        for budget in decider.rising_budgets(leash, self.budget) {
            // What a quick decision achieves bounds the budget, and with it the work, of the full one.
            let verdict = decider.quick(leash, budget, None)?;
            let kept = match verdict.kept {
                kept if verdict.is_final => kept,
                Some(kept) => decider
                    .cheaper_than(Favourite { kept: &kept, leash, bottleneck: None, route: None })?
                    .or(Some(kept)),
                None => decider.cheapest(leash, budget, None)?,
            };
            if let Some(kept) = kept {
                return decider.valuer.walk(kept, leash);
            }
        }
        Ok(None)
    }

    /// Where the answer is no: the walk that gets furthest, if one starts at all. Its matching stops short.
    pub fn furthest(self, leash: Leash) -> Result<Option<Match>> {
        self.decider.furthest(leash, self.budget)
    }

    /// The distance for every budget, and infinity below the price.
    pub fn profile(mut self) -> Result<Vec<f64>> {
        profile::values(&mut self.decider, self.budget)
    }

    /// The fewest vertices of Y, both ends among them, that stay within the leash of X. Y itself has to.
    pub fn fewest_vertices(mut self, leash: Leash) -> Result<(f64, Match, CriticalEvent)> {
        let kept = self.decider.cheapest(leash, self.decider.curves[1].len(), None)?;
        let fewest = self.decider.evaluate(kept.unwrap_or_else(|| self.decider.cheapest_choice()), 0.0, leash)?;
        Ok((fewest.value, self.decider.valuer.present(&fewest)?, fewest.event))
    }
}
