//! Decides at one ε after another, and keeps what helps with the next.

use super::classical::Classical;
use super::drops::{Guide, Outcasts, Question, Suspects, ends};
use super::event::{CriticalEvent, CriticalValue};
use super::{Constraints, Kept, Match, Problem, Progress, Rules, points};
use crate::error::Result;
use crate::geometry::{Leash, Point};

/// With up to so many drops to spare after the forced ones, a full decision is as quick as a quick one.
const FEW_DROPS: usize = 1;
/// With more than so many to spare, a full decision is worth the bounds that a guide leads to.
const MANY_DROPS: usize = 12;
/// Down to this share of its own leash, a favourite that leaves few of many drops is so good a guide that a full
/// decision is the quicker.
const CLOSE: f64 = 0.95;
/// With up to so many vertices in all, a guide has too little room for its cuts.
const SHORT: usize = 300;

/// What a decision has found.
pub struct Verdict {
    pub kept: Option<Kept>,
    /// Whether a no is sure, and a choice a cheapest.
    pub is_final: bool,
}

/// A choice that is thought to be the best, with a leash that it can be walked on.
#[derive(Clone, Copy)]
pub struct Favourite<'a> {
    pub kept: &'a Kept,
    pub leash: Leash,
    /// Where it needs more than the leash that is asked about.
    pub bottleneck: Option<CriticalEvent>,
}

/// For any budget from the price of the constraints up to the one that it is made for.
pub struct Decider<'a, P> {
    pub curves: [&'a [P]; 2],
    pub rules: Rules,
    pub price: usize,
    budget: usize,
    constraints: &'a Constraints,
    progress: Progress<'a>,
    outcasts: Outcasts,
    suspects: Suspects,
}

