//! Which vertices to drop at a given ε. Each sweep finds the cheapest choice, and leaves the walk to `classical`.
//!
//! `continuous` is the sweep for the paper's variants, and `discrete` and `shortcuts` are those for the others. `ends`,
//! `far_vertices` and `prices` find what a choice has to pay before any sweep.

mod continuous;
mod discrete;
pub mod ends;
mod far_vertices;
mod heuristic;
mod prices;
mod shortcut_tree;
mod shortcuts;
mod trails;

use super::{Constraints, Kept, Progress, Rules, Side};
use crate::error::Result;
use crate::geometry::{Leash, Point};
pub use continuous::Guide;
pub use far_vertices::FarVertices;
pub use heuristic::DropCandidates;
pub use prices::forced_by_prices;
use std::ops::Range;
use trails::Dropped;

/// Neighbouring vertices of one curve that may stand in the way.
pub type Obstacle = (Side, Range<usize>);

/// One decision.
#[derive(Clone, Copy)]
pub struct Question<'a, P> {
    pub curves: [&'a [P]; 2],
    pub rules: Rules,
    pub constraints: &'a Constraints,
    pub leash: Leash,
    /// At least the price of the constraints.
    pub budget: usize,
    pub progress: Progress<'a>,
}

type Chooser<'a, P> = dyn FnMut(&Question<P>, &Kept) -> Result<Option<Kept>> + 'a;

/// The choice that stays within ε, or else the one that gets furthest.
struct Outcome {
    within: bool,
    dropped: Dropped,
}

impl Outcome {
    fn kept_if_within(&self, vertex_counts: [usize; 2]) -> Option<Kept> {
        self.within.then(|| self.dropped.kept(vertex_counts))
    }
}

impl<P: Point> Question<'_, P> {
    /// A cheapest choice within ε. A guide only makes that quicker.
    pub fn cheapest(&self, guide: Option<&Guide>) -> Result<Option<Kept>> {
        if !self.rules.drops_ends {
            return Ok(shortcuts::sweep(self)?.kept_if_within(self.vertex_counts()));
        }
        self.on_remaining(&mut |rest, inputs| {
            let outcome =
                if self.rules.discrete { discrete::sweep(rest) } else { continuous::sweep(rest, guide, inputs) };
            Ok(outcome?.kept_if_within(rest.vertex_counts()))
        })
    }

    /// Some choice within ε, if one is easy to find. For the continuous variants that pay by the vertex. The `far`
    /// vertices are known to be in the way.
    pub fn heuristic(&self, candidates: &mut DropCandidates, far: &[(Side, usize)]) -> Result<Option<Kept>> {
        self.on_remaining(&mut |rest, inputs| candidates.decide(rest, inputs, far))
    }

    /// What [`Self::cheapest`] gives, if these obstacles settle it: so `Some(None)` is a sure no. For the continuous variants that pay by the vertex.
    pub fn by_obstacles(&self, obstacles: &[Obstacle]) -> Result<Option<Option<Kept>>> {
        let mut is_settled = true;
        let kept = self.on_remaining(&mut |rest, inputs| {
            let on_rest = |(side, vertices): &Obstacle| {
                let index = |vertex| inputs[*side as usize].partition_point(|&input| input < vertex);
                Some((*side, index(vertices.start)..index(vertices.end))).filter(|(_, left)| !left.is_empty())
            };
            let outcome = continuous::obstacles::decide(rest, &Vec::from_iter(obstacles.iter().filter_map(on_rest)))?;
            is_settled = outcome.is_some();
            Ok(outcome.and_then(|outcome| outcome.kept_if_within(rest.vertex_counts())))
        })?;
        Ok(is_settled.then_some(kept))
    }

    /// The choice that gets furthest.
    pub fn furthest(&self) -> Result<Option<Kept>> {
        if !self.rules.drops_ends {
            let mut dropped = shortcuts::sweep(self)?.dropped;
            dropped.0.extend(self.constraints.dropped(Side::Y).iter().map(|&vertex| (Side::Y, vertex..vertex + 1)));
            return Ok(Some(dropped.kept(self.vertex_counts())));
        }
        self.on_remaining(&mut |rest, _| {
            let outcome = if self.rules.discrete { discrete::sweep(rest) } else { continuous::sweep_furthest(rest) };
            Ok(Some(outcome?.dropped.kept(rest.vertex_counts())))
        })
    }

    /// Where each drop costs 1, forced ones can be paid for and taken off the curves beforehand. `choose` gets what
    /// remains, and the index into the input of each of its vertices.
    fn on_remaining(&self, choose: &mut Chooser<P>) -> Result<Option<Kept>> {
        let inputs = self.constraints.remaining(self.vertex_counts());
        if inputs.iter().any(Vec::is_empty) {
            return Ok(None);
        }
        let [x, y] = super::points(self.curves, &inputs);
        let (constraints, budget) = (&self.constraints.on_remaining(), self.budget - self.constraints.drop_count());
        let kept = choose(&Question { curves: [&x, &y], constraints, budget, ..*self }, &inputs)?;
        Ok(kept.map(|kept| [0, 1].map(|side| kept[side].iter().map(|&index| inputs[side][index]).collect())))
    }

    fn vertex_counts(&self) -> [usize; 2] {
        self.curves.map(<[P]>::len)
    }
}
