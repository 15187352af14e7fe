//! All that a sweep carries from one vertex of X (a row) to the next.

use super::lookahead::Lookahead;
use super::staircase::Stair;
use crate::solver::drops::trails::{Reach, Visit};
use std::collections::VecDeque;

/// Neighbouring grid points of a row that are reachable at one height. Y's walker can go from the first to the last.
#[derive(Clone, Copy)]
pub struct FreeRun {
    pub first: usize,
    pub last: usize,
    pub reach: Reach,
}

/// An entry of A from which edges of X have to be tried: Y's walker is on an edge that ends in `column`.
#[derive(Clone, Copy)]
pub struct Departure {
    pub column: usize,
    pub reach: Reach,
}

/// What is reachable with X's walker at one vertex. Both lists are in the order of Y.
#[derive(Clone, Default)]
pub struct FrontRow {
    pub runs: Vec<FreeRun>,
    pub departures: Vec<Departure>,
    /// Of the departures, the last of least height.
    pub lowest: Reach,
}

impl FrontRow {
    /// The first and the last column that are reached, if any is.
    pub fn columns(&self) -> Option<[usize; 2]> {
        let (first, last) = (self.departures.first()?.column, self.departures.last()?.column);
        Some([self.runs.first().map_or(first, |run| run.first.min(first)), last])
    }
}

/// An edge of Y that a walker may be on. From a vertex to itself, it is a walker who waits there.
#[derive(Clone, Copy)]
pub struct OpenEdge {
    pub from: usize,
    pub to: usize,
    /// Its staircase is the next so many steps.
    pub step_count: usize,
    pub ahead: Lookahead,
}

/// The open edges of Y, by start and then by end, with their staircases one after the other.
#[derive(Clone, Default)]
pub struct OpenEdges {
    pub edges: Vec<OpenEdge>,
    pub steps: Vec<Stair>,
}

#[derive(Clone, Default)]
pub struct Front {
    /// The row that comes next.
    pub row: usize,
    /// The rows before it from which an edge of X can still be afforded, the latest first.
    pub past: VecDeque<FrontRow>,
    pub open: OpenEdges,
    // These two only save allocations.
    pub reused_row: FrontRow,
    pub reused_edges: OpenEdges,
}

impl Front {
    /// Moves on to the next row, in which an edge of X is of no use at the height `too_high`.
    #[inline]
    pub fn push(&mut self, row: FrontRow, earliest_kept: usize, too_high: u32) {
        self.past.push_front(row);
        while let Some(oldest) = self.past.back() {
            let skip = self.past.len() as u32 - 1;
            let is_affordable =
                self.row - skip as usize >= earliest_kept && oldest.lowest.height.saturating_add(skip) < too_high;
            // The runs of the latest row also start the edges of Y, which have limits of their own.
            if is_affordable || (skip == 0 && oldest.lowest.exists()) {
                break;
            }
            self.reused_row = self.past.pop_back().unwrap_or_default();
        }
        self.row += 1;
    }

    pub fn is_empty(&self) -> bool {
        self.past.is_empty() && self.open.edges.is_empty()
    }

    pub fn each_trail(&mut self, visit: &mut Visit) {
        for row in &mut self.past {
            row.runs.iter_mut().for_each(|run| visit(&mut run.reach.trail));
            row.departures.iter_mut().for_each(|departure| visit(&mut departure.reach.trail));
            visit(&mut row.lowest.trail);
        }
        self.open.steps.iter_mut().for_each(|step| visit(&mut step.trail));
    }

    pub fn bytes(&self) -> usize {
        let rows =
            self.past.iter().map(|row| size_of::<FrontRow>() + size_of_val(&*row.runs) + size_of_val(&*row.departures));
        rows.sum::<usize>() + self.open.bytes()
    }
}

impl OpenEdges {
    pub fn bytes(&self) -> usize {
        size_of_val(&*self.edges) + size_of_val(&*self.steps)
    }
}
