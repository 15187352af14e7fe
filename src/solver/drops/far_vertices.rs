//! Vertices that are too far from every edge and every affordable shortcut of the other curve. They have to be dropped.
//!
//! Each is measured once for a whole search, to the last bit. So this gives a lower bound that is often the distance
//! itself. `prices` forces more drops, but has to be run anew for each ε.

use super::shortcut_tree::{ShortcutTree, Wanted};
use crate::geometry::{Balls, Edge, Leash, Point, RELATIVE_MARGIN, ROUNDING_MARGIN};
use crate::solver::furthest_vertices::{VertexGap, furthest_vertices, least_opening};
use crate::solver::pruning::Rule;
use crate::solver::threshold::opening;
use crate::solver::{Constraints, Rules, Side};
use ordered_float::OrderedFloat;

/// The most vertices of one curve that are measured against shortcuts. With budgets above this, prices do more.
const MOST_MEASURED: usize = 32;

struct FarVertex {
    side: Side,
    vertex: usize,
    /// On a shorter leash, no choice keeps it.
    opening: f64,
    may_drop: bool,
}

/// It holds for any budget up to the one that it is made for.
#[derive(Default)]
pub struct FarVertices {
    /// The furthest first.
    measured: Vec<FarVertex>,
    /// The vertices with the greatest gaps to ordinary edges, descending.
    gaps: Vec<(Side, VertexGap)>,
}

impl FarVertices {
    /// For the variants that pay by the vertex.
    pub fn new<P: Point>(curves: [&[P]; 2], rules: Rules, constraints: &Constraints, budget: usize) -> Self {
        let (mut measured, mut gaps) = (Vec::new(), Vec::new());
        for side in Side::BOTH {
            let [own, other] = side.first(curves);
            let (balls, shortcuts) = (Balls::new(other), ShortcutTree::new(other));
            // A discrete walker is never on a shortcut.
            let skipping_under =
                if rules.discrete { 0 } else { rules.longest_skips(budget)[side.other() as usize] + 1 };
            let found = furthest_vertices(own, &balls, rules.discrete, budget + 1, 0.0);
            gaps.extend(found.iter().map(|&gap| (side, gap)));
            for &VertexGap { vertex, gap } in
                found.iter().take(MOST_MEASURED).filter(|far| !constraints.drops(side, far.vertex))
            {
                let (near, mut least) = (own[vertex], least_opening(&balls, own[vertex], gap, rules.discrete));
                let widened = |length: f64| length * (1.0 + RELATIVE_MARGIN) + ROUNDING_MARGIN;
                shortcuts.search(
                    &mut Wanted { near, within: widened(least), skipping_under },
                    &mut |[from, to], wanted| {
                        let shortcut = Edge::new(other[from], other[to]);
                        if least > 0.0 && shortcut.free(near, Leash::new(least.next_down())).is_some() {
                            least = opening(shortcut, near);
                        }
                        wanted.within = widened(least);
                    },
                );
                let may_drop = (side == Side::Y || rules.drops_x) && !constraints.keeps(side, vertex);
                measured.push(FarVertex { side, vertex, opening: least, may_drop });
            }
        }
        gaps.sort_by_cached_key(|far| OrderedFloat(-far.1.gap));
        measured.sort_by_cached_key(|far| OrderedFloat(-far.opening));
        Self { measured, gaps }
    }

    /// What the distance would be if the order of the vertices did not matter, and shortcuts came no closer than edges.
    pub fn estimate(&self, budget: usize) -> f64 {
        self.gaps.get(budget).map_or(0.0, |(_, far)| far.gap.sqrt() * (1.0 - RELATIVE_MARGIN))
    }

    /// Vertices that are too far from every ordinary edge. A shortcut may still reach them.
    pub fn beyond_edges(&self, leash: Leash) -> Vec<(Side, usize)> {
        let too_far = self.gaps.iter().take_while(|(_, far)| far.gap > leash.length * leash.length);
        too_far.map(|&(side, far)| (side, far.vertex)).collect()
    }

    /// Below this, more than `spare` vertices have to go, or one that has to stay.
    pub fn lower_bound(&self, spare: usize) -> f64 {
        let mut ranked = self.measured.iter().enumerate();
        ranked.find(|(rank, far)| *rank == spare || !far.may_drop).map_or(0.0, |(_, far)| far.opening)
    }

    /// Below this, `spare` vertices or more have to go.
    pub fn take_all_below(&self, spare: usize) -> f64 {
        spare.checked_sub(1).map_or(f64::INFINITY, |last| self.measured.get(last).map_or(0.0, |far| far.opening))
    }

    pub fn furthest_first(&self) -> impl Iterator<Item = (Side, usize)> {
        self.measured.iter().map(|far| (far.side, far.vertex))
    }

    /// The constraints with the vertices that have to go, for a leash that is not below the lower bound.
    pub fn added_to(&self, constraints: &Constraints, leash: Leash) -> Constraints {
        let too_far = self.measured.iter().take_while(|far| Rule::FarVertices.fires_if(|| far.opening > leash.length));
        let of = |side| too_far.clone().filter(move |far| far.side == side).map(|far| far.vertex);
        constraints.clone().drop(Side::X, of(Side::X)).drop(Side::Y, of(Side::Y))
    }
}
