//! Skips shortcuts that lead only to grid points which are reachable without them.
//!
//! Where the curves run side by side, a walker with drops to spare can take any shortcut, and all of them end in the band
//! that is reachable anyway. An edge only ever lowers the heights at vertices that it comes within ε of. If all of those
//! are *covered*, that is, free and known to be reachable at no greater height, the edge changes nothing. Balls tell that
//! in logarithmic time, where following the edge takes time in its length and in the drops that are left.

use super::Sweep;
use super::front::{FreeRun, FrontRow};
use crate::geometry::{Balls, Edge, Point};
use crate::solver::drops::Question;
use crate::solver::pruning::Rule;

/// With only one drop left, following an edge takes no longer than testing it.
const LITTLE_SLACK: u32 = 2;

pub struct Cover {
    /// Grid points of the present row that are reachable straight from the row before, in the order of Y.
    runs: Vec<FreeRun>,
    /// For each column, the row at which its stretch of free points was last found to end.
    free_until: Vec<usize>,
}

impl Cover {
    pub fn new(columns: usize) -> Self {
        Self { runs: Vec::new(), free_until: vec![0; columns] }
    }
}

impl<P: Point> Sweep<'_, '_, P> {
    pub(super) fn find_covered_runs(&mut self) {
        let Question { curves: [x, y], leash, .. } = *self.question;
        let (a, covered) = (self.front.row, &mut self.cover.runs);
        covered.clear();
        let has_slack = |row: &&FrontRow| row.lowest.height.saturating_add(LITTLE_SLACK) < self.limits.too_high(0, a);
        for run in self.front.past.front().filter(has_slack).map_or(&[][..], |row| &row.runs) {
            let mut from = run.first;
            // Where an earlier run has grown into this one, the lower of the two takes the shared columns.
            if let Some(earlier) = covered.last_mut().filter(|earlier| earlier.last >= run.first) {
                if earlier.reach.height > run.reach.height {
                    earlier.last = run.first - 1
                } else {
                    from = earlier.last + 1
                }
            }
            while let Some(first) = (from..=run.last).find(|&j| leash.spans(x[a], y[j])) {
                from = self.around_y.first_far(x[a], leash, first..y.len());
                covered.push(FreeRun { first, last: from - 1, reach: run.reach });
            }
        }
        debug_assert!(covered.windows(2).all(|pair| pair[0].last < pair[1].first), "the runs are apart and in order");
    }

    /// For an edge of X from an earlier row to the present one. A walker on it is at least `height` high, its skip
    /// included, and can drop fewer than `slack` vertices of Y in a row.
    pub(super) fn is_x_edge_covered(&self, edge: Edge<P>, start: &FrontRow, height: u32, slack: u32) -> bool {
        let has_near = |columns| self.around_y.first_near(edge, self.question.leash, columns).is_some();
        let is_covered = || {
            // The columns in `from..end` are those that a walker on the edge might get to, and that are still in question.
            let (mut from, mut end) =
                (start.departures[0].column, start.departures[start.departures.len() - 1].column + 1);
            for run in self.cover.runs.iter().filter(|run| run.reach.height <= height) {
                if run.first < end && run.last >= from {
                    if has_near(from..run.first) {
                        return false;
                    }
                    from = run.last + 1;
                    end = end.max(from + slack as usize);
                }
            }
            !has_near(from..end)
        };
        !self.cover.runs.is_empty() && Rule::CoveredEdges.fires_if(is_covered)
    }

    /// Likewise for an edge of Y that ends in column `b`, and that a walker is about to enter. A covered point covers the
    /// free ones after it in its column.
    pub(super) fn is_y_edge_covered(&mut self, edge: Edge<P>, b: usize, height: u32, slack: u32) -> bool {
        let Question { curves: [x, y], leash, .. } = *self.question;
        let (a, Cover { runs, free_until }) = (self.front.row, &mut self.cover);
        let run = runs.get(runs.partition_point(|run| run.last < b));
        run.is_some_and(|run| run.first <= b && run.reach.height <= height)
            && Rule::CoveredEdges.fires_if(|| {
                let around_x = self.around_x.get_or_init(|| Balls::new(x));
                if free_until[b] <= a {
                    free_until[b] = around_x.first_far(y[b], leash, a..x.len());
                }
                around_x.first_near(edge, leash, free_until[b]..free_until[b] + slack as usize).is_none()
            })
    }
}
