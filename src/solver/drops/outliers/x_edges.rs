//! Runs the edges of X that end in the present row past the vertices of Y. They read A in earlier rows, and lower B.

use super::Sweep;
use super::staircase::Meeting;
use crate::geometry::{Edge, Point};
use crate::solver::drops::Question;
use crate::solver::drops::trails::Reach;
use crate::solver::event::Side;

impl<P: Point> Sweep<'_, '_, P> {
    /// For the edge that skips so many vertices.
    #[inline]
    pub(super) fn follow_x_edge(&mut self, skip: usize) {
        let Question { curves: [x, y], leash, .. } = *self.question;
        let (a, row) = (self.front.row, &self.front.past[skip]);
        let too_high = self.too_high(0, a).saturating_sub(skip as u32);
        if row.lowest.height >= too_high {
            return;
        }
        let edge = Edge::new(x[a - 1 - skip], x[a]);
        let [steps, next_steps] = &mut self.scratch;
        let (mut departures, mut runs) = (row.departures.as_slice(), row.runs.as_slice());
        let mut b = 0;
        steps.clear();
        loop {
            if steps.is_empty() {
                let Some(next) = departures.iter().position(|departure| departure.reach.height < too_high) else {
                    return;
                };
                departures = &departures[next..];
                b = departures[0].column;
            } else if b == y.len() {
                return;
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
            let (free, earliest_kept) = (edge.free(y[b], leash), self.allowance.earliest_kept(1, b));
            next_steps.clear();
            let meeting = Meeting { side: Side::Y, vertex: b, earliest_kept, free, entry, too_high };
            let reach = meeting.pass(steps, &mut self.trails, next_steps);
            std::mem::swap(steps, next_steps);
            if reach.exists() {
                let (best, height) = (&mut self.arrivals.at(b).on_x_edge, reach.height + skip as u32);
                if height < best.height {
                    self.headway.note_vertex(Side::Y, b, height);
                    *best = Reach { height, trail: self.trails.dropping(reach.trail, Side::X, a - skip..a) };
                }
            }
            b += 1;
        }
    }
}
