//! Decides at one ε after another: it finds the drops that are forced, and picks the sweep for the rest.
//!
//! A sweep takes time in the square of the drops that are *spare* after the forced ones, or more. So the thresholds here
//! are numbers of spare drops. Each is about where the two ways take equally long on the benchmark's recordings.

use super::choice::{Choice, Incumbent};
use super::evaluator::Evaluator;
use super::spikes::Spikes;
use crate::error::{Error, Result};
use crate::geometry::{Leash, Point};
use crate::solver::drops::{DropCandidates, FarVertices, Guide, Question, ends, forced_by_prices};
use crate::solver::pruning::Rule;
use crate::solver::{Constraints, Kept, Problem, Side};
use std::ops::ControlFlow::{self, Break, Continue};

/// With more spare drops than this, a heuristic sweep is quicker than an exact one.
const HEURISTIC_ABOVE: usize = 1;
/// With more than this, bounds on the remaining cost save more time than they take.
const BOUNDED_ABOVE: usize = 2;
/// With more than this, pricing every vertex does.
const PRICED_ABOVE: usize = 24;
/// A heuristic sweep may move each end of the incumbent's shortcuts inwards by this many vertices, and a sixteenth of the
/// shortcut. Together that is more than the sweep's own grid may have put it off by.
const PLAY: usize = 8;

pub enum Probe {
    /// A cheapest choice, or a sure no.
    Exact(Option<Kept>),
    /// Some choice within the leash. There may be one even if none is found.
    Heuristic(Option<Kept>),
}

/// For any budget from the price of the constraints up to the one that it is made for.
pub struct Decider<'a, P> {
    pub curves: [&'a [P]; 2],
    pub problem: &'a Problem<'a>,
    pub evaluator: Evaluator<'a, P>,
    pub far_vertices: FarVertices,
    pub candidates: DropCandidates,
    pub spikes: Spikes,
    has_missed: bool,
}

impl<'a, P: Point> Decider<'a, P> {
    pub fn new(curves: [&'a [P]; 2], problem: &'a Problem, budget: usize) -> Self {
        let Problem { rules, ref constraints, price, .. } = *problem;
        let has_far_vertices = budget > price && rules.drops_ends && Rule::FarVertices.is_on();
        let has_spikes = budget > price && rules.is_continuous_by_the_vertex();
        Self {
            curves,
            problem,
            evaluator: Evaluator { curves, problem },
            far_vertices: if has_far_vertices {
                FarVertices::new(curves, rules, constraints, budget)
            } else {
                Default::default()
            },
            candidates: DropCandidates::new(curves.map(<[P]>::len), budget),
            has_missed: false,
            spikes: if has_spikes { Spikes::new(curves) } else { Default::default() },
        }
    }

    /// No choice within the budget has a smaller value.
    pub fn lower_bound(&self, budget: usize) -> f64 {
        let Problem { rules, ref constraints, price, .. } = *self.problem;
        ends::lower_bound(self.curves, rules, constraints, budget).max(self.far_vertices.lower_bound(budget - price))
    }

    /// Below this length, forced drops take the whole budget or more, and so leave one choice at most.
    pub fn one_choice_below(&self, budget: usize) -> f64 {
        // A forced shortcut can be longer than it has to be at no cost, so there it is still open what is dropped.
        let is_settled = self.problem.rules.drops_ends || budget == 0;
        if is_settled { self.far_vertices.take_all_below(budget - self.problem.price) } else { 0.0 }
    }

    /// That one choice, if its value is not above `limit`.
    pub fn single_choice(&self, lower_bound: f64, limit: f64) -> Result<Option<Choice>> {
        let forced = self.far_vertices.added_to(&self.problem.constraints, Leash::new(lower_bound));
        self.evaluator.value(forced.remaining(self.counts()), 0.0, limit, None)
    }

    /// A decision by whichever sweep is the quicker.
    pub fn probe(&mut self, leash: Leash, budget: usize, incumbent: Option<Incumbent>) -> Result<Probe> {
        let mut forced = match self.apply_lower_bounds(leash, budget, incumbent)? {
            Break(kept) => return Ok(Probe::Exact(kept)),
            Continue(forced) => forced,
        };
        // Once a heuristic sweep has missed a choice it tends to miss the next, so few drops are then swept exactly.
        let exact_up_to = if self.has_missed { PRICED_ABOVE } else { HEURISTIC_ABOVE };
        if !Rule::HeuristicSweep.fires_if(|| self.spare(&forced, budget) > exact_up_to) {
            return Ok(Probe::Exact(self.sweep(&forced, leash, budget, incumbent)?));
        }
        // A better choice mostly has the same long shortcuts, a little moved. Their insides need no sweep.
        for (side, kept) in Side::BOTH.into_iter().zip(incumbent.iter().flat_map(|incumbent| incumbent.kept)) {
            let inside = |edge: &[usize]| {
                let play = PLAY + (edge[1] - edge[0]) / 16;
                edge[0] + 1 + play..edge[1].saturating_sub(play)
            };
            let more = forced.clone().drop(side, kept.windows(2).flat_map(inside));
            if Rule::Neighbourhood.fires_if(|| (forced.drop_count() + 1..=budget).contains(&more.drop_count())) {
                forced = more;
            }
        }
        let question = self.question(&forced, leash, budget);
        Ok(Probe::Heuristic(question.heuristic(&mut self.candidates, &self.far_vertices.beyond_edges(leash))?))
    }

    /// A cheapest choice within the leash. An incumbent only makes that quicker.
    pub fn cheapest(&self, leash: Leash, budget: usize, incumbent: Option<Incumbent>) -> Result<Option<Kept>> {
        match self.apply_lower_bounds(leash, budget, incumbent)? {
            Break(kept) => Ok(kept),
            Continue(forced) => self.sweep(&forced, leash, budget, incumbent),
        }
    }

    /// For a choice that an exact decision has found, and a heuristic one has not.
    pub fn learn_from(&mut self, missed: &Kept) {
        self.candidates.add_drops_of(missed);
        self.has_missed = true;
    }

    /// The cheapest choice that costs less than one that stays within the leash.
    pub fn cheaper_than(&self, incumbent: Incumbent) -> Result<Option<Kept>> {
        let cost = self.evaluator.cost(incumbent.kept);
        if cost > self.problem.price { self.cheapest(incumbent.leash, cost - 1, Some(incumbent)) } else { Ok(None) }
    }

    /// A choice that a sweep has found within a leash, with its value.
    pub fn evaluate(&mut self, kept: Kept, lower_bound: f64, leash: Leash, similar: Option<&Choice>) -> Result<Choice> {
        let choice = self.evaluator.value(kept, lower_bound, leash.length, similar)?.ok_or(Error::Inconsistent)?;
        self.candidates.add_bottleneck(choice.event);
        Ok(choice)
    }

    /// The choice that drops only what the constraints ask for, whatever its value.
    pub fn least_dropping_choice(&self) -> Kept {
        self.problem.constraints.cheapest_choice(self.problem.rules, self.counts())
    }

    pub fn counts(&self) -> [usize; 2] {
        self.curves.map(<[P]>::len)
    }

    pub fn question<'q>(&self, constraints: &'q Constraints, leash: Leash, budget: usize) -> Question<'q, P>
    where
        'a: 'q,
    {
        let Problem { rules, progress, .. } = *self.problem;
        Question { curves: self.curves, rules, constraints, leash, budget, progress }
    }

