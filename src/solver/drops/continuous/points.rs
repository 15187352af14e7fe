//! Settles the grid points of a row, in runs. Edges are only tried from the rim of a run: from a point whose neighbour
//! is free, a walker can go there first and be no worse off.

use super::Sweep;
use super::front::{Departure, FreeRun, FrontRow, OpenEdges};
use super::y_edges::{Fan, Pending};
use crate::error::{Result, check_memory};
use crate::geometry::Point;
use crate::solver::drops::Question;
use crate::solver::drops::trails::Reach;
use crate::solver::event::Side;

impl<P: Point> Sweep<'_, '_, P> {
    /// What is reachable in the present row, once the edges of X have arrived.
    #[inline]
    pub(super) fn cross_row(&mut self) -> Result<FrontRow> {
        let front = &mut self.front;
        let (mut row, mut open) = (std::mem::take(&mut front.reused_row), std::mem::take(&mut front.reused_edges));
        row.runs.clear();
        row.departures.clear();
        open.edges.clear();
        open.steps.clear();
        std::mem::swap(&mut open, &mut front.open);
        let past = std::mem::take(&mut front.past);
        self.visit_columns(past.front().map_or(&[], |row| &row.runs), &open, &mut row)?;
        self.front.past = past;
        self.front.reused_edges = open;
        row.lowest = row.departures.iter().fold(Reach::NEVER, |lowest, departure| departure.reach.lower(lowest));
        Ok(row)
    }

    /// Given the runs and the open edges of the row before, visits the columns where anything arrives or changes.
    #[inline]
    fn visit_columns(&mut self, mut earlier: &[FreeRun], open: &OpenEdges, row: &mut FrontRow) -> Result<()> {
        let Question { curves: [x, y], leash, .. } = *self.question;
        let a = self.front.row;
        let mut pending = Pending::new(open);
        let mut j = 0;
        loop {
            while earlier.first().is_some_and(|run| run.last < j) {
                earlier = &earlier[1..];
            }
            let run_before = earlier.first().map_or(usize::MAX, |run| run.first.max(j));
            j = run_before.min(self.arrivals.first).min(pending.column());
            if j >= y.len() {
                return Ok(());
            }
            if self.front.open.steps.len() > Self::MANY_STEPS {
                check_memory(2 * self.front.open.bytes())?;
            }
            let before = if run_before == j { earlier[0].reach } else { Reach::NEVER };
            let arrival = self.arrivals.take(j);
            if !leash.spans(x[a], y[j]) {
                // The grid point is not free, so one walker has to be on an edge here.
                if arrival.on_y_edge.exists() {
                    row.departures.push(Departure { column: j, reach: arrival.on_y_edge });
                }
                let fan = Fan { column: j, stranded: before, entry: arrival.on_x_edge, point: u32::MAX };
                self.advance_fan(fan, &mut pending);
                j += 1;
                continue;
            }

            // A free grid point is reached from the row before, from an edge, after waiting, or from the column before.
            let mut reach = before.lower(arrival.on_y_edge).lower(arrival.on_x_edge);
            if let Some(waiting) = pending.take(j, j).0.first().filter(|step| step.height < reach.height) {
                reach = waiting.keeping(Side::X, a, &mut self.trails);
            }
            let continued = row.runs.last().filter(|run| run.last + 1 == j).map_or(Reach::NEVER, |run| run.reach);
            if reach.height < continued.height {
                row.runs.push(FreeRun { first: j, last: j, reach });
            }
            reach = continued.lower(reach);
            if pending.column() == j {
                let fan = Fan { column: j, stranded: Reach::NEVER, entry: Reach::NEVER, point: reach.height };
                self.advance_fan(fan, &mut pending);
            }
            j += 1;
            if reach.exists() {
                let next_run = earlier.iter().map(|run| run.first).find(|&first| first >= j).unwrap_or(y.len());
                let busy = next_run.min(self.arrivals.first).min(pending.column());
                j = self.extend_run(j..busy, row);
            }
        }
    }

    /// Extends the row's last run over as many of these columns as are free. Returns the first that it leaves out.
    #[inline]
    fn extend_run(&mut self, columns: std::ops::Range<usize>, row: &mut FrontRow) -> usize {
        let Question { curves: [x, y], leash, .. } = *self.question;
        let (vertex, busy) = (x[self.front.row], columns.end);
        let end = self.around_y.first_far(vertex, leash, columns);
        let Some(run) = row.runs.last_mut() else { return end };
        run.last = end - 1;
        let reach = run.reach;
        if end == busy && end < y.len() && leash.spans(vertex, y[end]) {
            // The run goes on, so the next column needs a visit even if nothing else is there.
            self.arrivals.at(end);
            return end;
        }
        row.departures.push(Departure { column: end - 1, reach });
        // Y's walker may also jump to the next free point while X's stands still.
        let is_affordable = |&b: &usize| {
            self.limits.earliest_kept(1, b - 1) < end && reach.height + ((b - end) as u32) < self.limits.too_high(1, b)
        };
        if let Some(b) = (end + 1..y.len()).take_while(is_affordable).find(|&b| leash.spans(vertex, y[b])) {
            let trail = self.trails.dropping(reach.trail, Side::Y, end..b);
            let best = &mut self.arrivals.at(b).on_y_edge;
            *best = best.lower(Reach { height: reach.height + (b - end) as u32, trail });
        }
        end
    }
}
