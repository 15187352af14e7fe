//! The classical Fréchet distance, continuous or discrete. It is run for every choice of kept vertices, so it avoids
//! sweeping the whole diagram.
//!
//! It keeps one *route* from start to end, whose value is an upper bound. At each ε, `repairs` walks anew only the stretches
//! of the route that are too long. Where that fails, `barriers` looks for a few vertices that no walk gets past. Only if
//! neither settles it does `decisions` run Alt and Godau's sweep.

mod barriers;
mod bottleneck;
mod continuous;
mod decisions;
mod descent;
mod discrete;
mod greedy;
mod handover;
mod lower_bound;
mod matching;
mod repairs;
mod route;
mod rows;
mod spans;
#[cfg(test)]
mod tests;
mod tightening;

use super::Progress;
use super::event::CriticalValue;
use super::furthest_vertices::target;
use crate::error::Result;
use crate::geometry::{Balls, Leash, Point};
use decisions::{Decision, Decisions};
use matching::Matching;
use route::Anchor;
pub use route::Route;
use rows::Rows;
pub use spans::{Spans, reachable_spans};
use std::rc::Rc;

/// With fewer vertices than this on each curve, a sweep over all takes some microseconds, and nothing is saved.
const SHORT: usize = 128;
/// With up to so many, people look at every step of the matching, which should not depend on how a search went.
const HAND_SIZED: usize = 64;

/// The distance with its event, and a route that can be walked on it.
pub struct Solution {
    pub bottleneck: CriticalValue,
    pub route: Route,
}

/// Whether the curves are the caller's, or those reversed.
#[derive(Clone, Copy)]
enum Direction {
    Forwards,
    Backwards,
}

