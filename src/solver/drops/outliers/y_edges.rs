//! Shows the present row's vertex to the edges that leave one vertex of Y. They read B, and lower A.

use super::Sweep;
use super::front::{OpenEdge, OpenEdges};
use super::staircase::{Meeting, Stair, Staircase};
use crate::geometry::{Edge, Point};
use crate::solver::drops::Question;
use crate::solver::drops::trails::Reach;
use crate::solver::event::Side;

/// The open edges of the row before that have not had their turn.
pub struct Pending<'a> {
    edges: &'a [OpenEdge],
    steps: &'a [Stair],
}

impl<'a> Pending<'a> {
    pub fn new(open: &'a OpenEdges) -> Self {
        Self { edges: &open.edges, steps: &open.steps }
    }

    /// Where the next one starts, or `usize::MAX`.
    #[inline]
    pub fn column(&self) -> usize {
        self.edges.first().map_or(usize::MAX, |edge| edge.from)
    }

    /// The staircase of an edge, which is empty unless that edge is next.
    #[inline]
    pub fn take(&mut self, from: usize, to: usize) -> &'a [Stair] {
        match self.edges {
            [edge, later @ ..] if edge.from == from && edge.to == to => {
                let steps;
                (steps, self.steps) = self.steps.split_at(edge.step_count);
                self.edges = later;
                steps
            }
            _ => &[],
        }
    }
}

/// How walkers get onto the edges that leave one vertex of Y.
#[derive(Clone, Copy)]
pub struct Fan {
    pub column: usize,
    /// From the grid point in the row before, which could not move on to this one.
    pub stranded: Reach,
    /// From an edge of X that ends in this row.
    pub entry: Reach,
    /// The height of this row's grid point. It is at the start of every edge, so no step as high is of use.
    pub point: u32,
}

impl<P: Point> Sweep<'_, '_, P> {
    #[inline(always)]
    pub(super) fn advance_fan(&mut self, Fan { column: j, stranded, entry, point }: Fan, pending: &mut Pending) {
        let Question { curves: [x, y], leash, .. } = *self.question;
        let (a, lowest_new) = (self.front.row, stranded.height.min(entry.height));
        let earliest_kept = self.allowance.earliest_kept(0, a);
        // The end of the next edge that a new walker might take. The first stays at the vertex.
        let mut new =
            if earliest_kept < a && stranded.height.saturating_add(1) < self.too_high(1, j) { j } else { j + 1 };
        loop {
            let old = pending.edges.first().filter(|edge| edge.from == j).map_or(usize::MAX, |edge| edge.to);
            let b = old.min(new);
            if b >= y.len() {
                return;
            }
            let skip = b.saturating_sub(j + 1) as u32;
            let too_high = self.too_high(1, b).saturating_sub(skip).min(point);
            if b == new {
                let goes_on = lowest_new < too_high && (b == j || self.allowance.earliest_kept(1, b) <= j);
                new = if goes_on { b + 1 } else { usize::MAX };
            }
            let mut steps = pending.take(j, b);
            if stranded.height < too_high {
                let joined = &mut self.scratch[0];
                joined.clear();
                joined.extend(steps.iter().copied());
                Staircase { steps: joined, start: 0 }.add(Stair::new(0.0, a - 1, stranded));
                steps = joined;
            } else if entry.height >= too_high && steps.first().is_none_or(|step| step.height >= too_high) {
                continue;
            }
            let free = Edge::new(y[j], y[b]).free(x[a], leash);
            let meeting = Meeting { side: Side::X, vertex: a, earliest_kept, free, entry, too_high };
            let open = &mut self.front.open;
            let before = open.steps.len();
            let reach = meeting.pass(steps, &mut self.trails, &mut open.steps);
            if open.steps.len() > before {
                open.edges.push(OpenEdge { from: j, to: b, step_count: open.steps.len() - before });
            }
            if reach.exists() {
                let (best, height) = (&mut self.arrivals.at(b).on_y_edge, reach.height + skip);
                if height < best.height {
                    *best = Reach { height, trail: self.trails.dropping(reach.trail, Side::Y, j + 1..b) };
                }
            }
        }
    }
}
