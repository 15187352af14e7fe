//! Looks along the other curve once, to save work at each vertex that an edge has yet to meet.
//!
//! It finds where the edge is last of use: after a longer stretch of far vertices than can be dropped. And it finds whether
//! the free intervals are *in order*, so that none lies wholly behind an earlier one. Then no walker is ever too far along
//! the edge, positions do not matter, and the edge's staircase needs only its lowest step.
//!
//! ```text
//!   in order   --[====]------      not in order   -------[====]-
//!              ----[====]----                     --[==]--------
//! ```

use super::staircase::Stair;
use crate::geometry::{Balls, Edge, Free, Leash, Point};
use crate::solver::pruning::Rule;

/// Most edges are left again at once, and looking ahead would be wasted on them. So it waits until a staircase has more
/// steps than this, or its lowest has dropped more vertices in a row.
const PATIENCE: usize = 3;

/// With up to about ten drops left, staircases are too low for a look to pay.
pub const LITTLE_SLACK: u32 = 11;

#[derive(Clone, Copy, Default)]
pub struct Lookahead {
    /// No walker who is on the edge keeps this vertex or a later one. It is `None` before the look.
    end: Option<u32>,
    is_in_order: bool,
}

impl Lookahead {
    /// How many steps of the edge's staircase are still of use at a vertex of the other curve. Fewer than `slack` vertices
    /// can be dropped in a row.
    #[inline(always)]
    pub fn useful_steps<P: Point>(
        &mut self,
        steps: &[Stair],
        edge: Edge<P>,
        (other, vertex): (&Balls<P>, usize),
        leash: Leash,
        slack: u32,
    ) -> usize {
        if self.end.is_none()
            && let Some(lowest) = steps.first()
            && Rule::Lookahead.fires_if(|| steps.len() > PATIENCE || lowest.seen as usize + PATIENCE < vertex)
        {
            *self = Self::look(edge, lowest.position, (other, vertex), leash, slack as usize);
        }
        if self.end.is_some_and(|end| vertex >= end as usize) {
            *self = Self::default();
            return 0;
        }
        if self.is_in_order { steps.len().min(1) } else { steps.len() }
    }

    /// `furthest` is how far along the edge any walker is.
    fn look<P: Point>(
        edge: Edge<P>,
        mut furthest: f64,
        (other, mut end): (&Balls<P>, usize),
        leash: Leash,
        slack: usize,
    ) -> Self {
        let mut is_in_order = true;
        while let Some(near) = other.first_near(edge, leash, end..end + slack) {
            end = near;
            while let Some(free) = other.curve.get(end).and_then(|&vertex| edge.free(vertex, leash)) {
                is_in_order &= furthest <= free.hi;
                furthest = if free.lo > furthest { free.lo } else { furthest };
                end += 1;
            }
        }
        Self { end: Some(end as u32), is_in_order }
    }

    /// The edge's free interval at a vertex. Where positions do not matter it is all of the edge, which saves a root.
    #[inline(always)]
    pub fn free<P: Point>(self, edge: Edge<P>, vertex: P, leash: Leash) -> Option<Free> {
        let whole = Free { lo: 0.0, hi: edge.length_squared };
        if self.is_in_order { edge.free(vertex, leash).map(|_| whole) } else { edge.free(vertex, leash) }
    }
}
