//! The O(nmk²) recurrence of `docs/algorithm.md`, over reachable states only.
//!
//! A *row* is a vertex of X, a *column* a vertex of Y, and the *height* of a state is the number of vertices dropped on
//! the way to it. Each row takes three steps:
//!
//! 1. `x_edges`: every edge and shortcut of X that ends in the row is run along Y.
//! 2. `points`: the row's grid points are settled, from the first column to the last.
//! 3. `y_edges`: on the way, every edge and shortcut of Y that a walker may be on meets the row's vertex.

mod arrivals;
mod blockage;
mod covered;
mod cuts;
mod enclosing_balls;
mod front;
mod limits;
mod lookahead;
pub mod obstacles;
mod points;
mod remaining_cost;
mod staircase;
#[cfg(test)]
mod tests;
mod x_edges;
mod y_edges;

use super::trails::{Reach, Trails};
use super::{Outcome, Question, ends};
use crate::error::{Result, check_memory};
use crate::geometry::{Balls, Point};
use crate::solver::Kept;
use arrivals::Arrivals;
use blockage::Blockage;
use covered::Cover;
pub use cuts::Guide;
use front::Front;
use limits::Limits;
use staircase::Stair;
use std::cell::OnceCell;

/// Bounds from a single cut take a second sweep over all that lies after it. That pays from about this budget on.
const SINGLE_CUT_ABOVE: usize = 8;

/// A cheapest choice. `inputs` has the index into the input of each vertex.
pub fn sweep<P: Point>(question: &Question<P>, guide: Option<&Guide>, inputs: &Kept) -> Result<Outcome> {
    let mut limits = Limits::exact(question, ends::cheapest_ending(question));
    let cuts = guide.map_or(Vec::new(), |guide| cuts::along(guide, question, inputs));
    if cuts.len() > 1 || (cuts.len() == 1 && question.budget > SINGLE_CUT_ABOVE) {
        remaining_cost::raise(&mut limits, question, &cuts)?;
    }
    Ok(Sweep::new(question, limits).run()?.trails.outcome())
}

/// Keeps nothing back for the end, so that a walk that fails gets as far as any.
pub fn sweep_furthest<P: Point>(question: &Question<P>) -> Result<Outcome> {
    Ok(Sweep::new(question, Limits::exact(question, 0)).run()?.trails.outcome())
}

/// A cheap choice that drops, apart from the ends, no longer runs than these.
pub fn sweep_heuristically<P: Point>(
    question: &Question<P>,
    longest_runs: [Vec<u32>; 2],
) -> Result<(Outcome, Blockage)> {
    let sweep =
        Sweep::new(question, Limits::within(question, longest_runs, ends::cheapest_ending(question)).heuristic())
            .run()?;
    Ok((sweep.trails.outcome(), sweep.blockage))
}

struct Sweep<'q, 'a, P> {
    question: &'q Question<'a, P>,
    /// Only a sweep with many drops to spare needs these.
    around_x: OnceCell<Balls<'a, P>>,
    around_y: Balls<'a, P>,
    limits: Limits,
    front: Front,
    arrivals: Arrivals,
    cover: Cover,
    trails: Trails,
    blockage: Blockage,
    /// Room to work on one staircase.
    scratch: [Vec<Stair>; 2],
}

impl<'q, 'a, P: Point> Sweep<'q, 'a, P> {
    /// With more steps than these, which take 1.5 MB, a row checks its memory as it goes.
    const MANY_STEPS: usize = 1 << 16;

    fn new(question: &'q Question<'a, P>, limits: Limits) -> Self {
        let columns = question.curves[1].len();
        Self {
            question,
            around_x: OnceCell::new(),
            around_y: Balls::new(question.curves[1]),
            blockage: Blockage::new(limits.spare(0)),
            limits,
            front: Front::default(),
            arrivals: Arrivals::new(columns),
            cover: Cover::new(columns),
            trails: Trails::new(),
            scratch: Default::default(),
        }
    }

    fn run(mut self) -> Result<Self> {
        let Question { curves: [x, y], leash, rules, budget, .. } = *self.question;
        for (a, &vertex) in x.iter().enumerate() {
            if rules.allows_trim(a, 0, budget) {
                // A walk may start at any free grid point, and pays for all vertices before it.
                let affordable = (self.limits.too_high(0, a) as usize).saturating_sub(a).min(y.len());
                for j in (0..affordable).filter(|&j| leash.spans(vertex, y[j])) {
                    self.arrivals.at(j).on_y_edge = self.trails.start_at(self.question, [a, j], Reach::NEVER);
                }
            } else if self.front.is_empty() {
                break;
            }
            self.advance()?;
        }
        Ok(self)
    }

    /// Takes the front over the next row.
    fn advance(&mut self) -> Result<()> {
        let Question { curves: [x, _], budget, progress, .. } = *self.question;
        let a = self.front.row;
        progress.report(a, x.len());
        self.find_covered_runs();
        for skip in 0..self.front.past.len() {
            self.follow_x_edge(skip);
        }
        let row = self.cross_row()?;
        if x.len() - 1 - a <= budget {
            row.runs.iter().for_each(|run| self.trails.end_at(self.question, [a, run.last], run.reach));
        }
        if let Some(columns) = row.columns() {
            self.trails.furthest = row.lowest.trail;
            self.blockage.note(a, columns, self.limits.spare(row.lowest.height));
            self.limits.follow_lowest(a, columns, row.lowest.height);
        }
        self.front.push(row, self.limits.earliest_kept(0, a), self.limits.too_high(0, (a + 1).min(x.len() - 1)));
        self.trails.compact(|visit| self.front.each_trail(visit));
        // Counting the bytes goes through all past rows, so it is not done for each.
        if a.is_multiple_of(8) { check_memory(self.front.bytes() + self.trails.bytes()) } else { Ok(()) }
    }
}