pub struct Classical<'a, P> {
    curves: [&'a [P]; 2],
    /// Whether X and Y here are the caller's Y and X.
    is_transposed: bool,
    direction: Direction,
    discrete: bool,
    balls: [Rc<Balls<'a, P>>; 2],
    progress: Progress<'a>,
}

impl<'a, P: Point> Classical<'a, P> {
    /// Stretches are repaired and tightened between vertices of X, so that is made the curve with more of them.
    pub fn new(curves: [&'a [P]; 2], discrete: bool, progress: Progress<'a>) -> Self {
        let given = Self::going(Direction::Forwards, curves, discrete, progress);
        if curves[0].len() < curves[1].len() { given.transposed() } else { given }
    }

    /// The distance, given a lower bound on it, unless it is more than `limit`. A first route only makes that quicker.
    pub fn distance(&self, lower_bound: f64, limit: f64, first: Option<Route>) -> Result<Option<Solution>> {
        let lower_bound = lower_bound.max(lower_bound::lower_bound(self));
        if lower_bound > limit {
            return Ok(None);
        }
        let mut solution = descent::solve(Decisions::new(self, first, &self.reversed_curves()), lower_bound, limit)?;
        if let Some(Solution { bottleneck, .. }) = solution.as_mut().filter(|_| self.is_transposed) {
            bottleneck.event = bottleneck.event.transposed();
        }
        Ok(solution)
    }

    /// Some route within the leash.
    pub fn route(&self, leash: Leash) -> Result<Option<Route>> {
        let [x, y] = self.curves;
        if !leash.spans(x[0], y[0]) || !leash.spans(x[x.len() - 1], y[y.len() - 1]) {
            return Ok(None);
        }
        if self.is_short() {
            return Ok(self.complete_route(leash, &self.sweep(leash)?.0));
        }
        let reversed = self.reversed_curves();
        let mut decisions = Decisions::new(self, None, &reversed);
        Ok(matches!(decisions.decide(leash)?, Decision::Yes(_)).then_some(decisions.matching.route))
    }

    /// A tight matching within the leash, if there is one. A route within it only makes that quicker.
    pub fn matching(&self, leash: Leash, route: Option<&Route>) -> Result<Option<Vec<[f64; 2]>>> {
        let route = match route {
            Some(route) if self.curves[0].len() > HAND_SIZED => Some(route.clone()),
            _ => self.route(leash)?,
        };
        let Some(mut route) = route else { return Ok(None) };
        route.fit(self.curves, leash);
        self.tightened(route, leash).map(Some)
    }

    /// A matching that follows a route within the leash, as slack as that may be.
    pub fn rough_matching(&self, route: Route, leash: Leash) -> Vec<[f64; 2]> {
        self.as_given(Matching::new(self, route, leash).pairs())
    }

    fn as_given(&self, mut pairs: Vec<[f64; 2]>) -> Vec<[f64; 2]> {
        if self.is_transposed {
            pairs.iter_mut().for_each(|pair| pair.reverse());
        }
        pairs
    }

    /// A tight matching within the leash that gets as far along X as any, if one starts at all.
    pub fn furthest(self, leash: Leash) -> Result<Option<Vec<[f64; 2]>>> {
        let given = if self.is_transposed { self.transposed() } else { self };
        if !leash.spans(given.curves[0][0], given.curves[1][0]) {
            return Ok(None);
        }
        let (rows, last_column) = given.sweep(leash)?;
        let route =
            given.complete_route(leash, &rows).unwrap_or_else(|| given.traced(leash, &rows, last_column, false));
        given.tightened(route, leash).map(Some)
    }

    fn tightened(&self, route: Route, leash: Leash) -> Result<Vec<[f64; 2]>> {
        let mut matching = Matching::new(self, route, leash);
        matching.tighten()?;
        Ok(self.as_given(matching.pairs()))
    }

    fn is_short(&self) -> bool {
        self.curves[0].len() < SHORT
    }

    fn going(direction: Direction, curves: [&'a [P]; 2], discrete: bool, progress: Progress<'a>) -> Self {
        let balls = curves.map(|curve| Rc::new(Balls::new(curve)));
        Self { curves, is_transposed: false, direction, discrete, balls, progress }
    }

    fn reversed_curves(&self) -> [Vec<P>; 2] {
        self.curves.map(|curve| curve.iter().rev().copied().collect())
    }

    fn transposed(&self) -> Self {
        let ([x, y], [around_x, around_y]) = (self.curves, self.balls.clone());
        Self { curves: [y, x], balls: [around_y, around_x], is_transposed: !self.is_transposed, ..*self }
    }

    /// All that is reachable from the start, which has to be free, and the last cell that is entered.
    fn sweep(&self, leash: Leash) -> Result<(Rows, usize)> {
        let mut rows = Rows::default();
        rows.start_at(0, Anchor::default());
        let last_column = self.spread(leash, &mut rows, [self.last_row(), self.last_column()])?;
        Ok((rows, last_column))
    }

    fn complete_route(&self, leash: Leash, rows: &Rows) -> Option<Route> {
        let ([x, y], last_column) = (self.curves, self.last_column());
        let is_reached =
            leash.spans(x[x.len() - 1], y[y.len() - 1]) && rows.reaches(self.last_row(), self.end_of(last_column));
        is_reached.then(|| self.traced(leash, rows, last_column, true))
    }

    /// A route as far as a sweep has come.
    fn traced(&self, leash: Leash, rows: &Rows, last_column: usize, complete: bool) -> Route {
        let end = if self.discrete { rows.last() } else { self.last_row().min(rows.last() + 1) };
        let mut anchors = vec![Anchor::default(); end + 1];
        if end > 0 {
            anchors[end] = self.end_of(last_column);
        }
        self.trace_back(leash, rows, end, &mut anchors);
        Route { anchors, last_column, discrete: self.discrete, complete }
    }

    /// A continuous curve of one vertex has one edge, and so two rows.
    fn last_row(&self) -> usize {
        let last = self.curves[0].len() - 1;
        if self.discrete { last } else { last.max(1) }
    }

    fn last_column(&self) -> usize {
        self.curves[1].len().saturating_sub(if self.discrete { 1 } else { 2 })
    }

    fn end_of(&self, column: usize) -> Anchor {
        Anchor { column, position: target(self.curves[1], column, self.discrete).length_squared }
    }

    fn spread(&self, leash: Leash, rows: &mut Rows, last: [usize; 2]) -> Result<usize> {
        if self.discrete {
            discrete::spread(self, leash, rows, last)
        } else {
            continuous::spread(self, leash, rows, last)
        }
    }

    fn trace_back(&self, leash: Leash, rows: &Rows, end: usize, anchors: &mut [Anchor]) {
        if self.discrete {
            discrete::trace_back(self.curves, rows, end, anchors);
        } else {
            continuous::trace_back(self.curves, leash, rows, end, anchors);
        }
    }
}
