//! The discrete variants. A hop's cost is a sum over the two curves, so running minima replace the loop over where it
//! comes from, and a decision takes O(nm) for any k. Free points of one height are taken a run at a time.

use super::trails::{Reach, Trails};
use super::{Outcome, Question};
use crate::error::{Result, check_memory};
use crate::geometry::{Balls, Point};
use crate::solver::event::Side;

/// Neighbouring grid points of row `i` that are reachable at one height. A hop to a later column starts at the last.
#[derive(Clone, Copy)]
struct HopRun {
    i: usize,
    first: usize,
    last: usize,
    reach: Reach,
}

struct Sweep<'q, 'a, P> {
    question: &'q Question<'a, P>,
    around_y: Balls<'a, P>,
    trails: Trails,
}

pub fn sweep<P: Point>(question: &Question<P>) -> Result<Outcome> {
    let Question { curves: [x, y], budget, rules, .. } = *question;
    let mut sweep = Sweep { question, around_y: Balls::new(y), trails: Trails::new() };
    // For each column that has one, the best origin in an earlier row. From row to row, all their costs grow alike.
    let (mut earlier, mut next) = (Vec::new(), Vec::new());
    for i in 0..x.len() {
        question.progress.report(i, x.len());
        let starts = if rules.allows_trim(i, 0, budget) { budget - i + 1 } else { 0 };
        if starts == 0 && earlier.is_empty() {
            break;
        }
        next.clear();
        sweep.cross_row(i, starts, &earlier, &mut next);
        std::mem::swap(&mut earlier, &mut next);
        sweep.trails.compact(|visit| earlier.iter_mut().for_each(|run| visit(&mut run.reach.trail)));
        check_memory(sweep.trails.bytes())?;
    }
    Ok(sweep.trails.outcome())
}

impl<P: Point> Sweep<'_, '_, P> {
    /// Lists the origins for the row after `i`. A walk may start in the first `starts` columns.
    fn cross_row(&mut self, i: usize, starts: usize, mut earlier: &[HopRun], next: &mut Vec<HopRun>) {
        let Question { curves: [x, y], leash, .. } = *self.question;
        // The best origin in an earlier column, in this row or any before.
        let mut left: Option<HopRun> = None;
        let (mut j, mut least) = (0, Reach::NEVER);
        while j < y.len() {
            while earlier.first().is_some_and(|run| run.last < j) {
                earlier = &earlier[1..];
            }
            let from_left = left.map_or(u32::MAX, |run| self.height(run, i, j));
            if from_left == u32::MAX && j >= starts {
                let Some(run) = earlier.first() else { break };
                j = j.max(run.first);
            }
            let above = earlier.first().filter(|run| run.first <= j).map(|&run| HopRun { first: j, last: j, ..run });
            let from_above = above.map_or(u32::MAX, |run| self.height(run, i, j));
            let origin = if from_above <= from_left { above } else { left };
            let reach = self.land(origin, from_above.min(from_left), i, j);
            if reach.exists() {
                let far = self.around_y.first_far(x[i], leash, j + 1..y.len());
                let mut ahead = earlier.iter().skip_while(|run| run.first <= j).take_while(|run| run.first < far);
                let lower = ahead.find(|&&run| self.height(run, i, run.last) < reach.height);
                let last = lower.map_or(far, |run| run.first) - 1;
                let run = HopRun { i, first: j, last, reach };
                self.trails.end_at(self.question, [i, last], reach);
                least = reach.lower(least);
                next.push(run);
                left = Some(run);
                j = last;
            } else if let Some(above) = above {
                if self.height(above, i + 1, j) != u32::MAX {
                    append(next, above);
                }
                if left.is_none_or(|left| from_above <= self.height(left, i, j + 1)) {
                    left = Some(above);
                }
            }
            j += 1;
        }
        if least.exists() {
            self.trails.furthest = least.trail;
        }
    }

    /// The height after a hop from the run's last point to (i, j), or `u32::MAX` if that is not allowed.
    #[inline]
    fn height(&self, origin: HopRun, i: usize, j: usize) -> u32 {
        let Question { budget, rules, constraints, .. } = *self.question;
        let (on_x, on_y) = (rules.lift(origin.i, i), rules.lift(origin.last, j));
        let height = origin.reach.height as usize + on_x + on_y;
        let is_allowed = height <= budget
            && (on_x == 0 || (rules.drops_x && constraints.may_skip(Side::X, i - on_x..i)))
            && (on_y == 0 || constraints.may_skip(Side::Y, j - on_y..j));
        if is_allowed { height as u32 } else { u32::MAX }
    }

    /// The way to (i, j), if that is free: the hop from the origin, or starting there.
    #[inline]
    fn land(&mut self, origin: Option<HopRun>, height: u32, i: usize, j: usize) -> Reach {
        let Question { curves: [x, y], leash, .. } = *self.question;
        if !leash.spans(x[i], y[j]) {
            return Reach::NEVER;
        }
        let hop = origin.filter(|_| height != u32::MAX).map_or(Reach::NEVER, |run| Reach {
            height,
            trail: self.trails.dropping_on_both(run.reach.trail, run.i + 1..i, run.last + 1..j),
        });
        self.trails.start_at(self.question, [i, j], hop)
    }
}

/// Adds a point, to the last run if it continues that.
fn append(runs: &mut Vec<HopRun>, point: HopRun) {
    match runs.last_mut() {
        Some(run) if run.i == point.i && run.last + 1 == point.first && run.reach.height == point.reach.height => {
            run.last = point.last;
        }
        _ => runs.push(point),
    }
}
