//! Puts choices of kept vertices to the classical solver, for their values and their Matches.

use super::choice::{Favourite, Valued};
use super::classical::{Classical, Solution};
use super::event::CriticalValue;
use super::{Kept, Match, Progress, Rules, points};
use crate::error::Result;
use crate::geometry::{Leash, Point};
use std::rc::Rc;

pub struct Valuer<'a, P> {
    curves: [&'a [P]; 2],
    rules: Rules,
    progress: Progress<'a>,
    /// The choice that has been valued last. The next one starts from its route.
    latest: Option<Rc<Valued>>,
}

impl<'a, P: Point> Valuer<'a, P> {
    pub fn new(curves: [&'a [P]; 2], rules: Rules, progress: Progress<'a>) -> Self {
        Self { curves, rules, progress, latest: None }
    }

    pub fn cost(&self, kept: &Kept) -> usize {
        self.rules.cost(kept, self.curves.map(<[P]>::len))
    }

    /// The classical distance of a choice, given a value that it is not below, unless it is more than `limit`.
    pub fn value(&mut self, kept: Kept, floor: f64, limit: f64) -> Result<Option<Rc<Valued>>> {
        if kept.iter().any(Vec::is_empty) {
            return Ok(None);
        }
        let solution = self.on_kept(&kept, |classical| {
            let first = self.latest.as_ref().and_then(|latest| classical.inherit(&latest.route, &latest.kept, &kept));
            classical.distance(floor, limit, first)
        })?;
        let Some(Solution { bottleneck: CriticalValue { value, event }, route }) = solution else { return Ok(None) };
        let event = event.renamed(|side, index| kept[side as usize][index]);
        self.latest = Some(Rc::new(Valued { cost: self.cost(&kept), kept, value, event, route }));
        Ok(self.latest.clone())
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
    pub fn present(&self, Valued { kept, value, route, .. }: &Valued) -> Result<Match> {
        let pairs = self.on_kept(kept, |classical| classical.matching(Leash::new(*value), Some(route)))?;
        Ok(self.as_match(kept.clone(), pairs.expect("a choice can be walked on a leash of its value")))
    }

    /// A Match whose matching is not tight.
    pub fn sketch(&self, Favourite { kept, leash, route, .. }: Favourite) -> Result<Option<Match>> {
        let pairs = self.on_kept(kept, |classical| -> Result<_> {
            let route = if route.is_some() { route.cloned() } else { classical.route(leash)? };
            Ok(route.map(|route| classical.rough_matching(route, leash)))
        })?;
        Ok(pairs.map(|pairs| self.as_match(kept.clone(), pairs)))
    }

    fn as_match(&self, kept: Kept, matching: Vec<[f64; 2]>) -> Match {
        let (cost, [kept_x, kept_y]) = (self.cost(&kept), kept);
        Match { cost, kept_x, kept_y, matching }
    }

    fn on_kept<T>(&self, kept: &Kept, work: impl FnOnce(Classical<P>) -> T) -> T {
        let [x, y] = points(self.curves, kept);
        work(Classical::new([&x, &y], self.rules.discrete, self.progress))
    }
}
