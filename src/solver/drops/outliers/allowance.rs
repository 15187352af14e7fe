//! What a sweep may spend, vertex by vertex.

use crate::geometry::Point;
use crate::solver::drops::Question;
use crate::solver::event::Side;

/// Each list has an entry for every vertex of X, or of Y.
pub struct Allowance {
    pub may_drop: [Vec<bool>; 2],
    /// The most vertices that one edge may skip.
    pub longest_skip: usize,
    /// A walk that keeps the vertex pays at least this from there on, the other walker's present edge included. From
    /// one vertex to the next it falls by 1 at most, so a shortcut that is too dear has no longer one that is not.
    pub reserves: [Vec<u32>; 2],
}

impl Allowance {
    /// All that the question allows, with this much kept back for the end.
    pub fn full<P: Point>(question: &Question<P>, reserve: usize) -> Self {
        Self::new(question, question.vertex_counts().map(|count| vec![true; count]), question.budget, reserve)
    }

    /// Takes the vertices that the question forbids out of `may_drop`.
    pub fn new<P: Point>(
        question: &Question<P>,
        mut may_drop: [Vec<bool>; 2],
        longest_skip: usize,
        reserve: usize,
    ) -> Self {
        if !question.rules.drops_x {
            may_drop[0].fill(false);
        }
        for side in Side::BOTH {
            question.constraints.kept(side).iter().for_each(|&vertex| may_drop[side as usize][vertex] = false);
        }
        Self { may_drop, longest_skip, reserves: question.vertex_counts().map(|count| vec![reserve as u32; count]) }
    }

    /// The earliest that the last kept vertex can be, if this one is to be dropped. If it may not be, there is none.
    #[inline]
    pub fn earliest_kept(&self, side: usize, vertex: usize) -> usize {
        if self.may_drop[side][vertex] { vertex.saturating_sub(self.longest_skip) } else { usize::MAX }
    }

    /// For the curves from these vertices on.
    pub fn after(&self, at: [usize; 2]) -> Self {
        Self {
            may_drop: [0, 1].map(|side| self.may_drop[side][at[side]..].to_vec()),
            longest_skip: self.longest_skip,
            reserves: [0, 1].map(|side| self.reserves[side][at[side]..].to_vec()),
        }
    }

    /// Takes in a bound for a cut. From a later vertex, a walk could pay for those between and start at the cut.
    pub fn reserve(&mut self, cut: [usize; 2], bound: usize) {
        for (reserves, at) in self.reserves.iter_mut().zip(cut) {
            for (vertex, reserve) in reserves.iter_mut().enumerate().take(at + bound) {
                *reserve = (*reserve).max((bound - vertex.saturating_sub(at)) as u32);
            }
        }
    }
}
