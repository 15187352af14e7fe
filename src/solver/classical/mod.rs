//! The classical Fréchet distance, continuous or discrete. It also values every choice of kept vertices.

mod continuous;
mod discrete;
mod lower_bound;
mod matching;
mod repairs;
mod route;
mod rows;
mod tightening;

use super::Progress;
use super::event::CriticalValue;
use super::loneliest::target;
use super::search::{self, Bracket, Search};
use crate::error::Result;
use crate::geometry::{Balls, Leash, Point};
use matching::Matching;
use route::{Anchor, Route};
use rows::Rows;

pub struct Classical<'a, P> {
    curves: [&'a [P]; 2],
    discrete: bool,
    balls: [Balls<'a, P>; 2],
    progress: Progress<'a>,
}

impl<'a, P: Point> Classical<'a, P> {
    pub fn new(curves: [&'a [P]; 2], discrete: bool, progress: Progress<'a>) -> Self {
        Self { curves, discrete, balls: curves.map(Balls::new), progress }
    }

    /// The distance and its event, given a value that it is not below and a leash that is long enough.
    pub fn distance_between(&self, floor: f64, enough: Leash) -> Result<CriticalValue> {
        let route = self.route(enough, false)?.expect("the leash is long enough");
        self.improve(route, enough.length, floor.max(lower_bound::lower_bound(self)))
    }

    /// The distance and its event, unless the distance is more than `limit`.
    pub fn distance_up_to(&self, limit: f64) -> Result<Option<CriticalValue>> {
        let mut floor = lower_bound::lower_bound(self);
        let mut epsilon = floor;
        let mut stride = if floor > 0.0 { floor / 4.0 } else { search::typical_edge(self.curves) };
        while epsilon <= limit {
            if let Some(route) = self.route(Leash::new(epsilon), false)? {
                return self.improve(route, epsilon, floor).map(Some);
            }
            floor = epsilon.next_up();
            epsilon = (epsilon + stride).min(limit).max(epsilon.next_up());
            stride *= 2.0;
        }
        Ok(None)
    }

    /// The distance, from a route that was found at ε.
    fn improve(&self, route: Route, epsilon: f64, floor: f64) -> Result<CriticalValue> {
        let mut descent = RouteDescent { classical: self, floor, gain: 0.0 };
        let best = descent.value(route, Leash::new(epsilon))?;
        let first = if descent.patience(&best) == 0 { best.value } else { floor.midpoint(best.value) };
        search::least(&mut descent, Bracket { first, stride: f64::INFINITY }, Some(best))
    }

    /// A tight matching within the leash. With `partial`, failing that, one that gets as far along X as any.
    pub fn matching(self, leash: Leash, partial: bool) -> Result<Option<Vec<[f64; 2]>>> {
        // Stretches are tightened between vertices of X, so that should be the curve with more of them.
        if self.curves[0].len() < self.curves[1].len() && !partial {
            let ([x, y], [around_x, around_y]) = (self.curves, self.balls);
            let pairs = Self { curves: [y, x], balls: [around_y, around_x], ..self }.matching(leash, partial)?;
            return Ok(pairs.map(|pairs| pairs.into_iter().map(|[t, s]| [s, t]).collect()));
        }
        let Some(route) = self.route(leash, partial)? else { return Ok(None) };
        let mut matching = Matching::new(&self, route, leash);
        matching.tighten()?;
        Ok(Some(matching.pairs()))
    }

    /// The route that gets furthest, which is complete if any is. With `partial` off, only a complete one is traced.
    fn route(&self, leash: Leash, partial: bool) -> Result<Option<Route>> {
        let [x, y] = self.curves;
        let ends_are_free = leash.spans(x[x.len() - 1], y[y.len() - 1]);
        if !leash.spans(x[0], y[0]) || !(ends_are_free || partial) {
            return Ok(None);
        }
        let mut rows = Rows::default();
        rows.start_at(0, Anchor::default());
        let goal = self.end_of(if self.discrete { y.len() - 1 } else { y.len().saturating_sub(2) });
        let last_column = self.spread(leash, &mut rows, [self.last_row(), goal.column])?;
        let complete = ends_are_free && rows.reaches(self.last_row(), goal);
        if !(complete || partial) {
            return Ok(None);
        }
        let end = if self.discrete { rows.last() } else { self.last_row().min(rows.last() + 1) };
        let mut anchors = vec![Anchor::default(); end + 1];
        if end > 0 {
            anchors[end] = self.end_of(last_column);
        }
        self.trace_back(leash, &rows, end, &mut anchors);
        Ok(Some(Route { anchors, last_column, discrete: self.discrete, complete }))
    }

    /// A continuous curve of one vertex has one edge, and so two rows.
    fn last_row(&self) -> usize {
        let last = self.curves[0].len() - 1;
        if self.discrete { last } else { last.max(1) }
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

/// The search for the distance, by full decisions.
struct RouteDescent<'c, 'a, P> {
    classical: &'c Classical<'a, P>,
    floor: f64,
    /// How far the latest route came below the leash on which it was found.
    gain: f64,
}

impl<P: Point> RouteDescent<'_, '_, P> {
    fn value(&mut self, route: Route, leash: Leash) -> Result<CriticalValue> {
        let mut bottleneck = route.bottleneck(self.classical.curves);
        if bottleneck.value > self.floor {
            bottleneck = repairs::lower(self.classical, route, leash, bottleneck, self.floor)?;
        }
        self.gain = leash.length - bottleneck.value;
        Ok(bottleneck)
    }
}

impl<P: Point> Search for RouteDescent<'_, '_, P> {
    type Witness = CriticalValue;

    fn floor(&self) -> f64 {
        self.floor
    }

    fn probe(&mut self, epsilon: f64) -> Result<Option<CriticalValue>> {
        let leash = Leash::new(epsilon);
        let Some(route) = self.classical.route(leash, false)? else {
            self.floor = epsilon.next_up();
            return Ok(None);
        };
        self.value(route, leash).map(Some)
    }

    /// A route that gains little is one of many, and the next one below it would gain as little.
    fn patience(&self, best: &CriticalValue) -> usize {
        if 4.0 * self.gain >= best.value - self.floor { 0 } else { 8 }
    }
}
