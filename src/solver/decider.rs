//! Decides at one ε after another, and keeps what helps with the next.

use super::choice::{Favourite, Valued};
use super::drops::{Guide, Outcasts, Question, Suspects, ends, forced_drops};
use super::spikes::Spikes;
use super::valuer::Valuer;
use super::{Constraints, Kept, Match, Problem, Progress, Rules};
use crate::error::Result;
use crate::geometry::{Leash, Point};
use std::cell::RefCell;
use std::rc::Rc;

/// With up to so many drops to spare after the forced ones, a full decision is as quick as a quick one.
const FEW_DROPS: usize = 1;
/// With more than so many to spare, a full decision is worth the bounds that a guide leads to.
const GUIDED_DROPS: usize = 2;
/// With more than twice so many, a good guide makes it quicker than a quick one.
const MANY_DROPS: usize = 12;
/// Down to this share of its own leash, a favourite that leaves few of many drops is so good a guide that a full
/// decision is the quicker.
const CLOSE: f64 = 0.95;
/// With up to so many vertices in all, a guide has too little room for its cuts.
const SHORT: usize = 300;
/// With up to so many drops to spare, a sweep takes less time than pricing every vertex does.
const UNPRICED_DROPS: usize = 24;

/// What a decision has found.
pub struct Verdict {
    pub kept: Option<Kept>,
    /// Whether a no is sure, and a choice a cheapest.
    pub is_final: bool,
}

/// For any budget from the price of the constraints up to the one that it is made for.
pub struct Decider<'a, P> {
    pub curves: [&'a [P]; 2],
    pub rules: Rules,
    pub price: usize,
    budget: usize,
    pub constraints: &'a Constraints,
    progress: Progress<'a>,
    pub outcasts: Outcasts,
    suspects: Suspects,
    pub spikes: Spikes,
    pub valuer: Valuer<'a, P>,
    /// The leash and the budget for which every vertex was priced last, and what came of it.
    last_forced: RefCell<Option<(f64, usize, Option<Constraints>)>>,
}

