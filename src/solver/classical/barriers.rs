//! A no from a few vertices of one curve: every walk passes them, so if none can, wherever the other walker is, there is none.
//!
//! Barriers are swept backwards, from just past the place where walks are blocked. Little gets through there, so such a
//! sweep is narrow, and it ends by itself where the cause begins.

use super::route::Anchor;
use super::rows::{Rows, extend};
use super::{Classical, Direction};
use crate::error::Result;
use crate::geometry::{Leash, Point};
use crate::solver::pruning::Rule;
use crate::solver::{Progress, Side};
use std::ops::RangeInclusive;

/// A barrier starts so many vertices past the blocked place: the one in the way, and the next two for a burst.
const OVERHANG: usize = 3;
/// The two sweeps that look for a barrier take turns of so many rows, about what a barrier at a spike has.
const TURN: usize = 8;
/// A barrier is made longer by up to so many rows, since a longer leash gets further before it is blocked. That covers a
/// stop of two minutes.
const GROWTH: usize = 128;

#[derive(Clone, Debug)]
pub enum Barrier {
    /// Vertices of one curve, counted from its end.
    Stretch(Side, RangeInclusive<usize>),
    /// All from the start up to this row, swept forwards.
    Prefix(usize),
}

pub struct Barriers<'a, P> {
    forwards: &'a Classical<'a, P>,
    /// The curves from their ends: with X along the rows, and with Y.
    backwards: [Classical<'a, P>; 2],
}

impl<'a, P: Point> Barriers<'a, P> {
    /// The lists have the vertices of the curves, from the last to the first.
    pub fn new(forwards: &'a Classical<'a, P>, [x, y]: &'a [Vec<P>; 2]) -> Self {
        let backwards = Classical::going(Direction::Backwards, [x, y], forwards.discrete, Progress::default());
        let transposed = backwards.transposed();
        Self { forwards, backwards: [backwards, transposed] }
    }

    /// One for a sweep from the start that has failed, unless testing it would take about as long as a decision.
    pub fn after_sweep(&self, rows: &Rows, last_column: usize, leash: Leash) -> Result<Option<Barrier>> {
        // On laps, a sweep has a run for every lap, and so has one that gets through a long barrier.
        let is_narrow = rows.work() <= 2 * self.forwards.last_row();
        let behind = self.behind([rows.last(), last_column], leash, rows.work() / if is_narrow { 2 } else { 16 })?;
        Ok(behind.or((is_narrow && Rule::Barriers.is_on()).then_some(Barrier::Prefix(rows.last() + GROWTH))))
    }

    /// One that holds at the row or the column where a sweep has ended, unless finding it takes more than this work.
    pub fn behind(&self, place: [usize; 2], leash: Leash, most_work: usize) -> Result<Option<Barrier>> {
        let mut sweeps = Vec::new();
        for (side, vertex) in Side::BOTH.into_iter().zip(place) {
            let classical = &self.backwards[side as usize];
            let first = (classical.curves[0].len() - 1).saturating_sub(vertex + OVERHANG);
            sweeps.push((side, classical.enter_anywhere(first, leash)?));
        }
        while let Some(turn) = (0..sweeps.len()).min_by_key(|&index| sweeps[index].1.work()) {
            let (side, rows) = &mut sweeps[turn];
            let (classical, goal) = (&self.backwards[*side as usize], rows.last() + TURN);
            if rows.work() > most_work || !Rule::Barriers.is_on() {
                break;
            }
            if !classical.gets_to(goal, rows, leash)? {
                Rule::Barriers.count();
                return Ok(Some(Barrier::Stretch(*side, with_room(rows))));
            }
            if goal >= classical.last_row() {
                sweeps.remove(turn);
            }
        }
        Ok(None)
    }

    /// Adds what the test takes to `work`.
    pub fn holds(&self, barrier: &Barrier, leash: Leash, work: &mut usize) -> Result<bool> {
        match barrier {
            Barrier::Stretch(side, rows) => self.backwards[*side as usize].is_impassable(rows.clone(), leash, work),
            Barrier::Prefix(last) => self.forwards.is_impassable(0..=*last, leash, work),
        }
    }
}

/// The rows of a sweep that has ended, and more at both ends. Those before it are as wide as its first.
fn with_room(rows: &Rows) -> RangeInclusive<usize> {
    let (length, width) = (rows.last() - rows.first, rows.row(rows.first).len().max(1));
    rows.first.saturating_sub(rows.work() / (4 * width))..=rows.last() + length.min(GROWTH) + length / 4 + 3 * TURN
}

impl<P: Point> Classical<'_, P> {
    /// Whether no walk gets from the first of these rows to the last. Adds what the test takes to `work`.
    fn is_impassable(&self, stretch: RangeInclusive<usize>, leash: Leash, work: &mut usize) -> Result<bool> {
        let mut rows = self.enter_anywhere(*stretch.start(), leash)?;
        let is_through = self.gets_to(*stretch.end(), &mut rows, leash)?;
        *work += rows.work();
        Ok(!is_through)
    }

    /// All places where Y's walker may be when X's is at this vertex. The ends have to be free.
    fn enter_anywhere(&self, row: usize, leash: Leash) -> Result<Rows> {
        let (mut rows, mut entries) = (Rows::default(), Vec::new());
        if row == 0 {
            rows.start_at(0, Anchor::default());
            return Ok(rows);
        }
        for column in self.balls[1].maybe_near(self.curves[0][row], leash.length, 0..self.last_column() + 1) {
            extend(&mut entries, column, column, 0.0);
        }
        rows.start_with(row, &mut entries)?;
        Ok(rows)
    }

    /// Sweeps on, and tells whether a walk gets to a row. From the last on, that means to the end.
    fn gets_to(&self, row: usize, rows: &mut Rows, leash: Leash) -> Result<bool> {
        let [last_row, last_column] = [self.last_row(), self.last_column()];
        if rows.last() < row.min(last_row) || self.discrete {
            self.spread(leash, rows, [row.min(last_row), last_column])?;
        }
        Ok(if row < last_row { rows.last() >= row } else { rows.reaches(last_row, self.end_of(last_column)) })
    }
}
