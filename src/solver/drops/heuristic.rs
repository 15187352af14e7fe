//! A decision that tries only the drops that are likely to help. A choice that it finds is valid, but it may miss one.
//!
//! At first, only short runs around spikes, far vertices and earlier bottlenecks may be dropped. Wherever the sweep is
//! blocked, longer runs are allowed, and it is run again.

use super::{Question, continuous};
use crate::error::Result;
use crate::geometry::{Edge, Point};
use crate::solver::{CriticalEvent, Kept, Side};

/// Bad fixes mostly come alone or in pairs.
const FIRST_RUN: u32 = 2;
/// A run that is too short is tried so many times as long. Factors from 3 to 5 take about the same time.
const GROWTH: u32 = 4;
/// With a budget above this, or above a tenth of all vertices, noise is dropped all along the curves. Finding each such
/// place would take a sweep of its own, so short runs are allowed everywhere from the start.
const LARGE_BUDGET: usize = 50;

/// What heuristic decisions may drop. It grows as a search goes on.
#[derive(Clone)]
pub struct DropCandidates {
    /// For each vertex of X and of Y, the longest run of dropped vertices that may end in it.
    longest_runs: [Vec<u32>; 2],
}

impl DropCandidates {
    pub fn new(counts: [usize; 2], budget: usize) -> Self {
        let everywhere = if budget > LARGE_BUDGET.min((counts[0] + counts[1]) / 10) { 2 * FIRST_RUN } else { 0 };
        Self { longest_runs: counts.map(|count| vec![everywhere; count]) }
    }

    /// Learns from a choice that heuristic decisions have missed.
    pub fn add_drops_of(&mut self, kept: &Kept) {
        for (side, kept) in Side::BOTH.into_iter().zip(kept) {
            for edge in kept.windows(2).filter(|edge| edge[1] > edge[0] + 1) {
                self.allow([(side, edge[0] + 1), (side, edge[1] - 1)], (edge[1] - edge[0]) as u32 + 1);
            }
        }
    }

    pub fn add_bottleneck(&mut self, event: CriticalEvent) {
        self.allow(event.vertices(), FIRST_RUN);
    }

    /// Allows runs of this length within as many vertices of each one.
    fn allow(&mut self, vertices: impl IntoIterator<Item = (Side, usize)>, run: u32) {
        for (side, vertex) in vertices {
            let runs = self.longest_runs[side as usize].iter_mut().take(vertex + run as usize + 1);
            runs.skip(vertex.saturating_sub(run as usize)).for_each(|longest| *longest = run.max(*longest));
        }
    }

    /// `inputs` has the index into the input of each vertex of the question.
    pub(super) fn decide<P: Point>(
        &mut self,
        question: &Question<P>,
        inputs: &Kept,
        far: &[(Side, usize)],
    ) -> Result<Option<Kept>> {
        // What is added here is kept only if it leads to a yes, or every no would slow all later sweeps down.
        let mut wider = self.clone();
        wider.allow(far.iter().copied(), FIRST_RUN);
        for side in Side::BOTH {
            let triples = question.curves[side as usize].windows(3).zip(&inputs[side as usize][1..]);
            let spikes =
                triples.filter(|(three, _)| Edge::new(three[0], three[2]).free(three[1], question.leash).is_none());
            wider.allow(spikes.map(|(_, &vertex)| (side, vertex)), FIRST_RUN);
        }
        loop {
            let runs = [0, 1].map(|side| inputs[side].iter().map(|&vertex| wider.longest_runs[side][vertex]).collect());
            let (outcome, blockage) = continuous::sweep_heuristically(question, runs)?;
            if outcome.within {
                *self = wider;
                return Ok(outcome.kept_if_within(question.vertex_counts()));
            }
            let obstacles = blockage.vertices().map(|(side, vertex)| (side, inputs[side as usize][vertex]));
            let allowed_around = |&(side, vertex): &(Side, usize)| {
                wider.longest_runs[side as usize].iter().take(vertex + 2).skip(vertex.saturating_sub(1))
            };
            let tried = obstacles.iter().flat_map(allowed_around).copied().min().unwrap_or(0);
            if tried >= blockage.spare {
                return Ok(None);
            }
            wider.allow(obstacles, (GROWTH * tried).min(blockage.spare).max(FIRST_RUN));
        }
    }
}
