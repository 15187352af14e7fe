//! The search for the best choice within one budget.
//!
//! The value of any choice is an upper bound on the distance. The search ends only when that meets a proved lower bound,
//! which at the latest is an exact no at the double just below it. So guesses and heuristics can cost time, but cannot
//! change the answer, and no list of critical values is needed.

use super::bracket::{Bracket, typical_edge};
use super::choice::Choice;
use super::decider::{Decider, Probe};
use crate::error::Result;
use crate::geometry::{Leash, Point};
use crate::solver::pruning::Rule;
use crate::solver::{BestSoFar, Kept};

/// Between probes just below the best value. A choice with drops to spare is seldom the best, so it gets more.
const BISECTIONS: usize = 1;
const BISECTIONS_WITH_DROPS_TO_SPARE: usize = 3;

/// Also returns a leash on which every cheaper choice is known to fail, if there is one. `known` is a choice that fits the
/// budget, and is thought to be close to the best.
pub fn best_choice<P: Point>(
    decider: &mut Decider<P>,
    known: Option<Choice>,
    budget: usize,
) -> Result<(Choice, Option<f64>)> {
    // 1. A lower bound, from the ends and the far vertices. Just above it, there may be only one choice to look at.
    let mut lower_bound = decider.lower_bound(budget);
    let one_choice_below = decider.one_choice_below(budget);
    if Rule::SingleChoice
        .fires_if(|| lower_bound < one_choice_below && !decider.has_too_many_spikes(lower_bound, budget))
    {
        if let Some(choice) = decider.single_choice(lower_bound, one_choice_below)? {
            return Ok((choice, None));
        }
        lower_bound = one_choice_below;
    }

    // 2. A first choice, without the spikes.
    let edge = typical_edge(decider.curves);
    let (best, first) = match known {
        Some(known) if known.cost == budget => (Some(known), f64::INFINITY),
        Some(known) => (decider.without_next_spike(&known, lower_bound)?.or(Some(known)), f64::INFINITY),
        None => {
            let guess = decider.without_spikes(lower_bound, budget)?;
            let first = guess.as_ref().map_or(0.0, |guess| decider.expected_distance(guess, budget, edge));
            (guess, first.max(decider.far_vertices.estimate(budget)))
        }
    };
    // The first step is half an edge, or enough to get anywhere in a few doublings.
    let bracket = Bracket::new(lower_bound, (edge / 2.0).max(lower_bound / 64.0));
    Descent { decider, budget, lower_bound, best, cheapest_at: None, bracket }.run(first)
}

struct Descent<'d, 'a, P> {
    decider: &'d mut Decider<'a, P>,
    budget: usize,
    lower_bound: f64,
    best: Option<Choice>,
    cheapest_at: Option<f64>,
    bracket: Bracket,
}

impl<P: Point> Descent<'_, '_, P> {
    fn run(mut self, first: f64) -> Result<(Choice, Option<f64>)> {
        let mut epsilon = first.max(self.lower_bound).min(self.upper_bound().next_down());
        loop {
            self.report();
            if let Some(best) = self.best.take_if(|best| best.value <= self.lower_bound) {
                return Ok((best, self.cheapest_at));
            }
            let incumbent = self.best.as_ref().map(Choice::as_incumbent);
            if self.bracket.low < self.upper_bound() {
                // 3. Narrow the bracket, mostly by heuristic decisions.
                match self.decider.probe(Leash::new(epsilon), self.budget, incumbent)? {
                    Probe::Exact(kept) => self.take(epsilon, kept, true)?,
                    Probe::Heuristic(kept) => self.take(epsilon, kept, false)?,
                }
            } else {
                // 4. They find nothing better. An exact decision proves that, or shows what they have missed.
                epsilon = self.upper_bound().next_down();
                let kept = self.decider.cheapest(Leash::new(epsilon), self.budget, incumbent)?;
                kept.iter().for_each(|missed| self.decider.learn_from(missed));
                self.take(epsilon, kept, true)?;
            }
            let has_spare = self.best.as_ref().is_some_and(|best| best.cost < self.budget);
            epsilon = self
                .bracket
                .next(self.upper_bound(), if has_spare { BISECTIONS_WITH_DROPS_TO_SPARE } else { BISECTIONS });
        }
    }

    fn upper_bound(&self) -> f64 {
        self.best.as_ref().map_or(f64::INFINITY, |best| best.value)
    }

    /// Takes in a decision at ε. A yes is always true, and a no only if the decision is exact.
    fn take(&mut self, epsilon: f64, kept: Option<Kept>, is_exact: bool) -> Result<()> {
        debug_assert!(self.lower_bound <= epsilon && epsilon < self.upper_bound(), "every probe narrows the bracket");
        let Some(kept) = kept else {
            self.bracket.take_no(epsilon);
            if is_exact {
                self.lower_bound = epsilon.next_up();
            }
            return Ok(());
        };
        // The choice's own value is often well below ε, so the upper bound jumps.
        let choice = self.decider.evaluate(kept, self.lower_bound, Leash::new(epsilon), self.best.as_ref())?;
        self.bracket.take_yes(choice.value, self.lower_bound);
        (self.best, self.cheapest_at) = (Some(choice), is_exact.then_some(epsilon));
        Ok(())
    }

    fn report(&self) {
        let problem = self.decider.problem;
        if let (Some(listener), Some(best)) = (problem.progress.on_bounds, &self.best) {
            let [lower, upper] = [self.lower_bound, best.value].map(|bound| problem.reported(bound));
            listener(BestSoFar { lower, upper, kept: best.kept.clone(), event: best.event });
        }
    }
}
