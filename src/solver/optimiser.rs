//! From decisions to distances: `decider` chooses what to drop and values each choice, `search` picks the next ε.

use super::decider::{Decider, Favourite};
use super::event::{CriticalEvent, CriticalValue};
use super::search::{self, Bracket, Search, Witness};
use super::{Kept, Match, Problem};
use crate::error::Result;
use crate::geometry::{Leash, Point};
use std::rc::Rc;

/// A Match may be this much worse than the distance, or rounding would spend an outlier to gain the last bit.
const ROUNDING_ALLOWANCE: f64 = 1e-12;
/// A profile steps down through so many choices of one cost before it bisects among them.
const MOST_RETRIES: usize = 3;

/// Kept vertices. Their classical distance is only worked out when it is needed.
#[derive(Clone)]
struct Choice {
    kept: Rc<Kept>,
    cost: usize,
    /// A leash that is long enough. With an event, the shortest.
    value: f64,
    event: Option<CriticalEvent>,
    /// A leash on which every cheaper choice is known to fail.
    cheapest_at: Option<f64>,
}

impl Choice {
    fn as_favourite(&self) -> Favourite<'_> {
        Favourite { kept: &self.kept, leash: Leash::new(self.value), bottleneck: self.event }
    }
}

impl Witness for Choice {
    fn value(&self) -> f64 {
        self.value
    }
}

pub struct Optimiser<'a, P> {
    decider: Decider<'a, P>,
    budget: usize,
}