impl<'a, P: Point> Decider<'a, P> {
    pub fn new(curves: [&'a [P]; 2], problem: &'a Problem, budget: usize) -> Self {
        let Problem { rules, ref constraints, price, progress, .. } = *problem;
        let outcasts =
            if budget > price { Outcasts::new(curves, rules, constraints, budget) } else { Outcasts::default() };
        let suspects = Suspects::none(curves.map(<[P]>::len));
        Self { curves, rules, price, budget, constraints, progress, outcasts, suspects }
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
    pub fn only_choice(&self, leash: Leash, budget: usize) -> Result<Option<(Kept, CriticalValue)>> {
        let kept = self.outcasts.added_to(self.constraints, leash).remaining(self.curves.map(<[P]>::len));
        if kept.iter().any(Vec::is_empty) {
            return Ok(None);
        }
        let bottleneck = self.on_kept(&kept, |classical| classical.distance_up_to(self.exhaustion(budget)))?;
        Ok(bottleneck.map(|bottleneck| in_input(bottleneck, &kept)).map(|bottleneck| (kept, bottleneck)))
    }

    /// Some choice within the leash, if one is easy to find.
    pub fn quick(&mut self, leash: Leash, budget: usize, favourite: Option<Favourite>) -> Result<Verdict> {
        let is_long = self.curves[0].len() + self.curves[1].len() > SHORT;
        let is_close = |favourite: Favourite| {
            is_long
                && budget - self.cost(favourite.kept) <= MANY_DROPS
                && leash.length >= CLOSE * favourite.leash.length
        };
        let is_full_slower = |forced: &Constraints| match self.spare(forced, budget) {
            ..=FEW_DROPS => false,
            spare => spare <= 2 * MANY_DROPS || !favourite.is_some_and(is_close),
        };
        let Some(constraints) = self.with_outcasts(leash, budget).filter(is_full_slower) else {
            return Ok(Verdict { kept: self.cheapest(leash, budget, favourite)?, is_final: true });
        };
        let kept =
            self.question(&constraints, leash, budget).quick(&mut self.suspects, &self.outcasts.lonely(leash))?;
        Ok(Verdict { kept, is_final: false })
    }

    /// A cheapest choice within the leash. A favourite only makes that quicker.
    pub fn cheapest(&self, leash: Leash, budget: usize, favourite: Option<Favourite>) -> Result<Option<Kept>> {
        let Some(constraints) = self.with_outcasts(leash, budget) else { return Ok(None) };
        let question = self.question(&constraints, leash, budget);
        if let Some(favourite) = favourite.filter(|_| self.spare(&constraints, budget) > MANY_DROPS)
            && let Some(found) = &self.walk(favourite.kept.clone(), favourite.leash, false)?
        {
            return question.cheapest(Some(&Guide { found, bottleneck: favourite.bottleneck }));
        }
        question.cheapest(None)
    }

    /// The cheapest choice that costs less than one that stays within the leash.
    pub fn cheaper_than(&self, kept: &Kept, leash: Leash) -> Result<Option<Kept>> {
        let (cost, favourite) = (self.cost(kept), Favourite { kept, leash, bottleneck: None });
        if cost > self.price { self.cheapest(leash, cost - 1, Some(favourite)) } else { Ok(None) }
    }

    pub fn furthest(&self, leash: Leash, budget: usize) -> Result<Option<Kept>> {
        self.question(self.constraints, leash, budget).furthest()
    }

    /// Tells quick decisions of a choice that they have missed.
    pub fn learn(&mut self, kept: &Kept) {
        self.suspects.add_missed(kept);
    }

    /// The classical distance of a choice that stays within the leash, given a value that it is not below.
    pub fn evaluate(&mut self, kept: &Kept, floor: f64, enough: Leash) -> Result<CriticalValue> {
        let bottleneck = in_input(self.on_kept(kept, |classical| classical.distance_between(floor, enough))?, kept);
        self.suspects.add_bottleneck(self.curves, bottleneck.event, self.budget);
        Ok(bottleneck)
    }

    /// The choice as a Match, if it stays within the leash. With `partial`, failing that, one that stops short.
    pub fn walk(&self, kept: Kept, leash: Leash, partial: bool) -> Result<Option<Match>> {
        let (matching, cost) = (self.on_kept(&kept, |classical| classical.matching(leash, partial))?, self.cost(&kept));
        let [kept_x, kept_y] = kept;
        Ok(matching.map(|matching| Match { cost, kept_x, kept_y, matching }))
    }

    pub fn cost(&self, kept: &Kept) -> usize {
        self.rules.cost(kept, self.curves.map(<[P]>::len))
    }

    pub fn cheapest_choice(&self) -> Kept {
        self.constraints.cheapest_choice(self.rules, self.curves.map(<[P]>::len))
    }

    fn on_kept<T>(&self, kept: &Kept, work: impl FnOnce(Classical<P>) -> T) -> T {
        let [x, y] = points(self.curves, kept);
        work(Classical::new([&x, &y], self.rules.discrete, self.progress))
    }

    /// The constraints, with the outcasts as forced drops. None if they cannot all be dropped.
    fn with_outcasts(&self, leash: Leash, budget: usize) -> Option<Constraints> {
        let is_affordable = leash.length >= self.outcasts.floor(budget - self.price);
        is_affordable.then(|| self.outcasts.added_to(self.constraints, leash))
    }

    /// What is left after the forced drops, where that decides how long a sweep takes. Else 0.
    fn spare(&self, forced: &Constraints, budget: usize) -> usize {
        if self.rules.drops_ends && !self.rules.discrete { budget - forced.drop_count() } else { 0 }
    }

    fn question<'q>(&self, constraints: &'q Constraints, leash: Leash, budget: usize) -> Question<'q, P>
    where
        'a: 'q,
    {
        Question { curves: self.curves, rules: self.rules, constraints, leash, budget, progress: self.progress }
    }
}

/// An event of the kept curves, by indices into the input.
fn in_input(CriticalValue { value, event }: CriticalValue, kept: &Kept) -> CriticalValue {
    CriticalValue { value, event: event.renamed(|side, index| kept[side as usize][index]) }
}
