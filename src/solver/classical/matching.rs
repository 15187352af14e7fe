//! A route with the walkers' places and gaps, in which stretches can be replaced.

use super::Classical;
use super::route::{Anchor, Route};
use super::rows::Rows;
use crate::error::Result;
use crate::geometry::{Edge, Leash, Point};
use crate::solver::event::Side;
use std::ops::Range;

pub enum Walk {
    /// At this anchor.
    Joins(usize),
    /// The row and the column at which the sweep has ended instead.
    EndsAt([usize; 2]),
}

/// A route, and where in its cells the walkers are. A strip is the part from one anchor to the next.
pub struct Matching<'a, P> {
    pub classical: &'a Classical<'a, P>,
    pub route: Route,
    /// For each vertex of Y, the position of X's walker on its edge.
    positions: Vec<f64>,
    /// The squared gap at each anchor.
    gaps: Vec<f64>,
    /// The longest squared gap in each strip.
    strip_gaps: Vec<f64>,
    rows: Rows,
}

impl<'a, P: Point> Matching<'a, P> {
    /// For a route that can be walked on this leash.
    pub fn new(classical: &'a Classical<'a, P>, route: Route, leash: Leash) -> Self {
        let (positions, strips) = (vec![0.0; classical.curves[1].len()], route.anchors.len() - 1);
        let (gaps, strip_gaps) = (vec![0.0; strips + 1], vec![0.0; strips]);
        let mut matching = Self { classical, route, positions, gaps, strip_gaps, rows: Rows::default() };
        matching.settle(0..strips, leash);
        matching
    }

    pub fn strips(&self) -> usize {
        self.strip_gaps.len()
    }

    pub fn is_anchor_within(&self, anchor: usize, leash: Leash) -> bool {
        self.gaps[anchor] <= leash.length * leash.length
    }

    pub fn is_strip_too_long(&self, strip: usize, leash: Leash) -> bool {
        self.strip_gaps[strip] > leash.length * leash.length
    }

    /// The first strip from this one on with a gap of more than `length`, which may be negative.
    pub fn first_above(&self, from: usize, length: f64) -> Option<usize> {
        let bar = length * length.abs();
        Some(from + self.strip_gaps[from..].iter().position(|&gap| gap > bar)?)
    }

    pub fn widest_strip(&self, strips: Range<usize>) -> Option<usize> {
        let strip_gaps = &self.strip_gaps[strips.clone()];
        let longest = strip_gaps.iter().fold(0.0, |longest, &gap| if gap > longest { gap } else { longest });
        Some(strips.start + strip_gaps.iter().position(|&gap| gap == longest)?)
    }

    pub fn longest_gap(&self) -> f64 {
        self.widest_strip(0..self.strips()).map_or(0.0, |strip| self.strip_gaps[strip].sqrt())
    }

    /// The vertex at the longest gap of a strip.
    pub fn furthest_vertex(&self, i: usize) -> (Side, usize) {
        match self.route.passed(i).find(|&j| self.gap_at_y_vertex(i, j) == self.strip_gaps[i]) {
            Some(j) => (Side::Y, j),
            None if self.gaps[i] > self.gaps[i + 1] => (Side::X, i),
            None => (Side::X, (i + 1).min(self.classical.curves[0].len() - 1)),
        }
    }

    /// Where the walkers are whenever one passes a vertex, as index + fraction.
    pub fn pairs(&self) -> Vec<[f64; 2]> {
        let ([x, y], route) = (self.classical.curves, &self.route);
        if route.discrete {
            return route.pairs().map(|pair| pair.map(|index| index as f64)).collect();
        }
        let mut pairs = Vec::with_capacity(x.len() + y.len());
        for (i, anchor) in route.anchors[..self.strip_gaps.len()].iter().enumerate() {
            pairs.push([i as f64, anchor.column as f64 + Edge::of(y, anchor.column).fraction(anchor.position, 0.0)]);
            pairs.extend(
                route.passed(i).map(|j| [i as f64 + Edge::of(x, i).fraction(self.positions[j], 0.0), j as f64]),
            );
        }
        pairs.extend(route.complete.then_some([x, y].map(|curve| (curve.len() - 1) as f64)));
        pairs.dedup();
        pairs
    }

    /// Takes a walk on the leash from anchor `start` to the last of the `ends` that one gets to.
    pub fn walk_from(&mut self, start: usize, ends: Range<usize>, leash: Leash) -> Result<Walk> {
        let anchors = &self.route.anchors;
        self.rows.start_at(start, anchors[start]);
        let column = self.classical.spread(leash, &mut self.rows, [ends.end - 1, anchors[ends.end - 1].column])?;
        let is_reached = |&i: &usize| self.is_anchor_within(i, leash) && self.rows.reaches(i, anchors[i]);
        let Some(end) = (ends.start..=self.rows.last()).rfind(is_reached) else {
            return Ok(Walk::EndsAt([self.rows.last(), column]));
        };
        self.classical.trace_back(leash, &self.rows, end, &mut self.route.anchors);
        // A discrete walker may now get to the last anchor sooner, which lengthens the strip after it.
        self.settle(start..if self.route.discrete { self.strips().min(end + 1) } else { end }, leash);
        Ok(Walk::Joins(end))
    }

    /// Places X's walker in strips that can be walked on the leash, and measures them.
    fn settle(&mut self, strips: Range<usize>, leash: Leash) {
        self.gaps[strips.start] = self.gap_at_anchor(strips.start);
        for i in strips {
            self.gaps[i + 1] = self.gap_at_anchor(i + 1);
            if !self.route.discrete {
                self.place(i, leash);
            }
            let gaps = self.route.passed(i).map(|j| self.gap_at_y_vertex(i, j));
            self.strip_gaps[i] = gaps.fold(self.gaps[i].max(self.gaps[i + 1]), f64::max);
        }
    }

    /// Backwards for how far X's walker may go, then forwards as near to each vertex of Y as that allows.
    fn place(&mut self, i: usize, leash: Leash) {
        let [x, y] = self.classical.curves;
        let (edge, passed) = (Edge::of(x, i), self.route.passed(i));
        let mut bound = edge.length_squared;
        for j in passed.clone().rev() {
            let free = edge.free(y[j], leash).expect("the route is free at this leash");
            bound = bound.min(free.hi);
            self.positions[j] = edge.project(y[j]).max(free.lo).min(bound);
        }
        for j in passed.skip(1) {
            self.positions[j] = self.positions[j].max(self.positions[j - 1]);
        }
    }

    fn gap_at_anchor(&self, i: usize) -> f64 {
        let ([x, y], Anchor { column, position }) = (self.classical.curves, self.route.anchors[i]);
        let vertex = x[i.min(x.len() - 1)];
        if position == 0.0 {
            return vertex.distance_squared(y[column]);
        }
        if i == self.strips() && self.route.complete {
            return vertex.distance_squared(y[y.len() - 1]);
        }
        Edge::of(y, column).distance_squared_at(position, vertex)
    }

    fn gap_at_y_vertex(&self, i: usize, j: usize) -> f64 {
        let [x, y] = self.classical.curves;
        if self.positions[j] == 0.0 {
            return x[i].distance_squared(y[j]);
        }
        Edge::of(x, i).distance_squared_at(self.positions[j], y[j])
    }
}
