//! What a sweep may spend, vertex by vertex.

use crate::geometry::Point;
use crate::solver::Side;
use crate::solver::drops::Question;

/// A heuristic sweep gives up states that are this much higher than the lowest of their row, beyond the run that may be
/// dropped there. On laps the lowest is often in the wrong lap, and a few drops more find the right one.
const BEAM_WIDTH: u32 = 12;
/// A heuristic sweep tries a long shortcut only between vertices on a grid, with 16 to 32 steps to its length. That
/// saves a factor of the step's square, and costs up to an eighth more drops.
const GRID_BITS: u32 = 4;

/// Each list has an entry for every vertex of X (0), or of Y (1).
pub struct Limits {
    budget: u32,
    /// The longest run of dropped vertices that may end in a vertex. It is 0 where the vertex has to stay.
    longest_runs: [Vec<u32>; 2],
    /// A walk that keeps the vertex pays at least this from there on, the other walker's present edge included. From
    /// one vertex to the next it falls by 1 at most, so a shortcut that is too dear has no longer one that is not.
    pub remaining_cost: [Vec<u32>; 2],
    is_heuristic: bool,
    /// Heights from this one on are given up.
    beam: u32,
}

impl Limits {
    /// All that the question allows, with this much kept back for the end.
    pub fn exact<P: Point>(question: &Question<P>, ending: usize) -> Self {
        let longest_runs = question.vertex_counts().map(|count| vec![question.budget as u32; count]);
        Self::within(question, longest_runs, ending)
    }

    /// Only these runs, as far as the question allows them.
    pub fn within<P: Point>(question: &Question<P>, mut longest_runs: [Vec<u32>; 2], ending: usize) -> Self {
        if !question.rules.drops_x {
            longest_runs[0].fill(0);
        }
        for side in Side::BOTH {
            question.constraints.kept(side).iter().for_each(|&vertex| longest_runs[side as usize][vertex] = 0);
        }
        let remaining_cost = question.vertex_counts().map(|count| vec![ending as u32; count]);
        Self { budget: question.budget as u32, longest_runs, remaining_cost, is_heuristic: false, beam: u32::MAX }
    }

    /// With the beam and the grid, which may lose the best choice.
    pub fn heuristic(self) -> Self {
        Self { is_heuristic: true, ..self }
    }

    /// For a smaller budget, on the curves from these vertices on.
    pub fn after(&self, at: [usize; 2], budget: usize) -> Self {
        let rest = |lists: &[Vec<u32>; 2]| [0, 1].map(|side| lists[side][at[side]..].to_vec());
        Self {
            budget: budget as u32,
            longest_runs: rest(&self.longest_runs),
            remaining_cost: rest(&self.remaining_cost),
            ..*self
        }
    }

    /// The least height that is of no use on an edge that ends in this vertex, its own skip included.
    #[inline]
    pub fn too_high(&self, side: usize, vertex: usize) -> u32 {
        (self.budget + 1).saturating_sub(self.remaining_cost[side][vertex]).min(self.beam)
    }

    /// What a walk at this height has left, after paying for the end.
    pub fn spare(&self, height: u32) -> u32 {
        self.budget.saturating_sub(height + self.remaining_cost[0].last().unwrap_or(&0))
    }

    /// The earliest that the last kept vertex can be, if this one is to be dropped. If it may not be, there is none.
    #[inline]
    pub fn earliest_kept(&self, side: usize, vertex: usize) -> usize {
        match self.longest_runs[side][vertex] {
            0 => usize::MAX,
            run => vertex.saturating_sub(run as usize),
        }
    }

    /// Whether a shortcut that skips so many vertices may start or end in this one.
    #[inline]
    pub fn is_on_grid(&self, vertex: usize, skip: usize) -> bool {
        !self.is_heuristic || vertex.trailing_zeros() >= (skip >> GRID_BITS).max(1).ilog2()
    }

    /// Moves the beam to a row, given the first and the last column that are reached in it, and the least height.
    pub fn follow_lowest(&mut self, row: usize, [first, last]: [usize; 2], height: u32) {
        if self.is_heuristic {
            let [on_x, on_y] = &self.longest_runs;
            self.beam = height + BEAM_WIDTH + on_x[row].max(on_y[first]).max(on_y[last]);
        }
    }

    /// Takes in a bound for a cut. From a later vertex, a walk could pay for those between and start at the cut.
    pub fn raise_remaining_cost(&mut self, cut: [usize; 2], bound: usize) {
        for (costs, at) in self.remaining_cost.iter_mut().zip(cut) {
            for (vertex, cost) in costs.iter_mut().enumerate().take(at + bound) {
                *cost = (*cost).max((bound - vertex.saturating_sub(at)) as u32);
            }
            debug_assert!(costs.windows(2).all(|pair| pair[0] <= pair[1] + 1), "it falls by 1 at most");
        }
    }
}
