//! Lower bounds on what a walk has still to pay. If k is 100 and a detour further on takes 99 drops, a state before it
//! with two drops is of no use. This is the estimate of A*, and it is found as in Russian doll search.
//!
//! Once both walkers are at a cut or past it, the rest of their walk starts with one at its first kept vertex from the
//! cut on, and the other anywhere. The cheapest such walk is a bound for every state that has a walker before the cut.
//! Cuts are taken from the last to the first, so that each sweep is narrowed by the bounds after it, and dies soon.

use super::cuts::Cut;
use super::enclosing_balls::EnclosingBalls;
use super::{Limits, Sweep};
use crate::error::Result;
use crate::geometry::Point;
use crate::solver::Constraints;
use crate::solver::drops::Question;
use crate::solver::drops::trails::Reach;
use crate::solver::pruning::Rule;

/// Raises the remaining costs of the limits. The last cut has to come first.
pub(super) fn raise<P: Point>(limits: &mut Limits, question: &Question<P>, cuts: &[Cut]) -> Result<()> {
    let Question { curves, rules, leash, .. } = *question;
    let longest_skips = rules.longest_skips(question.budget);
    let balls = [0, 1].map(|side| EnclosingBalls::new(curves[side], longest_skips[side]));
    debug_assert!(
        cuts.is_sorted_by(|a, b| a.at[0] >= b.at[0] && a.at[1] >= b.at[1]),
        "a bound holds for the earlier cuts too"
    );
    let mut bound = 0;
    for &Cut { at, cost } in cuts {
        // It is enough to rule out all that is cheaper than the guide's walk from here on.
        let (rest, budget) = ([0, 1].map(|side| &curves[side][at[side]..]), question.budget.min(bound + cost - 1));
        let constraints = &Constraints::new();
        let relaxed = Question { curves: rest, budget, constraints, ..*question };
        let mut sweep = Sweep::new(&relaxed, limits.after(at, budget));
        let firsts = [0, 1].map(|side| &rest[side][..sweep.affordable_firsts(side)]);
        let [rows, columns] = [0, 1].map(|side| {
            let near = balls[side].starts_near(firsts[1 - side], leash.length);
            near.filter_map(|vertex| vertex.checked_sub(at[side])).collect::<Vec<_>>()
        });
        sweep.run_from_anywhere(firsts.map(<[P]>::len), &rows, &columns)?;
        // A walk that ends before the cut drops all that is left of one curve.
        let cheapest = sweep.trails.cost().unwrap_or(budget + 1).min(rest[0].len()).min(rest[1].len());
        bound = bound.max(cheapest);
        if Rule::RemainingCost.fires_if(|| bound > 0) {
            limits.raise_remaining_cost(at, bound);
        }
        if bound > question.budget {
            break;
        }
    }
    Ok(())
}

impl<P: Point> Sweep<'_, '_, P> {
    /// How many vertices of one curve can be the first that is kept. Those before it need not be droppable, or the
    /// bound would not hold for a walker who is past the cut.
    fn affordable_firsts(&self, side: usize) -> usize {
        (0..self.question.curves[side].len())
            .take_while(|&vertex| (vertex as u32) < self.limits.too_high(side, vertex))
            .count()
    }

    /// One walker starts at one of its curve's `firsts` vertices, and pays for those before. The other is on any edge
    /// that leaves one of the `rows` or `columns`, and pays for that edge alone.
    pub(super) fn run_from_anywhere(
        &mut self,
        firsts: [usize; 2],
        mut rows: &[usize],
        columns: &[usize],
    ) -> Result<()> {
        loop {
            if self.front.is_empty() && self.front.row >= firsts[0] {
                let Some(&next) = rows.first() else { return Ok(()) };
                self.front.row = next;
            }
            let a = self.front.row;
            if a == self.question.curves[0].len() {
                return Ok(());
            }
            if a < firsts[0] {
                columns.iter().for_each(|&j| self.arrivals.at(j).on_x_edge = Reach::from_nowhere(a));
            }
            if rows.first() == Some(&a) {
                rows = &rows[1..];
                (0..firsts[1]).for_each(|j| self.arrivals.at(j).on_y_edge = Reach::from_nowhere(j));
            }
            self.advance()?;
        }
    }
}
