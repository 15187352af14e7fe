//! Where a sweep last made headway. If it is blocked, the cause is likely to be there.

use super::front::FrontRow;
use crate::solver::event::Side;

pub struct Headway {
    /// The last row that is reached, and the least height there.
    row: usize,
    height: u32,
    /// The first and the last column that are reached, each with the row in which it got there.
    rear: (usize, usize),
    tip: (usize, usize),
    /// For each height, how many vertices of X and of Y lie up to the furthest that a walker gets to with it.
    pub passed: Vec<[usize; 2]>,
}

impl Headway {
    pub fn new(budget: usize) -> Self {
        Self { row: 0, height: 0, rear: (0, 0), tip: (0, 0), passed: vec![[0; 2]; budget + 1] }
    }

    #[inline]
    pub fn note_vertex(&mut self, side: Side, vertex: usize, height: u32) {
        let passed = &mut self.passed[height as usize][side as usize];
        *passed = (*passed).max(vertex + 1);
    }

    #[inline]
    pub fn note(&mut self, a: usize, row: &FrontRow) {
        let (Some(first), Some(last)) = (row.departures.first(), row.departures.last()) else { return };
        self.row = a;
        self.height = row.lowest.height;
        self.note_vertex(Side::X, a, self.height);
        row.runs.iter().for_each(|run| self.note_vertex(Side::Y, run.last, run.reach.height));
        let first = row.runs.first().map_or(first.column, |run| run.first.min(first.column));
        if first > self.rear.0 {
            self.rear = (first, a);
        }
        if last.column > self.tip.0 {
            self.tip = (last.column, a);
        }
    }

    /// For a sweep that could spend this much.
    pub fn blockage(&self, budget: usize) -> Blockage {
        let rows = [self.row, self.rear.1, self.tip.1].map(|row| (Side::X, row));
        let vertices = [rows[0], rows[1], rows[2], (Side::Y, self.rear.0), (Side::Y, self.tip.0)];
        Blockage { vertices, slack: budget.saturating_sub(self.height as usize) }
    }
}

pub struct Blockage {
    /// Those that may be the cause.
    pub vertices: [(Side, usize); 5],
    /// What was left to spend on them.
    pub slack: usize,
}
