//! Puts choices of kept vertices to the classical solver, for their values and their Matches.

use super::choice::{Choice, Incumbent};
use crate::error::{Error, Result};
use crate::geometry::{Leash, Point};
use crate::solver::classical::{Classical, Solution};
use crate::solver::{CriticalValue, Kept, Match, Problem, points};

pub struct Evaluator<'a, P> {
    pub curves: [&'a [P]; 2],
    pub problem: &'a Problem<'a>,
}

impl<P: Point> Evaluator<'_, P> {
    pub fn cost(&self, kept: &Kept) -> usize {
        self.problem.rules.cost(kept, self.curves.map(<[P]>::len))
    }

    /// The choice with its value, given a lower bound on that, unless it is more than `limit`. A similar choice
    /// only makes that quicker.
    pub fn value(&self, kept: Kept, lower_bound: f64, limit: f64, similar: Option<&Choice>) -> Result<Option<Choice>> {
        if kept.iter().any(Vec::is_empty) {
            return Ok(None);
        }
        let solution = self.on_kept(&kept, |classical| {
            let first = similar.and_then(|similar| classical.inherit(&similar.route, &similar.kept, &kept));
            classical.distance(lower_bound, limit, first)
        })?;
        let Some(Solution { bottleneck: CriticalValue { value, event }, route }) = solution else { return Ok(None) };
        let event = event.renamed(|side, index| kept[side as usize][index]);
        Ok(Some(Choice { cost: self.cost(&kept), kept, value, event, route }))
    }

    /// The choice as a Match, if it stays within the leash.
    pub fn walk(&self, kept: Kept, leash: Leash) -> Result<Option<Match>> {
        Ok(self.on_kept(&kept, |classical| classical.matching(leash, None))?.map(|pairs| self.as_match(kept, pairs)))
    }

    /// The choice as a Match that goes as far as it can on the leash, if it starts at all.
    pub fn walk_furthest(&self, kept: Kept, leash: Leash) -> Result<Option<Match>> {
        Ok(self.on_kept(&kept, |classical| classical.furthest(leash))?.map(|pairs| self.as_match(kept, pairs)))
    }

    /// The choice as a Match on its shortest leash.
    pub fn tight_match(&self, Choice { kept, value, route, .. }: &Choice) -> Result<Match> {
        let pairs = self.on_kept(kept, |classical| classical.matching(Leash::new(*value), Some(route)))?;
        Ok(self.as_match(kept.clone(), pairs.ok_or(Error::Inconsistent)?))
    }

    /// A Match whose matching is not tightened, which is quicker.
    pub fn rough_match(&self, Incumbent { kept, leash, route, .. }: Incumbent) -> Result<Match> {
        let pairs = self.on_kept(kept, |classical| -> Result<_> {
            let route = if route.is_some() { route.cloned() } else { classical.route(leash)? };
            Ok(classical.rough_matching(route.ok_or(Error::Inconsistent)?, leash))
        })?;
        Ok(self.as_match(kept.clone(), pairs))
    }

    fn as_match(&self, kept: Kept, matching: Vec<[f64; 2]>) -> Match {
        let (cost, [kept_x, kept_y]) = (self.cost(&kept), kept);
        Match { cost, kept_x, kept_y, matching }
    }

    fn on_kept<T>(&self, kept: &Kept, work: impl FnOnce(Classical<P>) -> T) -> T {
        let [x, y] = points(self.curves, kept);
        work(Classical::new([&x, &y], self.problem.rules.discrete, self.problem.progress))
    }
}
