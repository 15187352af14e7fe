//! Where a sweep last got further. If it is blocked, the cause is likely to be there.

use crate::solver::Side;

pub struct Blockage {
    /// The last row that is reached.
    row: usize,
    /// The furthest that the first and the last reached column of a row have been, each with the row in which it got there.
    columns: [(usize, usize); 2],
    /// What was left to spend in that last row.
    pub spare: u32,
}

impl Blockage {
    pub fn new(spare: u32) -> Self {
        Self { row: 0, columns: [(0, 0); 2], spare }
    }

    #[inline]
    pub fn note(&mut self, row: usize, columns: [usize; 2], spare: u32) {
        (self.row, self.spare) = (row, spare);
        for (furthest, column) in self.columns.iter_mut().zip(columns) {
            if column > furthest.0 {
                *furthest = (column, row);
            }
        }
    }

    /// Those that may be the cause.
    pub fn vertices(&self) -> [(Side, usize); 5] {
        let [first, last] = self.columns;
        [(Side::X, self.row), (Side::X, first.1), (Side::X, last.1), (Side::Y, first.0), (Side::Y, last.0)]
    }
}
