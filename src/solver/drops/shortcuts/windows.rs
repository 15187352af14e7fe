//! The parts of X that are within ε of one vertex of Y.

use crate::geometry::{Balls, Edge, Leash, Point};

/// A point of X. Points are ordered along the curve.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct PointOnX {
    pub edge: u32,
    pub position: f64,
}

/// A connected part, as long as it can be. While Y's walker waits, X's can go from any point of it to its end.
#[derive(Clone, Copy)]
pub struct Window {
    pub start: PointOnX,
    pub end: PointOnX,
}

/// Replaces `found` with the windows of a vertex, in order.
pub fn find<P: Point>(around_x: &Balls<P>, vertex: P, leash: Leash, found: &mut Vec<Window>) {
    let x = around_x.curve;
    let edge_count = (x.len() - 1).max(1);
    let free = |edge: usize| Some((edge, Edge::of(x, edge).free(vertex, leash)?));
    found.clear();
    let mut from = 0;
    while let Some((first, opening)) = around_x.maybe_near(vertex, leash.length, from..edge_count).find_map(free) {
        let last = around_x.first_far(vertex, leash, first + 1..edge_count) - 1;
        let end = PointOnX { edge: last as u32, position: free(last).map_or(0.0, |(_, closing)| closing.hi) };
        found.push(Window { start: PointOnX { edge: first as u32, position: opening.lo }, end });
        from = last + 1;
    }
}
