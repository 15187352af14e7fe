//! The least ε at which a route can be walked. Only stretches with a gap of about that length can decide it.

use super::matching::Matching;
use crate::geometry::{Edge, Leash, Point, ROUNDING_MARGIN};
use crate::solver::event::{CriticalValue, Side};
use std::ops::Range;

/// Vertices that one walker passes while the other stays on one edge.
struct Stretch {
    edge_on: Side,
    edge: usize,
    vertices: Range<usize>,
}

impl<P: Point> Matching<'_, P> {
    /// For a complete route, with the event that asks for it.
    pub fn bottleneck(&self) -> CriticalValue {
        let (curves, strips) = (self.classical.curves, self.strips());
        let mut worst = CriticalValue::of_vertices(curves, [0, 0]);
        self.clear_pair(curves.map(|curve| curve.len() - 1), &mut worst);
        if self.route.discrete {
            self.clear_strip(strips, &mut 0, &mut worst);
        }
        // The longest gap sets a bar that few others reach.
        if let Some(strip) = self.widest_strip(0..strips) {
            self.clear_strip(strip, &mut 0, &mut worst);
        }
        let (mut from, mut cleared) = (0, 0);
        while let Some(strip) = self.first_above(from, worst.value - ROUNDING_MARGIN) {
            self.clear_strip(strip, &mut cleared, &mut worst);
            from = strip + 1;
        }
        worst
    }

    /// Raises `worst` until the strip can be walked, with all anchors on the same edges of Y. Those before `cleared`
    /// have had their turn.
    fn clear_strip(&self, i: usize, cleared: &mut usize, worst: &mut CriticalValue) {
        let (curves, anchors, passed) = (self.classical.curves, &self.route.anchors, self.route.passed(i));
        if self.route.discrete {
            return [anchors[i].column].into_iter().chain(passed).for_each(|j| self.clear_pair([i, j], worst));
        }
        Stretch { edge_on: Side::X, edge: i, vertices: passed }.clear(curves, worst);
        let inner = 1..self.strips();
        for anchor in [i, i + 1] {
            if anchor >= *cleared && inner.contains(&anchor) {
                let edge = anchors[anchor].column;
                let is_on_edge = |&other: &usize| anchors[other].column == edge;
                let first = anchor - (inner.start..anchor).rev().take_while(is_on_edge).count();
                *cleared = anchor + (anchor..inner.end).take_while(is_on_edge).count();
                Stretch { edge_on: Side::Y, edge, vertices: first..*cleared }.clear(curves, worst);
            }
        }
    }

    fn clear_pair(&self, [i, j]: [usize; 2], worst: &mut CriticalValue) {
        let curves = self.classical.curves;
        if !Leash::new(worst.value).spans(curves[0][i], curves[1][j]) {
            *worst = CriticalValue::of_vertices(curves, [i, j]);
        }
    }
}

impl Stretch {
    fn clear<P: Point>(&self, curves: [&[P]; 2], worst: &mut CriticalValue) {
        while let Some(worse) = self.obstacle(curves, Leash::new(worst.value)) {
            *worst = worse;
        }
    }

    /// The event that stands most in the way of walking this stretch, if any does.
    #[inline]
    fn obstacle<P: Point>(&self, curves: [&[P]; 2], leash: Leash) -> Option<CriticalValue> {
        let [own, other] = self.edge_on.first(curves);
        let (edge, ends) = (Edge::of(own, self.edge), [self.edge, (self.edge + 1).min(own.len() - 1)]);
        let (mut furthest, mut furthest_vertex) = (0.0, 0);
        let (mut closed, mut closed_by) = (None, -1.0);
        let (mut backwards, mut backwards_by) = (None, 0.0);
        for vertex in self.vertices.clone() {
            let Some(free) = edge.free(other[vertex], leash) else {
                let gap = edge.distance_squared(other[vertex]);
                if gap > closed_by {
                    (closed, closed_by) = (Some(vertex), gap);
                }
                continue;
            };
            if furthest - free.hi > backwards_by {
                (backwards, backwards_by) = (Some([furthest_vertex, vertex]), furthest - free.hi);
            }
            if free.lo > furthest {
                (furthest, furthest_vertex) = (free.lo, vertex);
            }
        }
        match closed {
            Some(vertex) => Some(CriticalValue::of_opening(curves, self.edge_on, ends, vertex)),
            None => backwards.map(|vertices| CriticalValue::of_passage(curves, self.edge_on, ends, vertices)),
        }
    }
}
