//! Runs the edges of X that end in the present row past the vertices of Y. They read A in earlier rows, and lower B.

use super::Sweep;
use super::front::Departure;
use super::lookahead::{LITTLE_SLACK, Lookahead};
use super::staircase::Meeting;
use crate::geometry::{Edge, Point};
use crate::solver::Side;
use crate::solver::drops::Question;
use crate::solver::drops::trails::Reach;

impl<P: Point> Sweep<'_, '_, P> {
    /// For the edge that skips so many vertices.
    #[inline]
    pub(super) fn follow_x_edge(&mut self, skip: usize) {
        let Question { curves: [x, y], leash, .. } = *self.question;
        let (a, start) = (self.front.row, &self.front.past[skip]);
        let too_high = self.limits.too_high(0, a).saturating_sub(skip as u32);
        if start.lowest.height >= too_high
            || !self.limits.is_on_grid(a, skip)
            || !self.limits.is_on_grid(a - 1 - skip, skip)
        {
            return;
        }
        let (edge, slack) = (Edge::new(x[a - 1 - skip], x[a]), too_high - start.lowest.height);
        if self.is_x_edge_covered(edge, start, start.lowest.height + skip as u32, slack) {
            return;
        }
        let [steps, next_steps] = &mut self.scratch;
        let (mut departures, mut runs) = (start.departures.as_slice(), start.runs.as_slice());
        let (mut b, mut ahead) = (0, Lookahead::default());
        steps.clear();
        loop {
            if slack > LITTLE_SLACK {
                steps.truncate(ahead.useful_steps(steps, edge, (&self.around_y, b), leash, slack));
            }
            if steps.is_empty() || b == y.len() {
                // No walker is on the edge, so go to the next column in which one can enter it.
                let can_enter = |departure: &Departure| {
                    departure.reach.height < too_high && edge.free(y[departure.column], leash).is_some()
                };
                let Some(next) = departures.iter().position(can_enter) else { return };
                (b, departures) = (departures[next].column, &departures[next..]);
                ahead = Lookahead::default();
            }
            while runs.first().is_some_and(|run| run.last < b) {
                runs = &runs[1..];
            }
            let (entry, too_high) = match (departures, runs) {
                ([departure, later @ ..], _) if departure.column == b => {
                    departures = later;
                    (departure.reach, too_high)
                }
                // The start of the edge is reachable here, and the end of its run departs for it.
                (_, [run, ..]) if run.first <= b => (Reach::NEVER, too_high.min(run.reach.height)),
                _ => (Reach::NEVER, too_high),
            };
            let (free, earliest_kept) = (ahead.free(edge, y[b], leash), self.limits.earliest_kept(1, b));
            next_steps.clear();
            let meeting = Meeting { side: Side::Y, vertex: b, earliest_kept, free, entry, too_high };
            let reach = meeting.pass(steps, &mut self.trails, next_steps);
            std::mem::swap(steps, next_steps);
            if reach.exists() {
                let (best, height) = (&mut self.arrivals.at(b).on_x_edge, reach.height + skip as u32);
                if height < best.height {
                    *best = Reach { height, trail: self.trails.dropping(reach.trail, Side::X, a - skip..a) };
                }
            }
            b += 1;
        }
    }
}
