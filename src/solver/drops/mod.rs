//! Which vertices to drop at a given ε. Each sweep finds the cheapest choice, and leaves the walk to `classical`.

mod discrete;
pub mod ends;
mod forced;
mod hulls;
mod outcasts;
mod outliers;
mod shortcuts;
mod suspects;
mod trails;

use super::{Constraints, Kept, Progress, Rules, Side};
use crate::error::Result;
use crate::geometry::{Leash, Point};
pub use forced::forced_drops;
pub use outcasts::Outcasts;
pub use outliers::Guide;
use std::ops::Range;
pub use suspects::Suspects;
use trails::Dropped;

/// Neighbouring vertices of one curve that may stand in the way.
pub type Trouble = (Side, Range<usize>);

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
    /// A cheapest choice within ε. Troubles and a guide only make that quicker.
    pub fn cheapest(&self, troubles: &[Trouble], guide: Option<&Guide>) -> Result<Option<Kept>> {
        if !self.rules.drops_ends {
            return Ok(shortcuts::sweep(self)?.kept_if_within(self.vertex_counts()));
        }
        self.on_remaining(&mut |rest, inputs| {
            let troubles = renamed(troubles, inputs);
            let outcome = if self.rules.discrete {
                discrete::sweep(rest)
            } else {
                outliers::sweep(rest, &troubles, guide, inputs)
            };
            Ok(outcome?.kept_if_within(rest.vertex_counts()))
        })
    }

    /// Some choice within ε, if one is easy to find. For the continuous variants that pay by the vertex. The `lonely`
    /// vertices are known to be in the way.
    pub fn quick(&self, suspects: &mut Suspects, lonely: &[(Side, usize)]) -> Result<Option<Kept>> {
        self.on_remaining(&mut |rest, inputs| suspects.decide(rest, inputs, lonely))
    }

    /// Whether the troubles alone demand more than the budget. For the continuous variants that pay by the vertex.
    pub fn is_refuted(&self, troubles: &[Trouble]) -> Result<bool> {
        let mut is_refuted = true;
        self.on_remaining(&mut |rest, inputs| {
            is_refuted = matches!(outliers::leeway(rest, &renamed(troubles, inputs))?, outliers::Leeway::None);
            Ok(None)
        })?;
        Ok(is_refuted)
    }

    /// The choice that gets furthest.
    pub fn furthest(&self) -> Result<Option<Kept>> {
        if !self.rules.drops_ends {
            let mut dropped = shortcuts::sweep(self)?.dropped;
            dropped.0.extend(self.constraints.dropped(Side::Y).iter().map(|&vertex| (Side::Y, vertex..vertex + 1)));
            return Ok(Some(dropped.kept(self.vertex_counts())));
        }
        self.on_remaining(&mut |rest, _| {
            let outcome = if self.rules.discrete { discrete::sweep(rest) } else { outliers::sweep_furthest(rest) };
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

/// By indices into what remains of the curves.
fn renamed(troubles: &[Trouble], inputs: &Kept) -> Vec<Trouble> {
    let rename = |(side, trouble): &Trouble| {
        let index = |vertex| inputs[*side as usize].partition_point(|&input| input < vertex);
        Some((*side, index(trouble.start)..index(trouble.end))).filter(|(_, remaining)| !remaining.is_empty())
    };
    troubles.iter().filter_map(rename).collect()
}