    fn sweep(
        &self,
        forced: &Constraints,
        leash: Leash,
        budget: usize,
        incumbent: Option<Incumbent>,
    ) -> Result<Option<Kept>> {
        let question = self.question(forced, leash, budget);
        match incumbent {
            Some(incumbent) if self.spare(forced, budget) > BOUNDED_ABOVE && Rule::RemainingCost.is_on() => {
                let found = &self.evaluator.rough_match(incumbent)?;
                question.cheapest(Some(&Guide { found, bottleneck: incumbent.bottleneck }))
            }
            _ => question.cheapest(None),
        }
    }

    /// Applies the lower bounds, the quickest first. It breaks with a cheapest choice or a sure no if they settle the
    /// decision. Otherwise it gives the constraints, with the vertices that every choice has to drop.
    fn apply_lower_bounds(
        &self,
        leash: Leash,
        budget: usize,
        incumbent: Option<Incumbent>,
    ) -> Result<ControlFlow<Option<Kept>, Constraints>> {
        if leash.length < self.far_vertices.lower_bound(budget - self.problem.price) {
            return Ok(Break(None));
        }
        let forced = self.far_vertices.added_to(&self.problem.constraints, leash);
        let (question, spare) = (self.question(&forced, leash, budget), self.spare(&forced, budget));
        if spare > PRICED_ABOVE && Rule::Prices.is_on() {
            return Ok(forced_by_prices(&question).map_or(Break(None), Continue));
        }
        if let Some(incumbent) = incumbent
            && self.problem.rules.is_continuous_by_the_vertex()
            && let Some(kept) = question.by_obstacles(&self.spikes.obstacles(incumbent, leash.length))?
        {
            return Ok(Break(kept));
        }
        Ok(Continue(forced))
    }

    /// The discrete and the shortcut sweeps take about as long with any budget, so for them this is 0.
    fn spare(&self, forced: &Constraints, budget: usize) -> usize {
        if self.problem.rules.is_continuous_by_the_vertex() { budget - forced.drop_count() } else { 0 }
    }
}