impl<'a, P: Point> Decider<'a, P> {
    pub fn new(curves: [&'a [P]; 2], problem: &'a Problem, budget: usize) -> Self {
        let Problem { rules, ref constraints, price, progress, .. } = *problem;
        let outcasts =
            if budget > price { Outcasts::new(curves, rules, constraints, budget) } else { Outcasts::default() };
        let has_spikes = budget > price && rules.is_continuous_by_the_vertex();
        let spikes = if has_spikes { Spikes::new(curves) } else { Spikes::default() };
        let suspects = Suspects::new(curves.map(<[P]>::len), budget);
        let valuer = Valuer::new(curves, rules, progress);
        Self {
            curves,
            rules,
            price,
            budget,
            constraints,
            progress,
            outcasts,
            suspects,
            spikes,
            valuer,
            last_forced: RefCell::default(),
        }
    }

    /// A value that no choice is below, and a guess at the best.
    pub fn floor_and_guess(&self, budget: usize) -> (f64, f64) {
        let at_ends = ends::floor(self.curves, self.rules, self.constraints, budget);
        (at_ends.max(self.outcasts.floor(budget - self.price)), self.outcasts.guess(budget))
    }

    /// Below this length, forced drops take the whole budget or more, and so leave one choice at most.
    pub fn exhaustion(&self, budget: usize) -> f64 {
        // A forced shortcut can be longer than it has to be at no cost, but a forced drop is only that.
        if self.rules.drops_ends || budget == 0 { self.outcasts.exhaustion(budget - self.price) } else { 0.0 }
    }

    /// For a leash between the floor and the exhaustion: that choice, if its value is not above the exhaustion.
    pub fn only_choice(&mut self, leash: Leash, budget: usize) -> Result<Option<Rc<Valued>>> {
        let kept = self.outcasts.added_to(self.constraints, leash).remaining(self.curves.map(<[P]>::len));
        self.value_between(kept, 0.0, self.exhaustion(budget))
    }

    /// Whether it takes no sweep to see that no choice within the budget is better, given a value above the floor.
    pub fn is_plainly_best(&self, choice: &Valued, budget: usize) -> Result<bool> {
        if choice.value < self.exhaustion(budget) {
            return Ok(true);
        }
        let below = choice.just_below();
        let Some(constraints) = self.with_outcasts(below, budget) else { return Ok(true) };
        let troubles = self.spikes.troubles(choice.as_favourite(), below);
        Ok(self.rules.is_continuous_by_the_vertex()
            && self.question(&constraints, below, budget).is_refuted(&troubles)?)
    }

    /// Some choice within the leash, if one is easy to find.
    pub fn quick(&mut self, leash: Leash, budget: usize, favourite: Option<Favourite>) -> Result<Verdict> {
        let Some(constraints) = self.for_quick(leash, budget, favourite) else {
            return Ok(Verdict { kept: self.cheapest(leash, budget, favourite)?, is_final: true });
        };
        let kept =
            self.question(&constraints, leash, budget).quick(&mut self.suspects, &self.outcasts.lonely(leash))?;
        Ok(Verdict { kept, is_final: false })
    }

    /// The forced drops, unless a full decision is as quick as a quick one.
    pub fn for_quick(&self, leash: Leash, budget: usize, favourite: Option<Favourite>) -> Option<Constraints> {
        let is_long = self.curves[0].len() + self.curves[1].len() > SHORT;
        let is_close = |favourite: Favourite| {
            is_long
                && budget - self.valuer.cost(favourite.kept) <= MANY_DROPS
                && leash.length >= CLOSE * favourite.leash.length
        };
        let is_full_slower = |forced: &Constraints| match self.spare(forced, budget) {
            ..=FEW_DROPS => false,
            spare => spare <= 2 * MANY_DROPS || !favourite.is_some_and(is_close),
        };
        self.with_outcasts(leash, budget).filter(is_full_slower)
    }

    /// A cheapest choice within the leash. A favourite only makes that quicker.
    pub fn cheapest(&self, leash: Leash, budget: usize, favourite: Option<Favourite>) -> Result<Option<Kept>> {
        let Some(constraints) = self.with_outcasts(leash, budget) else { return Ok(None) };
        let question = self.question(&constraints, leash, budget);
        let troubles = &favourite.map_or(Vec::new(), |favourite| self.spikes.troubles(favourite, leash));
        if let Some(favourite) = favourite.filter(|_| self.spare(&constraints, budget) > GUIDED_DROPS)
            && let Some(found) = &self.valuer.sketch(favourite)?
        {
            return question.cheapest(troubles, Some(&Guide { found, bottleneck: favourite.bottleneck }));
        }
        question.cheapest(troubles, None)
    }

    /// The cheapest choice that costs less than one that stays within the leash.
    pub fn cheaper_than(&self, favourite: Favourite) -> Result<Option<Kept>> {
        let (cost, leash) = (self.valuer.cost(favourite.kept), favourite.leash);
        if cost > self.price { self.cheapest(leash, cost - 1, Some(favourite)) } else { Ok(None) }
    }

    /// The walk that gets furthest, if one starts at all.
    pub fn furthest(&self, leash: Leash, budget: usize) -> Result<Option<Match>> {
        let Some(kept) = self.question(self.constraints, leash, budget).furthest()? else { return Ok(None) };
        self.valuer.walk_furthest(kept, leash)
    }

    /// Tells quick decisions of a choice that they have missed.
    pub fn learn(&mut self, kept: &Kept) {
        self.suspects.add_missed(kept);
    }

    /// The classical distance of a choice that stays within the leash, given a value that it is not below.
    pub fn evaluate(&mut self, kept: Kept, floor: f64, enough: Leash) -> Result<Rc<Valued>> {
        Ok(self.value_between(kept, floor, enough.length)?.expect("the leash is long enough"))
    }

    /// The classical distance of a choice, given a value that it is not below, unless it is more than `limit`.
    pub fn value_between(&mut self, kept: Kept, floor: f64, limit: f64) -> Result<Option<Rc<Valued>>> {
        let valued = self.valuer.value(kept, floor, limit)?;
        if let Some(valued) = &valued {
            self.suspects.add_bottleneck(self.curves, valued.event, self.budget);
        }
        Ok(valued)
    }

    pub fn cheapest_choice(&self) -> Kept {
        self.constraints.cheapest_choice(self.rules, self.curves.map(<[P]>::len))
    }

    /// The constraints, with the outcasts as forced drops. None if they cannot all be dropped.
    fn with_outcasts(&self, leash: Leash, budget: usize) -> Option<Constraints> {
        let is_affordable = leash.length >= self.outcasts.floor(budget - self.price);
        let constraints = is_affordable.then(|| self.outcasts.added_to(self.constraints, leash))?;
        if self.spare(&constraints, budget) <= UNPRICED_DROPS {
            return Some(constraints);
        }
        let mut last = self.last_forced.borrow_mut();
        last.take_if(|last| (last.0, last.1) != (leash.length, budget));
        let forced = || (leash.length, budget, forced_drops(&self.question(&constraints, leash, budget)));
        last.get_or_insert_with(forced).2.clone()
    }

    /// The budgets to decide with in turn, ending with the whole. A generous one forces few drops and makes a slow
    /// sweep, so they begin at the least that the forced drops allow.
    pub fn rising_budgets(&self, leash: Leash, budget: usize) -> Vec<usize> {
        if self.spare(self.constraints, budget) <= 2 * UNPRICED_DROPS {
            return vec![budget];
        }
        let (mut too_small, mut enough) = (self.price + UNPRICED_DROPS, self.price + UNPRICED_DROPS);
        while enough < budget && self.with_outcasts(leash, enough).is_none() {
            (too_small, enough) = (enough, budget.min(enough + enough / 2));
        }
        while enough - too_small > 2 {
            let middle = too_small.midpoint(enough);
            if self.with_outcasts(leash, middle).is_some() { enough = middle } else { too_small = middle }
        }
        let extras = std::iter::successors(Some(0), |extra| Some(extra + extra / 2 + 8));
        extras.map(|extra| enough + extra).take_while(|&own| own < budget).chain([budget]).collect()
    }

    /// What is left after the forced drops, where that decides how long a sweep takes. Else 0.
    fn spare(&self, forced: &Constraints, budget: usize) -> usize {
        if self.rules.is_continuous_by_the_vertex() { budget - forced.drop_count() } else { 0 }
    }

    fn question<'q>(&self, constraints: &'q Constraints, leash: Leash, budget: usize) -> Question<'q, P>
    where
        'a: 'q,
    {
        Question { curves: self.curves, rules: self.rules, constraints, leash, budget, progress: self.progress }
    }
}
