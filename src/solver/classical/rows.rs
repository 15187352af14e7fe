use super::route::Anchor;
use crate::error::{Result, check_memory};

/// Neighbouring reachable edges of Y (in the discrete case, vertices) at one vertex of X.
#[derive(Clone, Copy)]
pub struct Run {
    pub first: u32,
    pub last: u32,
    /// The least reachable position on the first edge. The others are reachable from their start.
    pub lo: f64,
}

/// What is reachable at each vertex of X so far. Runs keep this small even where most of the diagram is free.
#[derive(Default)]
pub struct Rows {
    /// The vertex of X at which the walk starts.
    pub first: usize,
    runs: Vec<Run>,
    starts: Vec<usize>,
}

impl Rows {
    /// Forgets everything but the one place from which a walk starts.
    pub fn start_at(&mut self, row: usize, Anchor { column, position }: Anchor) {
        self.first = row;
        self.runs.clear();
        self.runs.push(Run { first: column as u32, last: column as u32, lo: position });
        self.starts.clear();
        self.starts.extend([0, 1]);
    }

    /// The last row with anything reachable.
    pub fn last(&self) -> usize {
        self.first + self.starts.len() - 2
    }

    /// A measure of the time that the sweep has taken.
    pub fn work(&self) -> usize {
        self.runs.len()
    }

    #[inline]
    pub fn row(&self, i: usize) -> &[Run] {
        &self.runs[self.starts[i - self.first]..self.starts[i - self.first + 1]]
    }

    /// The least reachable position on edge `j` of row `i`.
    #[inline]
    pub fn get(&self, i: usize, j: usize) -> Option<f64> {
        let row = self.row(i);
        let run = row.get(row.partition_point(|run| (run.last as usize) < j)).filter(|run| run.first as usize <= j)?;
        Some(if run.first as usize == j { run.lo } else { 0.0 })
    }

    /// Whether a free place is reachable.
    pub fn reaches(&self, i: usize, anchor: Anchor) -> bool {
        i <= self.last() && self.get(i, anchor.column).is_some_and(|lo| lo <= anchor.position)
    }

    /// Adds a row and empties `row`.
    #[inline]
    pub fn push(&mut self, row: &mut Vec<Run>) -> Result<()> {
        check_memory((self.runs.len() + row.len()) * size_of::<Run>())?;
        // Most rows have one run, which is not worth a call to copy memory.
        for run in row.drain(..) {
            self.runs.push(run);
        }
        self.starts.push(self.runs.len());
        Ok(())
    }

    /// Forgets everything but one row from which walks start, and empties that.
    pub fn start_with(&mut self, first: usize, row: &mut Vec<Run>) -> Result<()> {
        self.first = first;
        self.runs.clear();
        self.starts.clear();
        self.starts.push(0);
        self.push(row)
    }
}

/// Marks `first..=last` as reachable, the first of them from `lo` on.
#[inline]
pub fn extend(row: &mut Vec<Run>, first: usize, last: usize, lo: f64) {
    match row.last_mut() {
        Some(run) if lo == 0.0 && run.last as usize + 1 == first => run.last = last as u32,
        _ => row.push(Run { first: first as u32, last: last as u32, lo }),
    }
}
