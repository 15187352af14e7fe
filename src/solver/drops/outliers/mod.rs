//! The O(nmk²) recurrence of `docs/algorithm.md`, over reachable states only, one vertex of X (a row) at a time.

mod allowance;
mod arrivals;
mod cuts;
mod demands;
mod front;
mod halves;
mod headway;
mod points;
mod reserves;
mod staircase;
#[cfg(test)]
mod tests;
mod x_edges;
mod y_edges;

use super::trails::{Reach, Trails};
use super::{Dropped, Outcome, Question, Trouble, ends};
use crate::error::{Result, check_memory};
use crate::geometry::{Balls, Point};
use crate::solver::Kept;
use allowance::Allowance;
use arrivals::Arrivals;
pub use cuts::Guide;
pub use demands::{Leeway, leeway};
use front::Front;
use headway::{Blockage, Headway};
use staircase::Stair;

/// With less to spend, a sweep from the other end takes longer than it saves.
const FEWEST_TO_HALVE: usize = 5;

/// A cheapest choice. `inputs` has the index into the input of each vertex.
pub fn sweep<P: Point>(
    question: &Question<P>,
    troubles: &[Trouble],
    guide: Option<&Guide>,
    inputs: &Kept,
) -> Result<Outcome> {
    let reserve = ends::cheapest_ending(question);
    let mut allowance = match demands::leeway(question, troubles)? {
        Leeway::None => return Ok(Outcome { within: false, dropped: Dropped::default() }),
        Leeway::Within(places) => Allowance::new(question, places, question.budget, reserve),
        Leeway::Unknown => Allowance::full(question, reserve),
    };
    let cuts = guide.map_or(Vec::new(), |guide| cuts::along(guide, question, inputs));
    // The sweep from a single cut takes as long as it saves.
    if cuts.len() > 1 {
        reserves::raise(&mut allowance, question, &cuts)?;
    } else if cuts.is_empty() && question.budget >= FEWEST_TO_HALVE {
        halves::raise(&mut allowance, question)?;
    }
    Ok(Sweep::new(question, allowance).run()?.trails.outcome())
}

/// Keeps nothing back for the end, so that a walk that fails gets as far as any.
pub fn sweep_furthest<P: Point>(question: &Question<P>) -> Result<Outcome> {
    Ok(Sweep::new(question, Allowance::full(question, 0)).run()?.trails.outcome())
}

/// A cheap choice that drops, apart from the ends, only these vertices and only so many in a row.
pub fn sweep_dropping<P: Point>(
    question: &Question<P>,
    may_drop: [Vec<bool>; 2],
    longest_skip: usize,
) -> Result<(Outcome, Blockage)> {
    let reserve = ends::cheapest_ending(question);
    let sweep = Sweep::new(question, Allowance::new(question, may_drop, longest_skip, reserve)).run()?;
    Ok((sweep.trails.outcome(), sweep.headway.blockage(question.budget.saturating_sub(reserve))))
}

struct Sweep<'q, 'a, P> {
    question: &'q Question<'a, P>,
    around_y: Balls<'a, P>,
    allowance: Allowance,
    front: Front,
    arrivals: Arrivals,
    trails: Trails,
    headway: Headway,
    /// Room to work on one staircase.
    scratch: [Vec<Stair>; 2],
}

impl<'q, 'a, P: Point> Sweep<'q, 'a, P> {
    /// With more than these, a row checks its memory as it goes.
    const MANY_STEPS: usize = 1 << 16;

    fn new(question: &'q Question<'a, P>, allowance: Allowance) -> Self {
        let y = question.curves[1];
        Self {
            question,
            around_y: Balls::new(y),
            allowance,
            front: Front::default(),
            arrivals: Arrivals::new(y.len()),
            trails: Trails::new(),
            headway: Headway::new(question.budget),
            scratch: Default::default(),
        }
    }

    /// The least height that is of no use on an edge that ends in this vertex of X (0) or Y (1), its own skip included.
    #[inline]
    fn too_high(&self, side: usize, vertex: usize) -> u32 {
        (self.question.budget as u32 + 1).saturating_sub(self.allowance.reserves[side][vertex])
    }

    fn run(mut self) -> Result<Self> {
        let Question { curves: [x, y], leash, rules, budget, .. } = *self.question;
        for (a, &vertex) in x.iter().enumerate() {
            if rules.allows_trim(a, 0, budget) {
                let affordable = (self.too_high(0, a) as usize).saturating_sub(a).min(y.len());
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
        for skip in 0..self.front.past.len() {
            self.follow_x_edge(skip);
        }
        let row = self.cross_row()?;
        if x.len() - 1 - a <= budget {
            row.runs.iter().for_each(|run| self.trails.end_at(self.question, [a, run.last], run.reach));
        }
        if row.lowest.exists() {
            self.trails.furthest = row.lowest.trail;
        }
        self.headway.note(a, &row);
        self.front.push(row, self.allowance.earliest_kept(0, a), self.too_high(0, (a + 1).min(x.len() - 1)));
        self.trails.compact(|visit| self.front.each_trail(visit));
        if a.is_multiple_of(8) { check_memory(self.front.bytes() + self.trails.bytes()) } else { Ok(()) }
    }
}