impl<'a, P: Point> Optimiser<'a, P> {
    pub fn new(curves: [&'a [P]; 2], problem: &'a Problem, budget: usize) -> Self {
        Self { decider: Decider::new(curves, problem, budget), budget }
    }

    /// The distance, with a cheapest Match and its event.
    pub fn distance(mut self) -> Result<(f64, Match, CriticalValue)> {
        let best = self.improve(None, self.budget)?;
        let leash = Leash::new(best.value * (1.0 + ROUNDING_ALLOWANCE));
        let may_be_dear = best.cheapest_at.is_none_or(|length| length < leash.length);
        let cheaper = if may_be_dear { self.decider.cheaper_than(&best.kept, leash)? } else { None };
        let (found, bottleneck) = match (cheaper, best.event) {
            (None, Some(event)) => self.present(&best.kept, CriticalValue { value: best.value, event })?,
            (cheaper, _) => self.evaluate_and_present(cheaper.as_ref().unwrap_or(&best.kept), leash)?,
        };
        Ok((best.value, found, bottleneck))
    }

    /// The distance alone, which saves looking for a cheaper choice and tightening its matching.
    pub fn value(mut self) -> Result<f64> {
        Ok(self.improve(None, self.budget)?.value)
    }

    /// A cheapest Match within the leash.
    pub fn decide(mut self, leash: Leash) -> Result<Option<Match>> {
        let decider = &mut self.decider;
        if let Some(cheapest) = decider.walk(decider.cheapest_choice(), leash, false)? {
            return Ok(Some(cheapest));
        }
        // What a quick decision achieves bounds the budget, and with it the work, of the full one.
        let verdict = decider.quick(leash, self.budget, None)?;
        let kept = match verdict.kept {
            kept if verdict.is_final => kept,
            Some(kept) => decider.cheaper_than(&kept, leash)?.or(Some(kept)),
            None => decider.cheapest(leash, self.budget, None)?,
        };
        kept.map_or(Ok(None), |kept| decider.walk(kept, leash, false))
    }

    /// Where the answer is no: the walk that gets furthest, if one starts at all. Its matching stops short.
    pub fn furthest(self, leash: Leash) -> Result<Option<Match>> {
        self.decider.furthest(leash, self.budget)?.map_or(Ok(None), |kept| self.decider.walk(kept, leash, true))
    }

    /// The distance for every budget, and infinity below the price. One decision just below a value shows up to which
    /// budget that is the best, and gives a choice for the next.
    pub fn profile(mut self) -> Result<Vec<f64>> {
        let mut values = vec![f64::INFINITY; self.decider.price];
        let mut best = self.improve(None, self.decider.price)?;
        values.push(best.value);
        let (mut lookahead, mut retries) = (1, 0);
        while values.len() <= self.budget && best.value > 0.0 {
            let budget = self.budget.min(best.cost.max(values.len() - 1) + lookahead);
            let below = Leash::new(best.value.next_down());
            let Some(kept) = self.decider.cheapest(below, budget, Some(best.as_favourite()))? else {
                values.resize(budget + 1, best.value);
                lookahead *= 2;
                continue;
            };
            let cost = self.decider.cost(&kept);
            values.resize(cost, best.value);
            retries = if cost == best.cost { retries + 1 } else { 0 };
            lookahead = 1;
            let floor = self.decider.floor_and_guess(cost).0;
            let CriticalValue { value, event } = self.decider.evaluate(&kept, floor, below)?;
            best = Choice { kept: kept.into(), cost, value, event: Some(event), cheapest_at: None };
            if retries == MOST_RETRIES {
                self.decider.learn(&best.kept);
                best = self.improve(Some(best), cost)?;
                values.push(best.value);
            }
        }
        values.resize(self.budget + 1, best.value);
        Ok(values)
    }

    /// The fewest vertices of Y, both ends among them, that stay within the leash of X. Y itself has to.
    pub fn fewest_vertices(mut self, leash: Leash) -> Result<(Match, CriticalValue)> {
        let kept = self.decider.cheapest(leash, self.decider.curves[1].len(), None)?;
        self.evaluate_and_present(&kept.unwrap_or_else(|| self.decider.cheapest_choice()), leash)
    }

    /// The best choice within the budget, perhaps given one that fits.
    fn improve(&mut self, mut known: Option<Choice>, budget: usize) -> Result<Choice> {
        let decider = &mut self.decider;
        let (mut floor, mut first) = decider.floor_and_guess(budget);
        if floor < decider.exhaustion(budget) {
            if let Some((kept, CriticalValue { value, event })) = decider.only_choice(Leash::new(floor), budget)? {
                return Ok(Choice { kept: kept.into(), cost: budget, value, event: Some(event), cheapest_at: None });
            }
            floor = decider.exhaustion(budget);
        }
        let stride = (search::typical_edge(decider.curves) / 2.0).max(floor / 64.0);
        let mut descent = Descent { decider, budget, floor, sharpened: None };
        loop {
            let best = search::least(&mut descent, Bracket { first, stride }, known)?;
            if best.value <= descent.floor {
                return Ok(best);
            }
            let epsilon = best.value.next_down();
            let Some(kept) = descent.decider.cheapest(Leash::new(epsilon), budget, Some(best.as_favourite()))? else {
                return Ok(best);
            };
            descent.decider.learn(&kept);
            known = Some(descent.choice(kept, epsilon, true));
            first = epsilon;
        }
    }

    fn evaluate_and_present(&mut self, kept: &Kept, enough: Leash) -> Result<(Match, CriticalValue)> {
        let bottleneck = self.decider.evaluate(kept, 0.0, enough)?;
        self.present(kept, bottleneck)
    }

    fn present(&self, kept: &Kept, bottleneck: CriticalValue) -> Result<(Match, CriticalValue)> {
        let found = self.decider.walk(kept.clone(), Leash::new(bottleneck.value), false)?;
        Ok((found.expect("a choice can be walked on a leash of its value"), bottleneck))
    }
}

/// The search for the best choice within one budget, by quick decisions.
struct Descent<'d, 'a, P> {
    decider: &'d mut Decider<'a, P>,
    budget: usize,
    floor: f64,
    /// The latest choice whose value has been worked out.
    sharpened: Option<Choice>,
}

impl<P: Point> Descent<'_, '_, P> {
    fn choice(&self, kept: Kept, epsilon: f64, is_cheapest: bool) -> Choice {
        let cost = self.decider.cost(&kept);
        Choice { kept: kept.into(), cost, value: epsilon, event: None, cheapest_at: is_cheapest.then_some(epsilon) }
    }
}

impl<P: Point> Search for Descent<'_, '_, P> {
    type Witness = Choice;

    fn floor(&self) -> f64 {
        self.floor
    }

    fn probe(&mut self, epsilon: f64) -> Result<Option<Choice>> {
        let favourite = self.sharpened.as_ref().map(Choice::as_favourite);
        let verdict = self.decider.quick(Leash::new(epsilon), self.budget, favourite)?;
        if verdict.is_final && verdict.kept.is_none() {
            self.floor = self.floor.max(epsilon.next_up());
        }
        Ok(verdict.kept.map(|kept| self.choice(kept, epsilon, verdict.is_final)))
    }

    fn sharpen(&mut self, mut choice: Choice) -> Result<Choice> {
        if choice.event.is_none() {
            let CriticalValue { value, event } =
                self.decider.evaluate(&choice.kept, self.floor, Leash::new(choice.value))?;
            choice = Choice { value, event: Some(event), ..choice };
        }
        self.sharpened = Some(choice.clone());
        Ok(choice)
    }

    fn patience(&self, choice: &Choice) -> usize {
        if choice.cost == self.budget { 1 } else { 2 }
    }
}
