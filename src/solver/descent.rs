//! The best choice within one budget: guesses, then a search by quick decisions, then a full one that confirms it.

use super::Kept;
use super::choice::Valued;
use super::decider::Decider;
use super::search::{self, Bracket, Search, Witness};
use crate::error::Result;
use crate::geometry::{Leash, Point};
use std::rc::Rc;

pub struct Best {
    pub choice: Rc<Valued>,
    /// A leash on which every cheaper choice is known to fail.
    pub cheapest_at: Option<f64>,
}

/// `known` is a choice that fits the budget, and is thought to be close to the best.
pub fn best<P: Point>(decider: &mut Decider<P>, known: Option<Rc<Valued>>, budget: usize) -> Result<Best> {
    let (mut floor, mut first) = decider.floor_and_guess(budget);
    let (exhaustion, edge) = (decider.exhaustion(budget), search::typical_edge(decider.curves));
    if floor < exhaustion && !decider.is_spiky(floor, budget) {
        if let Some(choice) = decider.only_choice(Leash::new(floor), budget)? {
            return Ok(Best { choice, cheapest_at: None });
        }
        floor = exhaustion;
    }
    let guess = if known.is_none() { decider.without_spikes(floor, budget)? } else { None };
    if let Some(guess) = &guess {
        if guess.value <= floor || decider.is_plainly_best(guess, budget)? {
            return Ok(Best { choice: guess.clone(), cheapest_at: None });
        }
        if decider.spikes.at(guess.event, guess.value).is_none() {
            // Where no vertex stands out, a drop seldom gains half an edge.
            first = first.max(guess.value - (budget - guess.cost) as f64 * edge / 2.0);
        } else if guess.cost == budget {
            first = guess.value;
        }
    }
    let first = known.as_ref().map_or(first, |known| known.value);
    let bracket = Bracket { first, stride: (edge / 2.0).max(floor / 64.0) };
    Descent { decider, budget, floor, sharpened: known.or(guess) }.run(bracket)
}

/// What a yes comes with. Its classical distance is only worked out when it is needed.
struct Choice {
    stage: Stage,
    /// A leash on which every cheaper choice is known to fail.
    cheapest_at: Option<f64>,
}

enum Stage {
    Within { kept: Kept, cost: usize, epsilon: f64 },
    Valued(Rc<Valued>),
}

impl Witness for Choice {
    fn value(&self) -> f64 {
        match &self.stage {
            Stage::Within { epsilon, .. } => *epsilon,
            Stage::Valued(valued) => valued.value,
        }
    }
}

/// The search by quick decisions.
struct Descent<'d, 'a, P> {
    decider: &'d mut Decider<'a, P>,
    budget: usize,
    floor: f64,
    /// The latest choice whose value has been worked out.
    sharpened: Option<Rc<Valued>>,
}

impl<P: Point> Descent<'_, '_, P> {
    fn run(mut self, mut bracket: Bracket) -> Result<Best> {
        let mut known = self.sharpened.clone().map(|valued| Choice { stage: Stage::Valued(valued), cheapest_at: None });
        loop {
            let least = search::least(&mut self, bracket, known)?;
            let best = self.valued(least)?;
            if best.choice.value <= self.floor {
                return Ok(best);
            }
            let below = best.choice.just_below();
            let Some(kept) = self.decider.cheapest(below, self.budget, Some(best.choice.as_favourite()))? else {
                return Ok(best);
            };
            self.decider.learn(&kept);
            known = Some(self.choice(kept, below.length, true));
            bracket.first = below.length;
        }
    }

    fn choice(&self, kept: Kept, epsilon: f64, is_cheapest: bool) -> Choice {
        let stage = Stage::Within { cost: self.decider.valuer.cost(&kept), kept, epsilon };
        Choice { stage, cheapest_at: is_cheapest.then_some(epsilon) }
    }

    fn valued(&mut self, Choice { stage, cheapest_at }: Choice) -> Result<Best> {
        let choice = match stage {
            Stage::Within { kept, epsilon, .. } => self.decider.evaluate(kept, self.floor, Leash::new(epsilon))?,
            Stage::Valued(valued) => valued,
        };
        Ok(Best { choice, cheapest_at })
    }
}

impl<P: Point> Search for Descent<'_, '_, P> {
    type Witness = Choice;

    fn floor(&self) -> f64 {
        self.floor
    }

    fn probe(&mut self, epsilon: f64) -> Result<Option<Choice>> {
        let favourite = self.sharpened.as_deref().map(Valued::as_favourite);
        let verdict = self.decider.quick(Leash::new(epsilon), self.budget, favourite)?;
        if verdict.is_final && verdict.kept.is_none() {
            self.floor = self.floor.max(epsilon.next_up());
        }
        Ok(verdict.kept.map(|kept| self.choice(kept, epsilon, verdict.is_final)))
    }

    fn sharpen(&mut self, choice: Choice) -> Result<Choice> {
        let Best { choice, cheapest_at } = self.valued(choice)?;
        self.sharpened = Some(choice.clone());
        Ok(Choice { stage: Stage::Valued(choice), cheapest_at })
    }

    fn patience(&self, choice: &Choice) -> usize {
        let cost = match &choice.stage {
            Stage::Within { cost, .. } => *cost,
            Stage::Valued(valued) => valued.cost,
        };
        if cost == self.budget { 1 } else { 3 }
    }
}
