//! Shows the present row's vertex to the edges that leave one vertex of Y. They read B, and lower A.

use super::Sweep;
use super::front::{OpenEdge, OpenEdges};
use super::lookahead::{LITTLE_SLACK, Lookahead};
use super::staircase::{Meeting, Stair, Staircase};
use crate::geometry::{Balls, Edge, Point};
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

    /// The staircase of an edge, which is empty unless that edge is next, and what lies ahead of it.
    #[inline]
    pub fn take(&mut self, from: usize, to: usize) -> (&'a [Stair], Lookahead) {
        match self.edges {
            [edge, later @ ..] if edge.from == from && edge.to == to => {
                let steps;
                (steps, self.steps) = self.steps.split_at(edge.step_count);
                self.edges = later;
                (steps, edge.ahead)
            }
            _ => (&[], Lookahead::default()),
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
    /// Goes through the edges that leave a column, by their ends: those that are open, and those that a walker can enter.
    #[inline(always)]
    pub(super) fn advance_fan(&mut self, fan: Fan, pending: &mut Pending) {
        let Fan { column: j, stranded, entry, point } = fan;
        let (a, columns) = (self.front.row, self.question.curves[1].len());
        // The end of the next edge that a new walker might take. One that ends where it starts is a walker who waits there
        // while X's vertices are dropped.
        let may_wait =
            self.limits.earliest_kept(0, a) < a && stranded.height.saturating_add(1) < self.limits.too_high(1, j);
        let mut new = if may_wait { j } else { j + 1 };
        loop {
            let b = pending.edges.first().filter(|edge| edge.from == j).map_or(new, |edge| edge.to.min(new));
            if b >= columns {
                return;
            }
            let skip = b.saturating_sub(j + 1);
            let too_high = self.limits.too_high(1, b).saturating_sub(skip as u32).min(point);
            if b == new {
                let may_skip = b == j || (self.limits.earliest_kept(1, b) <= j && self.limits.is_on_grid(j, skip));
                new = if stranded.height.min(entry.height) < too_high && may_skip { b + 1 } else { usize::MAX };
            }
            if self.limits.is_on_grid(j, skip) && self.limits.is_on_grid(b, skip) {
                self.advance_y_edge(fan, b, too_high, pending.take(j, b));
            }
        }
    }

    /// For the edge of a fan that ends in column `b`. `too_high` leaves out the edge's own skip.
    #[inline(always)]
    fn advance_y_edge(&mut self, fan: Fan, b: usize, too_high: u32, (mut steps, mut ahead): (&[Stair], Lookahead)) {
        let (Fan { column: j, stranded, entry, .. }, Question { curves: [x, y], leash, budget, .. }) =
            (fan, *self.question);
        let (a, skip, entering) = (self.front.row, b.saturating_sub(j + 1) as u32, stranded.height.min(entry.height));
        if entering >= too_high && steps.first().is_none_or(|lowest| lowest.height >= too_high) {
            return;
        }
        // A walker who enters in a later row may be lower than any so far, and able to drop more.
        let (edge, most_slack) =
            (Edge::new(y[j], y[b]), (budget as u32 + 1).saturating_sub(self.limits.remaining_cost[1][b] + skip));
        if most_slack > LITTLE_SLACK {
            let around_x = self.around_x.get_or_init(|| Balls::new(x));
            steps = &steps[..ahead.useful_steps(steps, edge, (around_x, a), leash, most_slack)];
        }
        if steps.is_empty()
            && b > j
            && entering < too_high
            && self.is_y_edge_covered(edge, b, entering + skip, too_high - entering)
        {
            return;
        }
        if stranded.height < too_high {
            let joined = &mut self.scratch[0];
            joined.clear();
            joined.extend(steps.iter().copied());
            Staircase { steps: joined, start: 0 }.add(Stair::new(0.0, a - 1, stranded));
            steps = joined;
        }
        let (free, earliest_kept) = (ahead.free(edge, x[a], leash), self.limits.earliest_kept(0, a));
        let meeting = Meeting { side: Side::X, vertex: a, earliest_kept, free, entry, too_high };
        let open = &mut self.front.open;
        let before = open.steps.len();
        let reach = meeting.pass(steps, &mut self.trails, &mut open.steps);
        if open.steps.len() > before {
            open.edges.push(OpenEdge { from: j, to: b, ahead, step_count: open.steps.len() - before });
        }
        if reach.exists() {
            let (best, height) = (&mut self.arrivals.at(b).on_y_edge, reach.height + skip);
            if height < best.height {
                *best = Reach { height, trail: self.trails.dropping(reach.trail, Side::Y, j + 1..b) };
            }
        }
    }
}
